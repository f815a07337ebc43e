#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "pattern/target.hpp"
#include "screen/formula/formula.hpp"

namespace dompat {

/// A quantity is one of the numbers from `least` to `most`, if there are any, or what lies beyond.
struct QuantityBounds {
  enum class Beyond : unsigned char {
    nothing,
    none,
    infinity,
    // A count has no bounds until it is known.
    any_number,
    overflow,
  };

  std::int64_t least = 0;
  std::int64_t most = 0;
  Beyond beyond = Beyond::nothing;
  bool given_up = false;  ///< it could not be narrowed further

  bool has_numbers() const { return least <= most; }
  void at_most(std::int64_t number) { *this = {least, std::min(most, number)}; }

  friend bool operator==(const QuantityBounds&, const QuantityBounds&) = default;
};

using Beyond = QuantityBounds::Beyond;

/// What is known of one graph.
struct Facts {
  // In place of a measure.
  static constexpr std::int64_t none = -1;
  static constexpr std::int64_t unknown = -2;  ///< but the order is known

  std::array<std::int64_t, measure_count> measures{};
  std::vector<QuantityBounds> quantities;

  std::int64_t order() const { return measures[static_cast<std::size_t>(Measure::order)]; }

  friend bool operator==(const Facts&, const Facts&) = default;
};

/// What holds for a formula's quantities before a graph is looked at.
class PriorBounds {
 public:
  /// `patterns` are the formula's, with members that rise in order.
  PriorBounds(const Formula& formula, std::span<const TargetList> patterns);

  void fill_in(std::int64_t order, std::vector<QuantityBounds>& bounds) const {
    bounds = order == 0 ? without_vertices_ : with_vertices_;
    if (order == 0) return;
    for (QuantityBounds& one : bounds) one.most = std::min(one.most, order);
  }

 private:
  std::vector<QuantityBounds> with_vertices_;
  std::vector<QuantityBounds> without_vertices_;
};

}  // namespace dompat
