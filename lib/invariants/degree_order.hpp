#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "graph/adjacency.hpp"

namespace dompat::invariants {

inline std::vector<Vertex> by_rising_degree(const Adjacency& graph) {
  std::vector<Vertex> vertices(graph.order());
  std::iota(vertices.begin(), vertices.end(), 0);
  std::stable_sort(vertices.begin(), vertices.end(),
                   [&](Vertex u, Vertex v) { return graph.degree(u) < graph.degree(v); });
  return vertices;
}

}  // namespace dompat::invariants
