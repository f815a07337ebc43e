// In a tiny graph, whether a vertex spoils a subset depends only on the vertex's neighbourhood and
// on whether it is a member: an outsider needs a neighbour in the subset, and a member needs one of
// the pattern's degrees. So one table look-up for each vertex tests hundreds of subsets at once.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "graph/small_graph.hpp"
#include "graph/view.hpp"

namespace dompat {

/// The tables double with each further vertex, and would no longer stay in cache.
inline constexpr Vertex max_tiny_order = 12;

struct alignas(32) TinyRows {
  std::array<std::uint16_t, 16> of{};
};

/// The edges that each value of each byte of a graph6 body stands for.
extern const std::array<std::array<TinyRows, 64>, triangle_bytes(max_tiny_order)> rows_by_byte;

/// One bit for each subset of a block.
struct alignas(32) Lanes {
  static constexpr std::size_t count = 256;
  std::array<std::uint64_t, 4> words{};
};

struct SubsetTable {
  SubsetTable(unsigned order, unsigned subset_size, Mask member_degrees, bool dominating);

  unsigned host_order;
  Mask degrees;  ///< that a member may have
  std::size_t blocks = 0;
  std::vector<std::uint16_t> subsets;  ///< in rising order
  /// For each block: the subsets that hold vertex 0, 1, ..., and last the lanes that are in use.
  std::vector<Lanes> members;
  /// For each block and neighbourhood: the subsets that it spoils from outside, then from inside.
  std::vector<Lanes> flaws;
};

}  // namespace dompat
