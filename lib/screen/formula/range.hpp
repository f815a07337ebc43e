// Interval arithmetic: what an expression can still be while some quantities are only bounded.
#pragma once

#include <cstdint>
#include <vector>

#include "screen/formula/facts.hpp"
#include "screen/formula/fraction.hpp"

namespace dompat {

/// It holds every value that the facts allow, and narrows when they do.
struct Range {
  Fraction least;
  Fraction most;
  bool may_be_number = true;
  bool may_be_none = false;
  bool may_be_infinite = false;
  bool unbounded = false;  ///< as by an overflow or a divisor near 0; the ends then mean nothing

  std::uint64_t open_quantities = 0;  ///< a bit for each that could narrow it

  bool is_settled() const {
    if (!may_be_number) return !may_be_none || !may_be_infinite;
    return !may_be_none && !may_be_infinite && !unbounded && least == most;
  }

  /// Only if it is settled.
  Value value() const {
    if (may_be_number) return least;
    return may_be_infinite ? Value(Fraction::infinity()) : std::nullopt;
  }

  /// For a condition.
  bool may_be_true() const { return most == Fraction{1}; }
};

/// Fills in ranges[first] to ranges[root].
void evaluate_ranges(const Formula& formula, std::size_t first, std::size_t root,
                     const Facts& facts, std::vector<Range>& ranges);

}  // namespace dompat
