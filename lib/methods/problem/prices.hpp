// Sizes in terms of waste, which lets partial matches be compared and bounded.
//
// Give each vertex v a price y(v) >= 0 for being dominated, and let c(v) count its chosen
// neighbours. A chosen vertex adds 1 to its own count in `any` and `independent`, and takes 1 away
// in the connected kinds, where it has two links on average. Then for every vertex set S
//
//   |S| = sum of y(v) + sum over S of r(v) + sum of y(v) (c(v) - 1),
//
// where r(v) is 1 less the prices of all that v counts for. In a match c(v) >= 1, with two
// exceptions. The ends of a path fall short by two in all. In `tree` and `connected`, whose prices
// are equal, the counts in S fall short by two in all, and gain two for each independent cycle.
// What is left after the constant `base` is the *waste*: a sum of local terms, none negative.
// Any prices are sound, and those of the linear programme's dual give the largest base.
#pragma once

#include <cstdint>
#include <vector>

#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods {

struct Prices {
  /// One vertex of size. Integers keep the bounds exact, and the same on every platform.
  static constexpr std::int64_t unit = 720'720;

  std::int64_t base = 0;
  std::int64_t highest = 0;
  std::vector<std::int64_t> of;        ///< y
  std::vector<std::int64_t> choosing;  ///< the waste of having the vertex in,
  std::vector<std::int64_t> leaving;   ///< and out

  std::int64_t waste_of(std::uint64_t size) const {
    return static_cast<std::int64_t>(size) * unit - base;
  }

  /// Of a match with at least that much waste.
  std::uint64_t least_size(std::int64_t waste) const {
    return base + waste <= 0 ? 0 : static_cast<std::uint64_t>((base + waste + unit - 1) / unit);
  }
};

/// Without `optimise` they are all zero, and the waste is the size.
Prices find_prices(const Instance& instance, bool optimise, Meter& meter);

}  // namespace dompat::methods
