#include "count/minimality.hpp"

#include <algorithm>

#include "methods/problem/pieces.hpp"
#include "methods/reduce/cut_vertices.hpp"

namespace dompat::count {

/// A vertex must stay if it alone dominates some vertex, or holds a connected match together.
bool MinimalityTest::is_minimal(std::span<const Vertex> match) {
  const bool is_connected = kind_ == Kind::connected || kind_ == Kind::tree;
  mark(match, true);
  suspects_.clear();
  bool can_drop = false;
  for (Vertex i = 0; i < match.size() && !can_drop; ++i) {
    if (has_private_neighbour(match[i])) continue;
    can_drop = !is_connected || dominators_[match[i]] == 1;
    suspects_.push_back(i);
  }
  mark(match, false);
  // In a tree every vertex but the leaves is a cut vertex.
  return !can_drop && (suspects_.empty() || kind_ == Kind::tree || are_cut_vertices(match));
}

void MinimalityTest::mark(std::span<const Vertex> match, bool chosen) {
  for (const Vertex v : match) {
    chosen_[v] = chosen ? 1 : 0;
    for (const Vertex w : graph_.of(v)) dominators_[w] = chosen ? dominators_[w] + 1 : 0;
  }
}

bool MinimalityTest::has_private_neighbour(Vertex v) const {
  return dominators_[v] == 0 || std::ranges::any_of(graph_.of(v), [&](Vertex w) {
           return dominators_[w] == 1 && (chosen_[w] == 0 || kind_ == Kind::total);
         });
}

bool MinimalityTest::are_cut_vertices(std::span<const Vertex> match) const {
  const Graph inside = methods::induced_subgraph(graph_, match);
  std::vector<Vertex> cuts = methods::cut_vertices(Adjacency(GraphView(inside)));
  std::ranges::sort(cuts);
  return std::ranges::includes(cuts, suspects_);
}

}  // namespace dompat::count
