#include "count/side_solvers.hpp"

#include "pattern/parse.hpp"

namespace dompat::count {
namespace {

std::string_view range_of(Kind kind) {
  switch (kind) {
    case Kind::total:
      return "total:2..";
    case Kind::paired:
      return "paired:2..";
    case Kind::independent:
      return "I1..";
    case Kind::matching:
      return "M1..";
    case Kind::loose_path:
      return "P1..";
    case Kind::loose_cycle:
      return "C3..";
    default:
      return "any:1..";
  }
}

}  // namespace

SideSolvers::Side& SideSolvers::of(Kind kind, bool dominating) {
  Side& side = sides_[{kind, dominating}];
  if (side.solver) return side;
  side.pattern = parse_pattern(range_of(kind));
  const bool induced = kind != Kind::loose_path && kind != Kind::loose_cycle;
  side.question = add_goals(side.pattern, dominating, induced, side.goals);
  side.solver = make_(side.goals);
  return side;
}

}  // namespace dompat::count
