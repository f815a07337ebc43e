#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace dompat {

/// A set of at most 64 things, one in each bit.
using Mask = std::uint64_t;

inline constexpr unsigned max_pattern_order = 64;

constexpr Mask bit(unsigned index) {
  return Mask{1} << index;
}

constexpr Mask first_bits(unsigned count) {
  return count >= 64 ? ~Mask{0} : bit(count) - 1;
}

constexpr bool has_bit(Mask mask, unsigned index) {
  return (mask >> index & 1U) != 0;
}

constexpr unsigned lowest_bit(Mask mask) {
  return static_cast<unsigned>(std::countr_zero(mask));
}

constexpr unsigned bit_count(Mask mask) {
  return static_cast<unsigned>(std::popcount(mask));
}

/// A simple graph the size of a pattern. Rows from `order` on are empty.
struct SmallGraph {
  unsigned order = 0;
  std::array<Mask, max_pattern_order> rows{};

  bool adjacent(unsigned u, unsigned v) const { return has_bit(rows[u], v); }
  unsigned degree(unsigned v) const { return bit_count(rows[v]); }
  Mask vertices() const { return first_bits(order); }

  void add_edge(unsigned u, unsigned v) {
    rows[u] |= bit(v);
    rows[v] |= bit(u);
  }

  friend bool operator==(const SmallGraph&, const SmallGraph&) = default;
};

/// The vertices that `start` can reach.
inline Mask component_of(const SmallGraph& graph, unsigned start) {
  Mask reached = bit(start);
  for (Mask open = reached; open != 0;) {
    const Mask fresh = graph.rows[lowest_bit(open)] & ~reached;
    reached |= fresh;
    open = (open & (open - 1)) | fresh;
  }
  return reached;
}

}  // namespace dompat
