#include "screen/cross_check.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <exception>
#include <optional>
#include <utility>

#include "solver/checker.hpp"

namespace dompat {
namespace {

class CrossCheck final : public Solver {
 public:
  CrossCheck(std::vector<NamedSolver> solvers, std::span<const Goal> goals) : goals_(goals) {
    for (NamedSolver& solver : solvers) members_.emplace_back().named = std::move(solver);
  }

  void load(const GraphView& graph) override {
    graph_ = graph;
    for (Member& member : members_) member.named.solver->load(graph);
  }

  Answer find(std::size_t goal, const Deadline& deadline, Witness* witness) override {
    ask_all([&](Member& member) {
      const Answer answer = member.named.solver->find(goal, deadline, &member.witness);
      if (answer != Answer::undecided) member.result = answer == Answer::yes ? 1 : 0;
    });
    for (const Member& member : members_) check_witness(goal, member);
    const auto agreed = compare(
        goal, [](std::uint64_t found) { return std::string(found != 0 ? "says yes" : "says no"); });
    if (!agreed) return Answer::undecided;
    if (*agreed == 0) return Answer::no;
    if (witness != nullptr) *witness = members_.front().witness;
    return Answer::yes;
  }

  std::optional<std::uint64_t> count_copies(std::size_t goal, const Deadline& deadline) override {
    ask_all(
        [&](Member& member) { member.result = member.named.solver->count_copies(goal, deadline); });
    return compare(goal, [](std::uint64_t count) { return "counts " + std::to_string(count); });
  }

  Answer list_copies(std::size_t goal, const Deadline& deadline,
                     const CopyVisitor& visit) override {
    if (!count_copies(goal, deadline)) return Answer::undecided;
    return members_.front().named.solver->list_copies(goal, deadline, visit);
  }

 private:
  struct Member {
    NamedSolver named;
    std::optional<std::uint64_t> result;
    Witness witness;
    std::exception_ptr error;
  };

  template <class Ask>
  void ask_all(const Ask& ask) {
    tbb::parallel_for(std::size_t{0}, members_.size(), [&](std::size_t index) {
      Member& member = members_[index];
      member.result.reset();
      // An exception that reached TBB would cut short the parallel loops of the other solvers.
      try {
        tbb::this_task_arena::isolate([&] { ask(member); });
      } catch (...) {
        member.error = std::current_exception();
      }
    });
    for (Member& member : members_) {
      if (member.error) std::rethrow_exception(std::exchange(member.error, nullptr));
    }
  }

  void check_witness(std::size_t goal, const Member& member) {
    if (member.result.value_or(0) == 0) return;
    const std::string_view fault = checker_.fault(graph_, goals_[goal], member.witness);
    if (fault.empty()) return;
    throw Error("solver " + member.named.name + " gave a false witness for " +
                goals_[goal].target.name + ": " + std::string(fault));
  }

  /// The common result, if every solver has one.
  template <class Phrase>
  std::optional<std::uint64_t> compare(std::size_t goal, const Phrase& phrase) const {
    const Member* first = nullptr;
    bool complete = true;
    for (const Member& member : members_) {
      if (!member.result) {
        complete = false;
      } else if (first == nullptr) {
        first = &member;
      } else if (member.result != first->result) {
        throw Error("the solvers disagree on " + goals_[goal].target.name + ": " +
                    first->named.name + " " + phrase(*first->result) + ", " + member.named.name +
                    " " + phrase(*member.result));
      }
    }
    return complete ? members_.front().result : std::nullopt;
  }

  std::span<const Goal> goals_;
  std::vector<Member> members_;
  GraphView graph_;
  Checker checker_;
};

}  // namespace

std::unique_ptr<Solver> make_cross_check(std::vector<NamedSolver> solvers,
                                         std::span<const Goal> goals) {
  return std::make_unique<CrossCheck>(std::move(solvers), goals);
}

}  // namespace dompat
