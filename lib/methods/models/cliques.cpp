#include "methods/models/cliques.hpp"

#include <algorithm>
#include <utility>

namespace dompat::methods::models {
namespace {

/// A vertex with many neighbours is in many matches' way, so it joins first.
std::vector<Vertex> clique_through(const Instance& instance, Edge edge, Meter& meter) {
  const Adjacency& graph = instance.graph;
  if (graph.degree(edge.u) > graph.degree(edge.v)) std::swap(edge.u, edge.v);
  std::vector<Vertex> clique{edge.u};
  std::vector<Vertex> candidates;
  std::ranges::copy_if(graph.of(edge.u), std::back_inserter(candidates),
                       [&](Vertex w) { return instance.allows(w); });
  for (Vertex next = edge.v;;) {
    clique.push_back(next);
    meter.spend(30 + 20 * candidates.size());
    std::erase_if(candidates, [&](Vertex w) { return !graph.adjacent(next, w); });
    if (candidates.empty()) return clique;
    next = std::ranges::max(candidates, {}, [&](Vertex w) { return graph.degree(w); });
  }
}

}  // namespace

std::vector<std::vector<Vertex>> covering_cliques(const Instance& instance, Meter& meter) {
  std::vector<std::vector<Vertex>> cliques;
  std::vector<std::vector<std::size_t>> cliques_at(instance.order());
  std::vector<Vertex> covered_with(instance.order(), instance.order());
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (!instance.allows(v)) continue;
    const auto mark = [&](std::size_t clique) {
      for (const Vertex w : cliques[clique]) covered_with[w] = v;
      meter.spend(cliques[clique].size());
    };
    std::ranges::for_each(cliques_at[v], mark);
    for (const Vertex w : instance.graph.of(v)) {
      if (!instance.allows(w) || covered_with[w] == v) continue;
      cliques.push_back(clique_through(instance, {v, w}, meter));
      mark(cliques.size() - 1);
      for (const Vertex member : cliques.back()) cliques_at[member].push_back(cliques.size() - 1);
    }
  }
  return cliques;
}

}  // namespace dompat::methods::models
