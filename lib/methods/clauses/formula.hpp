#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "methods/problem/meter.hpp"
#include "sat/cadical.hpp"

namespace dompat::methods {

using Literals = std::vector<int>;

/// Thrown when a formula outgrows its memory.
struct FormulaTooLarge {};

/// Clauses and counting constraints on an incremental solver, whose work is counted.
class Formula final : CaDiCaL::Terminator, CaDiCaL::Learner {
 public:
  /// The first `variables` variables are the caller's.
  Formula(int variables, std::size_t max_bytes);
  ~Formula() override;

  /// Must be called at the start of each turn.
  void charge_to(Meter& meter) { meter_ = &meter; }

  int new_variable() { return ++variables_; }
  void add(std::span<const int> clause);
  void add(std::initializer_list<int> clause) { add(std::span(clause.begin(), clause.size())); }

  /// These hold unless one of `excuses` does.
  void at_most(std::size_t count, const Literals& literals, const Literals& excuses);
  void at_least(std::size_t count, const Literals& literals, const Literals& excuses);

  /// A totalizer: entry i is true if more than i of the literals are, for i below `cap`. With
  /// `exact`, only then.
  Literals counter(std::span<const int> literals, std::size_t cap, bool exact);

  /// CaDiCaL's status, which is 0 when the turn is over.
  int solve();
  bool holds(int literal) { return cadical_->val(literal) > 0; }

 private:
  void for_each_subset(std::size_t size, std::span<const int> literals, int sign, Literals& clause);
  void add_sum(const Literals& left, const Literals& right, const Literals& sum, bool exact);

  bool terminate() override;
  bool learning(int size) override;
  void learn(int /*literal*/) override {}

  std::unique_ptr<CaDiCaL::Solver> cadical_;
  Meter* meter_ = nullptr;
  int variables_;
  std::size_t max_bytes_;
  std::size_t literals_ = 0;
  std::size_t clauses_ = 0;
  std::uint64_t conflicts_ = 0;
  std::uint64_t learned_literals_ = 0;
  std::size_t learned_bytes_ = 0;  ///< in the latest call
  std::uint64_t solving_work_ = 0;
};

}  // namespace dompat::methods
