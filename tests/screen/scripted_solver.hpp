#pragma once

#include <functional>
#include <memory>
#include <numeric>
#include <utility>

#include "screen/judge.hpp"

namespace dompat::testing {

using Script = std::function<Answer(const GraphView& graph, std::size_t goal, const Deadline&)>;

/// Answers as a script says. Its witness is the first vertices, its count one more than the goal's
/// index, and its list that witness `repeats` times.
class ScriptedSolver final : public Solver {
 public:
  ScriptedSolver(std::span<const Goal> goals, Script script, std::uint64_t repeats = 1)
      : goals_(goals), script_(std::move(script)), repeats_(repeats) {}

  void load(const GraphView& graph) override { graph_ = graph; }

  Answer find(std::size_t goal, const Deadline& deadline, Witness* witness) override {
    const Answer answer = script_(graph_, goal, deadline);
    if (answer == Answer::yes && witness != nullptr) {
      witness->resize(goals_[goal].target.order());
      std::iota(witness->begin(), witness->end(), 0);
    }
    return answer;
  }

  std::optional<std::uint64_t> count_copies(std::size_t goal, const Deadline& deadline) override {
    const Answer answer = find(goal, deadline, nullptr);
    if (answer == Answer::undecided) return std::nullopt;
    return answer == Answer::yes ? goal + repeats_ : 0;
  }

  Answer list_copies(std::size_t goal, const Deadline& deadline,
                     const CopyVisitor& visit) override {
    Witness copy;
    const Answer answer = find(goal, deadline, &copy);
    for (std::uint64_t done = 0; answer == Answer::yes && done < repeats_; ++done) {
      if (!visit(copy)) break;
    }
    return answer;
  }

 private:
  std::span<const Goal> goals_;
  Script script_;
  std::uint64_t repeats_;
  GraphView graph_;
};

inline SolverFactory scripted(const Script& script, std::uint64_t repeats = 1) {
  return [=](std::span<const Goal> goals) {
    return std::make_unique<ScriptedSolver>(goals, script, repeats);
  };
}

inline Script always(Answer answer) {
  return [=](const GraphView&, std::size_t, const Deadline&) { return answer; };
}

}  // namespace dompat::testing
