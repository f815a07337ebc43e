#include "screen/cross_check.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <exception>
#include <optional>
#include <utility>

#include "solver/checker.hpp"

namespace dompat {
namespace {

class CrossCheck final : public Solver {
 public:
  CrossCheck(std::vector<NamedSolver> solvers, std::span<const Goal> goals) : goals_(goals) {
    for (NamedSolver& solver : solvers) entrants_.emplace_back().named = std::move(solver);
  }

  void load(const GraphView& graph) override {
    graph_ = graph;
    for (Entrant& entrant : entrants_) entrant.named.solver->load(graph);
  }

  Answer find(std::size_t goal, const Deadline& deadline, Witness* witness) override {
    ask_all([&](Entrant& entrant) {
      const Answer answer = entrant.named.solver->find(goal, deadline, &entrant.witness);
      if (answer != Answer::undecided) entrant.result = answer == Answer::yes ? 1 : 0;
    });
    const std::string& name = goals_[goal].target.name;
    for (const Entrant& entrant : entrants_) {
      if (entrant.result.value_or(0) == 0) continue;
      checker_.require(graph_, goals_[goal], entrant.witness, entrant.named.name);
    }
    const auto agreed = compare(
        name, [](std::uint64_t found) { return std::string(found != 0 ? "says yes" : "says no"); });
    if (!agreed) return Answer::undecided;
    if (*agreed == 0) return Answer::no;
    if (witness != nullptr) *witness = entrants_.front().witness;
    return Answer::yes;
  }

  /// Each solver gets the whole question, so that it answers as it would alone.
  Decision decide(const GraphView& host, const Question& question, const Deadline& deadline,
                  Witness* witness) override {
    ask_all([&](Entrant& entrant) {
      const Decision& decision = entrant.decision =
          entrant.named.solver->decide(host, question, deadline, &entrant.witness);
      if (decision.answer == Answer::no) entrant.result = 0;
      if (decision.answer != Answer::yes) return;
      entrant.result = question.wanted == Wanted::first ? decision.target + 1 : 1;
    });
    const TargetList& pattern = *question.pattern;
    for (const Entrant& entrant : entrants_) {
      if (entrant.decision.answer != Answer::yes) continue;
      checker_.require(host, question, entrant.decision.target, entrant.witness,
                       entrant.named.name);
    }
    const bool names_member = question.wanted == Wanted::first && pattern.member_count() > 1;
    compare(pattern.name, [&](std::uint64_t found) -> std::string {
      if (found == 0 || !names_member) return found != 0 ? "says yes" : "says no";
      return "says " + Member{&pattern, static_cast<unsigned>(found - 1)}.name();
    });
    for (const Entrant& entrant : entrants_) {
      if (entrant.result) continue;
      if (witness != nullptr && entrant.decision.at_most != 0) *witness = entrant.witness;
      return entrant.decision;
    }
    if (witness != nullptr) *witness = entrants_.front().witness;
    return entrants_.front().decision;
  }

  const Statistics* statistics() const override {
    for (const Entrant& entrant : entrants_) {
      if (const Statistics* own = entrant.named.solver->statistics()) return own;
    }
    return nullptr;
  }

  std::optional<std::uint64_t> count_copies(std::size_t goal, const Deadline& deadline) override {
    ask_all([&](Entrant& entrant) {
      entrant.result = entrant.named.solver->count_copies(goal, deadline);
    });
    return compare(goals_[goal].target.name,
                   [](std::uint64_t count) { return "counts " + std::to_string(count); });
  }

  Answer list_copies(std::size_t goal, const Deadline& deadline,
                     const CopyVisitor& visit) override {
    if (!count_copies(goal, deadline)) return Answer::undecided;
    return entrants_.front().named.solver->list_copies(goal, deadline, visit);
  }

  Answer count_members(const GraphView& host, const Question& question, const CopyRequest& request,
                       const Deadline& deadline, std::vector<MemberCount>& counts) override {
    // A list comes from one solver, so it is the counts that are compared.
    const CopyRequest exact{.smallest_only = request.smallest_only, .minimal = request.minimal};
    ask_all([&](Entrant& entrant) {
      entrant.decision.answer =
          entrant.named.solver->count_members(host, question, exact, deadline, entrant.counts);
    });
    const Entrant* first = nullptr;
    for (const Entrant& entrant : entrants_) {
      if (entrant.decision.answer == Answer::undecided) continue;
      if (first == nullptr) first = &entrant;
      compare_counts(*question.pattern, *first, entrant);
    }
    for (const Entrant& entrant : entrants_) {
      if (entrant.decision.answer == Answer::undecided) return Answer::undecided;
    }
    Entrant& lister = entrants_.front();
    if (request.for_listing && request.needs_counts(deadline)) {
      return lister.named.solver->count_members(host, question, request, deadline, counts);
    }
    counts.swap(lister.counts);
    return lister.decision.answer;
  }

  Answer list_member(const GraphView& host, const Question& question, unsigned member, bool minimal,
                     const Deadline& deadline, const CopyVisitor& visit) override {
    return entrants_.front().named.solver->list_member(host, question, member, minimal, deadline,
                                                       visit);
  }

 private:
  struct Entrant {
    NamedSolver named;
    std::optional<std::uint64_t> result;
    Decision decision;
    Witness witness;
    std::vector<MemberCount> counts;
    std::exception_ptr error;
  };

  template <class Ask>
  void ask_all(const Ask& ask) {
    tbb::parallel_for(std::size_t{0}, entrants_.size(), [&](std::size_t index) {
      Entrant& entrant = entrants_[index];
      entrant.result.reset();
      // An exception that reached TBB would cut short the parallel loops of the other solvers.
      try {
        tbb::this_task_arena::isolate([&] { ask(entrant); });
      } catch (...) {
        entrant.error = std::current_exception();
      }
    });
    for (Entrant& entrant : entrants_) {
      if (entrant.error) std::rethrow_exception(std::exchange(entrant.error, nullptr));
    }
  }

  static void compare_counts(const TargetList& pattern, const Entrant& a, const Entrant& b) {
    const auto [from_a, from_b] = std::ranges::mismatch(a.counts, b.counts);
    const MemberCount none{.member = pattern.member_count(), .count = 0};
    const MemberCount& of_a = from_a == a.counts.end() ? none : *from_a;
    const MemberCount& of_b = from_b == b.counts.end() ? none : *from_b;
    if (of_a == of_b) return;
    const unsigned member = std::min(of_a.member, of_b.member);
    const auto phrase = [&](const MemberCount& entry) {
      return "counts " + (entry.member == member ? entry.count.text() : "0");
    };
    disagree(Member{&pattern, member}.name(), a, phrase(of_a), b, phrase(of_b));
  }

  [[noreturn]] static void disagree(const std::string& name, const Entrant& a,
                                    const std::string& of_a, const Entrant& b,
                                    const std::string& of_b) {
    throw Error("the solvers disagree on " + name + ": " + a.named.name + " " + of_a + ", " +
                b.named.name + " " + of_b);
  }

  /// The common result, if every solver has one.
  template <class Phrase>
  std::optional<std::uint64_t> compare(const std::string& name, const Phrase& phrase) const {
    const Entrant* first = nullptr;
    bool complete = true;
    for (const Entrant& entrant : entrants_) {
      if (!entrant.result) {
        complete = false;
      } else if (first == nullptr) {
        first = &entrant;
      } else if (entrant.result != first->result) {
        disagree(name, *first, phrase(*first->result), entrant, phrase(*entrant.result));
      }
    }
    return complete ? entrants_.front().result : std::nullopt;
  }

  std::span<const Goal> goals_;
  std::vector<Entrant> entrants_;
  GraphView graph_;
  Checker checker_;
};

}  // namespace

std::unique_ptr<Solver> make_cross_check(std::vector<NamedSolver> solvers,
                                         std::span<const Goal> goals) {
  return std::make_unique<CrossCheck>(std::move(solvers), goals);
}

}  // namespace dompat
