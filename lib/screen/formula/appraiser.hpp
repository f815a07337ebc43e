#pragma once

#include <optional>
#include <span>
#include <vector>

#include "screen/formula/measures.hpp"
#include "screen/formula/strategy.hpp"
#include "solver/deadline.hpp"
#include "solver/question.hpp"

namespace dompat {

/// Evaluates a formula's expressions for one graph after another. Each thread needs its own.
class Appraiser {
 public:
  /// `sizes` has a pattern for each of the formula's, whose members rise in order. The arguments
  /// must outlive it.
  Appraiser(const Formula& formula, std::span<const TargetList> sizes);

  void load(const GraphView& graph);

  /// Whether the measures alone show that a condition is not true.
  bool rules_out(const Formula::Expression& condition) {
    const Move& move = strategy_.next_move(condition, facts_);
    return move.kind == Move::Kind::settled && move.value != Fraction{1};
  }

  /// Returns false if the value depends on what `ask(size, wanted, most, deadline)` left undecided.
  /// What it learns serves the graph's later expressions too. Throws Error on an overflow.
  ///
  /// One hard size must not take all the time if an easy one would settle the value. So under a
  /// time limit, each of several first gets a glance.
  template <class Ask>
  bool evaluate(const Formula::Expression& expression, const Deadline& deadline, const Ask& ask,
                Value& value) {
    try_again();
    bool glancing = deadline.end != Deadline::Clock::time_point::max();
    bool glanced = false;
    for (;;) {
      const Move& move = strategy_.next_move(expression, facts_);
      if (move.kind == Move::Kind::overflow) overflow_in(expression);
      if (move.kind == Move::Kind::settled) {
        value = move.value;
        return true;
      }
      if (glanced && (move.kind == Move::Kind::give_up || move.open_sizes == 1)) {
        glancing = glanced = false;
        try_again();
        continue;
      }
      if (move.kind == Move::Kind::give_up) return false;
      glanced = glancing && move.open_sizes > 1;
      const Wanted wanted = move.kind == Move::Kind::ask_bound ? Wanted::any : Wanted::first;
      learn(move, ask(move.size, wanted, static_cast<Vertex>(move.most),
                      glanced ? glance(deadline, move.open_sizes) : deadline));
    }
  }

 private:
  void try_again() {
    for (SizeBounds& bounds : facts_.sizes) bounds.given_up = false;
  }

  static Deadline glance(const Deadline& whole, unsigned sizes);
  void learn(const Move& move, const Decision& decision);
  [[noreturn]] static void overflow_in(const Formula::Expression& expression);

  std::span<const TargetList> patterns_;
  std::vector<SizeBounds> in_any_graph_;
  Measurer measurer_;
  Strategy strategy_;
  Facts facts_;
};

}  // namespace dompat
