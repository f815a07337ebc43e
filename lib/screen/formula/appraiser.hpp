#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "screen/formula/measures.hpp"
#include "screen/formula/strategy.hpp"
#include "solver/solver.hpp"

namespace dompat {

/// Evaluates a formula's expressions for one graph after another. Each thread needs its own.
class Appraiser {
 public:
  /// Solver::count_members, for one of the formula's patterns in the graph that is loaded.
  using Counter = std::function<Answer(std::size_t pattern, const CopyRequest&, const Deadline&,
                                       std::vector<MemberCount>&)>;

  /// `patterns` are the formula's, with members that rise in order. Both must outlive it.
  Appraiser(const Formula& formula, std::span<const TargetList> patterns, Counter count);
  ~Appraiser();

  /// The memory behind `graph` must last until the next load.
  void load(const GraphView& graph);

  /// Whether the values that take polynomial time show that a condition is not true.
  bool rules_out(const Formula::Expression& condition, const Deadline& deadline);

  /// Returns false if the value depends on what was left undecided, here or by the solver's
  /// `ask(pattern, wanted, most, deadline)`. What it learns serves the graph's later expressions
  /// too. Throws Error on an overflow.
  ///
  /// One hard quantity must not take all the time if an easy one would settle the value. So under a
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
      if (glanced && (move.kind == Move::Kind::give_up || move.open_quantities == 1)) {
        glancing = glanced = false;
        try_again();
        continue;
      }
      if (move.kind == Move::Kind::give_up) return false;
      glanced = glancing && move.open_quantities > 1;
      const Deadline limit = glanced ? glance(deadline, move.open_quantities) : deadline;
      if (const Quantity& quantity = formula_.quantities[move.quantity]; quantity.is_size()) {
        const Wanted wanted = move.kind == Move::Kind::ask_bound ? Wanted::any : Wanted::first;
        learn_size(move, ask(quantity.pattern, wanted, static_cast<Vertex>(move.most), limit));
      } else {
        compute(move, limit);
      }
    }
  }

  /// The invariants of this graph that were left open, as in "alpha is between 40 and 44".
  std::vector<std::string> open_invariants() const;
  /// Whether more time would not have settled one of them.
  bool met_size_limit() const { return met_size_limit_; }

 private:
  void try_again() {
    for (QuantityBounds& bounds : facts_.quantities) bounds.given_up = false;
  }

  static Deadline glance(const Deadline& whole, unsigned quantities);
  void learn_size(const Move& move, const Decision& decision);
  void compute(const Move& move, const Deadline& deadline);
  void narrow_invariant(const Move& move, const Deadline& deadline);
  QuantityBounds count(const Quantity& quantity, const Deadline& deadline);
  [[noreturn]] static void overflow_in(const Formula::Expression& expression);

  const Formula& formula_;
  std::span<const TargetList> patterns_;
  const Counter count_;
  const PriorBounds prior_;
  Measurer measurer_;
  Strategy strategy_;
  std::unique_ptr<invariants::Subject> subject_;  ///< if the formula has an invariant
  std::vector<MemberCount> counts_;

  Facts facts_;
  Mask left_open_ = 0;
  bool met_size_limit_ = false;
};

}  // namespace dompat
