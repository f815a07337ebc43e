#include "invariants/reduction.hpp"

#include "engine/engine.hpp"
#include "pattern/parse.hpp"

namespace dompat::invariants {

struct ReductionSolver::Engine {
  const TargetList any_sets = parse_pattern("any:1..");
  const TargetList independent_sets = parse_pattern("I1..");
  std::vector<Goal> goals;
  const Question any = add_goals(any_sets, /*dominating=*/true, /*induced=*/true, goals);
  const Question independent =
      add_goals(independent_sets, /*dominating=*/true, /*induced=*/true, goals);
  const std::unique_ptr<Solver> solver = make_engine(goals);
};

ReductionSolver::ReductionSolver() = default;
ReductionSolver::~ReductionSolver() = default;

void ReductionSolver::narrow(const Reduction& reduction, Inquiry& inquiry) {
  if (!engine_) engine_ = std::make_unique<Engine>();
  const bool rises = reduction.sign > 0;
  const auto value_of = [&](std::int64_t size) { return reduction.offset + reduction.sign * size; };
  const auto size_at_least = [&](std::int64_t size) {
    rises ? inquiry.at_least(value_of(size)) : inquiry.at_most(value_of(size));
  };
  const auto size_at_most = [&](std::int64_t size) {
    rises ? inquiry.at_most(value_of(size)) : inquiry.at_least(value_of(size));
  };

  // Only a set that improves on the known bound is of use, and any will do if it ends the inquiry.
  const std::int64_t wanted = rises ? inquiry.ceiling() - 1 : inquiry.floor() + 1;
  const bool any_will_do = rises ? wanted <= inquiry.floor() : wanted >= inquiry.ceiling();
  const auto most = static_cast<Vertex>(
      std::clamp<std::int64_t>((wanted - reduction.offset) * reduction.sign, 0, reduction.order));
  const Question& question = reduction.kind == Kind::any ? engine_->any : engine_->independent;
  const GraphView host(reduction.order, reduction.edges);
  engine_->solver->load(host);
  const Decision decision = engine_->solver->decide(
      host, question.asking_for(any_will_do ? Wanted::any : Wanted::first, most),
      inquiry.meter.deadline(), nullptr);
  if (decision.answer == Answer::no) {
    size_at_least(std::int64_t{most} + 1);
  } else if (decision.answer == Answer::yes) {
    const std::int64_t size = std::int64_t{decision.target} + 1;
    size_at_most(size);
    if (!any_will_do) size_at_least(size);
  } else {
    size_at_least(std::min(decision.at_least, most + 1));
    if (decision.at_most != 0) size_at_most(decision.at_most);
    throw methods::OutOfTime();
  }
}

}  // namespace dompat::invariants
