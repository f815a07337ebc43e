// With the vertices by falling degree, a clique lies among the earlier neighbours of its last one.
// Those are at most sqrt(2m), so their matrix is no larger than the graph.
#include "invariants/clique_search.hpp"
#include "invariants/degree_order.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

/// For each vertex in that order, its earlier neighbours in the same numbering, ascending.
using EarlierNeighbours = std::vector<std::vector<Vertex>>;

EarlierNeighbours earlier_neighbours(const Adjacency& graph) {
  std::vector<Vertex> vertices = by_rising_degree(graph);
  std::reverse(vertices.begin(), vertices.end());
  std::vector<Vertex> rank(graph.order());
  for (Vertex index = 0; index < graph.order(); ++index) rank[vertices[index]] = index;
  EarlierNeighbours earlier(graph.order());
  for (const Vertex v : vertices) {
    for (const Vertex w : graph.of(v)) {
      if (rank[w] > rank[v]) earlier[rank[w]].push_back(rank[v]);
    }
  }
  return earlier;
}

/// A greedy clique from below, and a greedy colouring from above.
void bound_greedily(const EarlierNeighbours& earlier, Inquiry& inquiry) {
  std::vector<Vertex> colour(earlier.size());
  std::vector<Vertex> barred_for(earlier.size(), no_vertex);
  std::vector<Vertex> clique;
  for (Vertex v = 0; v < earlier.size(); ++v) {
    for (const Vertex u : earlier[v]) barred_for[colour[u]] = v;
    while (barred_for[colour[v]] == v) ++colour[v];
    if (std::ranges::includes(earlier[v], clique)) clique.push_back(v);
  }
  inquiry.at_least(std::ssize(clique));
  inquiry.at_most(std::int64_t{*std::max_element(colour.begin(), colour.end())} + 1);
}

}  // namespace

void clique_number(Subject& graph, Inquiry& inquiry) {
  if (graph.is_small()) return CliqueSearch(graph).settle(inquiry);
  const EarlierNeighbours earlier = earlier_neighbours(graph.lists());
  bound_greedily(earlier, inquiry);
  std::vector<Vertex> place(graph.order(), no_vertex);
  for (const std::vector<Vertex>& near : earlier) {
    if (!inquiry.is_open()) return;
    if (std::ssize(near) < inquiry.floor()) continue;
    CliqueSearch search(static_cast<Vertex>(near.size()), graph.memory());
    for (Vertex index = 0; index < near.size(); ++index) {
      place[near[index]] = index;
      inquiry.meter.spend(50 + earlier[near[index]].size());
      for (const Vertex u : earlier[near[index]]) {
        if (place[u] != no_vertex) search.add_edge(place[u], index);
      }
    }
    for (const Vertex u : near) place[u] = no_vertex;
    search.raise(inquiry, 1);
  }
  if (inquiry.is_open()) inquiry.at_most(inquiry.floor());
}

}  // namespace dompat::invariants
