#pragma once

#include "graph/small_graph.hpp"

namespace dompat::search {

template <class Visit>
void for_each_component(const SmallGraph& graph, Visit visit) {
  for (Mask left = graph.vertices(); left != 0;) {
    const Mask component = component_of(graph, lowest_bit(left));
    visit(component);
    left &= ~component;
  }
}

/// The graph on `order` vertices in which adjacent(i, j) tells the edges.
template <class Adjacent>
SmallGraph induced_graph(std::size_t order, Adjacent adjacent) {
  SmallGraph graph{static_cast<unsigned>(order)};
  for (unsigned i = 1; i < order; ++i) {
    for (unsigned j = 0; j < i; ++j) {
      if (adjacent(i, j)) graph.add_edge(i, j);
    }
  }
  return graph;
}

/// Makes the vertex `position` the graph's last, with the given neighbours among the earlier ones.
inline void set_last_vertex(SmallGraph& graph, unsigned position, Mask neighbours) {
  graph.order = position + 1;
  graph.rows[position] = neighbours;
  for (unsigned v = 0; v < position; ++v) {
    graph.rows[v] = (graph.rows[v] & first_bits(position)) | (neighbours >> v & 1U) << position;
  }
}

}  // namespace dompat::search
