#include "invariants/clique_search.hpp"
#include "invariants/components.hpp"
#include "invariants/degree_order.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

/// An independent set is what a vertex cover leaves. Put a triangle on each edge: a vertex cover
/// then dominates, and a dominating set can swap each new vertex for an end of its edge.
Reduction as_vertex_cover(const GraphView& connected) {
  Reduction reduction{.order = connected.order(), .offset = connected.order(), .sign = -1};
  connected.for_each_edge([&](Vertex u, Vertex v) {
    const Vertex tip = reduction.add_vertex();
    reduction.edges.insert(reduction.edges.end(), {{u, v}, {u, tip}, {v, tip}});
  });
  return reduction;
}

Vertex greedy_independent_set(const Adjacency& graph, const std::vector<Vertex>& order) {
  std::vector<bool> blocked(graph.order());
  Vertex size = 0;
  for (const Vertex v : order) {
    if (blocked[v]) continue;
    ++size;
    for (const Vertex w : graph.of(v)) blocked[w] = true;
  }
  return size;
}

/// Where colourings of the complement bound it well, the search for a clique there is quicker than
/// the engine.
bool suits_clique_search(const Adjacency& graph) {
  constexpr std::size_t least_mean_degree = 5;
  constexpr std::size_t most_vertices_per_degree = 64;  // The matrix is then as large as the lists.
  const std::size_t degree = 2 * graph.edge_count() / graph.order();
  return degree >= least_mean_degree && graph.order() <= most_vertices_per_degree * degree;
}

void independence_of_component(Subject& graph, Inquiry& inquiry) {
  if (graph.is_small()) {
    CliqueSearch search(graph);
    search.complement();
    return search.settle(inquiry);
  }
  const Adjacency& lists = graph.lists();
  const std::vector<Vertex> order = by_rising_degree(lists);
  inquiry.at_least(greedy_independent_set(lists, order));
  // The set misses an end of each matched edge, and by Kőnig's theorem no more if it is bipartite.
  inquiry.at_most(graph.order() - matching_number(graph, inquiry.meter));
  if (is_bipartite(graph)) return inquiry.exactly(inquiry.most);
  if (!inquiry.is_open()) return;
  if (suits_clique_search(lists)) {
    std::vector<Vertex> rank(graph.order());
    for (Vertex index = 0; index < graph.order(); ++index) rank[order[index]] = index;
    CliqueSearch search(graph.order(), graph.memory());
    graph.view().for_each_edge([&](Vertex u, Vertex v) { search.add_edge(rank[u], rank[v]); });
    search.complement();
    search.settle(inquiry);
  } else if (3 * lists.edge_count() <= Reduction::max_edges) {
    graph.solver().narrow(as_vertex_cover(graph.view()), inquiry);
  }
}

}  // namespace

void independence_number(Subject& graph, Inquiry& inquiry) {
  sum_over_components(graph, inquiry, independence_of_component);
}

}  // namespace dompat::invariants
