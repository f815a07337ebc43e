#include <oneapi/tbb/task_arena.h>

#include <utility>

#include "dompat/dompat.hpp"
#include "matcher/arena.hpp"
#include "matcher/bounds.hpp"
#include "matcher/registry.hpp"
#include "matcher/timeout.hpp"
#include "solver/checker.hpp"

namespace dompat {

class Matcher::State {
 public:
  State(std::shared_ptr<const TargetList> pattern, const Options& options)
      : pattern_(std::move(pattern)),
        question_(add_goals(*pattern_, options.dominating, options.induced, goals_)
                      .asking_for(options.any_size ? Wanted::any : Wanted::first)),
        solver_(make_solver(options.solver, goals_)),
        arena_(arena_size(options.threads)),
        timeout_(checked_timeout(options.timeout)) {
    check_size_limit(options.solver, *pattern_);
  }

  Timeout timeout() const { return timeout_; }

  Result find(const GraphView& host, Timeout timeout, const std::atomic<bool>* cancelled) {
    const Deadline deadline = deadline_after(timeout, cancelled);
    witness_.clear();
    const Decision decision = arena_.execute([&] {
      solver_->load(host);
      return solver_->decide(host, question_, deadline, &witness_);
    });
    Result result{decision.answer, {}, {}, decision.past_size_limit};
    result.at_least = least_order(question_, decision);
    if (!has_match(question_, decision, witness_)) return result;

    checker_.require(host, question_, decision.target, witness_);
    if (decision.answer == Answer::yes) {
      result.pattern = Member{pattern_.get(), decision.target}.name();
      result.witness = witness_;
    } else {
      result.best = witness_;
    }
    return result;
  }

 private:
  std::shared_ptr<const TargetList> pattern_;
  std::vector<Goal> goals_;
  Question question_;
  std::unique_ptr<Solver> solver_;
  // With an arena of its own, a waiting search cannot pick up a task of the caller's that would
  // enter this matcher again.
  tbb::task_arena arena_;
  Timeout timeout_;
  Witness witness_;
  Checker checker_;
};

Matcher::Matcher(const Pattern& pattern, const Options& options)
    : state_(std::make_unique<State>(pattern.targets_, options)) {}

Matcher::Matcher(Matcher&& other) noexcept = default;
Matcher& Matcher::operator=(Matcher&& other) noexcept = default;
Matcher::~Matcher() = default;

Result Matcher::find(const Graph& graph) {
  return state_->find(GraphView(graph), state_->timeout(), nullptr);
}

Result Matcher::find_within(const Graph& graph, Timeout timeout,
                            const std::atomic<bool>* cancelled) {
  return state_->find(GraphView(graph), checked_timeout(timeout), cancelled);
}

Result find_match(const Pattern& pattern, const Graph& graph, const Options& options) {
  return Matcher(pattern, options).find(graph);
}

}  // namespace dompat
