#pragma once

#include <vector>

#include "graph/adjacency.hpp"

namespace dompat::methods {

struct CutVertices {
  std::vector<Vertex> cuts;  ///< a vertex may be listed more than once
  std::vector<bool> is_reached;
};

/// Explores the vertices for which inside(v) holds from `start`, which must be a terminal. Finds
/// those whose removal would part two other terminals.
template <class Inside, class Terminal>
CutVertices cut_vertices(const Adjacency& graph, Vertex start, Inside inside,
                         Terminal is_terminal) {
  struct Visit {
    Vertex vertex;
    Vertex next = 0;
    bool has_terminal = false;  ///< below it
  };
  CutVertices found{{}, std::vector<bool>(graph.order())};
  std::vector<Vertex> depth(graph.order());
  std::vector<Vertex> highest_reached(graph.order());
  std::vector<Visit> path{{start}};
  found.is_reached[start] = true;
  while (path.size() > 1 || path.back().next < graph.degree(start)) {
    const Vertex v = path.back().vertex;
    if (path.back().next < graph.degree(v)) {
      const Vertex w = graph.of(v)[path.back().next++];
      if (!inside(w)) continue;
      if (!found.is_reached[w]) {
        path.push_back({w});
        found.is_reached[w] = true;
        depth[w] = highest_reached[w] = depth[v] + 1;
      }
      highest_reached[v] = std::min(highest_reached[v], depth[w]);
      continue;
    }
    const bool has_terminal = path.back().has_terminal || is_terminal(v);
    path.pop_back();
    Visit& parent = path.back();
    highest_reached[parent.vertex] = std::min(highest_reached[parent.vertex], highest_reached[v]);
    if (!has_terminal) continue;
    if (parent.vertex == start ? parent.has_terminal : highest_reached[v] >= depth[parent.vertex]) {
      found.cuts.push_back(parent.vertex);
    }
    parent.has_terminal = true;
  }
  return found;
}

/// Of a connected graph.
inline std::vector<Vertex> cut_vertices(const Adjacency& graph) {
  const auto all = [](Vertex) { return true; };
  return cut_vertices(graph, 0, all, all).cuts;
}

}  // namespace dompat::methods
