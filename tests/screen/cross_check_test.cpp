#include "screen/cross_check.hpp"

#include <doctest/doctest.h>

#include "instances.hpp"
#include "scripted_solver.hpp"

namespace dompat::testing {
namespace {

class Panel {
 public:
  explicit Panel(const std::vector<SolverFactory>& members, Graph host = {2, {{0, 1}}})
      : host_(std::move(host)) {
    std::vector<NamedSolver> solvers;
    solvers.reserve(members.size());
    for (const SolverFactory& make : members) {
      solvers.push_back({std::string(1, static_cast<char>('a' + solvers.size())), make(goals_)});
    }
    solver_ = make_cross_check(std::move(solvers), goals_);
    solver_->load(GraphView(host_));
  }

  Answer find(Witness* witness = nullptr) { return solver_->find(0, {}, witness); }
  std::optional<std::uint64_t> count() { return solver_->count_copies(0, {}); }

 private:
  Graph host_;
  std::vector<Goal> goals_{named_goal("K2")};
  std::unique_ptr<Solver> solver_;
};

TEST_CASE("a cross-check is decided only when all solvers finish and agree") {
  const SolverFactory yes = scripted(always(Answer::yes));
  const SolverFactory no = scripted(always(Answer::no));
  const SolverFactory late = scripted(always(Answer::undecided));
  Witness witness;
  CHECK(Panel({yes, yes}).find(&witness) == Answer::yes);
  CHECK(witness == Witness{0, 1});
  CHECK(Panel({no, no, no}).find() == Answer::no);
  CHECK(Panel({yes, late}).find() == Answer::undecided);
  CHECK(Panel({late, no}).find() == Answer::undecided);
  CHECK(Panel({yes, yes}).count() == 1U);
  CHECK_FALSE(Panel({yes, late}).count());

  CHECK_THROWS_WITH(Panel({late, yes, no}).find(),
                    "the solvers disagree on K2: b says yes, c says no");
  CHECK_THROWS_WITH(Panel({yes, scripted(always(Answer::yes), 2)}).count(),
                    "the solvers disagree on K2: a counts 1, b counts 2");
  CHECK_THROWS_AS(Panel({yes, yes}, Graph(2, {})).find(), Error);
}

}  // namespace
}  // namespace dompat::testing
