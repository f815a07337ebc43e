#pragma once

#include <array>
#include <cstdint>

#include "formats/geng/embedded.hpp"
#include "graph/small_graph.hpp"

namespace dompat::geng {

/// In a tree whose leaves have n vertices, vertex v is bit n - 1 - v. That spares reversing
/// nauty's rows.
using Vertices = std::uint32_t;

inline Vertices vertices_of(Row row, unsigned order) {
  return static_cast<Vertices>(row >> (row_bits - order));
}

/// The first `level` vertices of a graph in such a tree.
struct NodeGraph {
  NodeGraph(const Row* all_rows, unsigned node_level, unsigned leaf_order)
      : level(node_level),
        order(leaf_order),
        vertices(static_cast<Vertices>(first_bits(level) << (order - level))) {
    for (unsigned v = 0; v < level; ++v) {
      rows[order - 1 - v] = vertices_of(all_rows[v], order) & vertices;
    }
  }

  Vertices newest() const { return vertices & -vertices; }
  Vertices only(unsigned v) const { return Vertices{1} << (order - 1 - v); }

  NodeGraph child(Vertices neighbours) const {
    NodeGraph graph = *this;
    const Vertices next = only(graph.level++);
    graph.vertices |= next;
    graph.rows[lowest_bit(next)] = neighbours;
    for (; neighbours != 0; neighbours &= neighbours - 1)
      graph.rows[lowest_bit(neighbours)] |= next;
    return graph;
  }

  unsigned level;
  unsigned order;  ///< of the leaves
  Vertices vertices;
  std::array<Vertices, max_generated_order> rows{};  ///< by bit
};

}  // namespace dompat::geng
