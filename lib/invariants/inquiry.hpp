#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "methods/problem/meter.hpp"

namespace dompat::invariants {

inline constexpr std::int64_t infinite = std::numeric_limits<std::int64_t>::max();

/// A question about one value, and the bounds on it that are proved so far. They hold at every
/// moment, so they are the answer if the meter throws.
struct Inquiry {
  methods::Meter& meter;
  std::int64_t least = 0;
  std::int64_t most = infinite;

  // To the caller, all values up to `low` are alike, and so are all above `high`.
  std::int64_t low = -1;
  std::int64_t high = infinite - 1;

  std::int64_t parameter = 0;  ///< the K of gamma_k(K)

  bool is_open() const { return least < most && most > low && least <= high; }

  /// A search for a minimum has no use for this much or more,
  std::int64_t ceiling() const { return std::min(most, high + 1); }
  /// and one for a maximum none for this much or less.
  std::int64_t floor() const { return std::max(least, low); }

  void at_least(std::int64_t value) { least = std::max(least, value); }
  void at_most(std::int64_t value) { most = std::min(most, value); }
  void exactly(std::int64_t value) { least = most = value; }
};

}  // namespace dompat::invariants
