// The diameter and the radius are the largest and the least eccentricity.
#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

enum class Extreme : unsigned char { least, largest };

std::int64_t extreme_of(Extreme extreme, std::int64_t a, std::int64_t b) {
  return extreme == Extreme::least ? std::min(a, b) : std::max(a, b);
}

std::int64_t eccentricity(const WordGraph& graph, Vertex v) {
  std::int64_t distance = 0;
  WordGraph::Set layer;
  layer.add(v);
  for (WordGraph::Set far = graph.vertices() - layer; !far.empty(); far -= layer, ++distance) {
    layer = graph.neighbours_of(layer) & far;
    if (layer.empty()) return infinite;
  }
  return distance;
}

/// Fills in the distances from `root`, and returns the largest.
std::int64_t measure_from(const Adjacency& graph, Vertex root, std::vector<Vertex>& distance) {
  distance.assign(graph.order(), no_vertex);
  distance[root] = 0;
  std::vector<Vertex> queue{root};
  queue.reserve(graph.order());
  for (std::size_t next = 0; next < queue.size() && queue.size() < graph.order(); ++next) {
    for (const Vertex w : graph.of(queue[next])) {
      if (distance[w] != no_vertex) continue;
      distance[w] = distance[queue[next]] + 1;
      queue.push_back(w);
    }
  }
  return queue.size() < graph.order() ? infinite : distance[queue.back()];
}

/// At distance d from a vertex of eccentricity e, the eccentricity is from max(d, e - d) to e + d.
/// Searches from the likeliest centre and the likeliest rim in turn soon make these bounds meet,
/// unless all vertices are alike.
void bound_eccentricities(const Adjacency& graph, Extreme extreme, Inquiry& inquiry) {
  std::vector<std::int64_t> lower(graph.order(), 0);
  std::vector<std::int64_t> upper(graph.order(), infinite);
  std::vector<Vertex> distance;
  Vertex root = 0;
  for (bool to_rim = true; inquiry.is_open(); to_rim = !to_rim) {
    inquiry.meter.spend(8 * (graph.order() + graph.edge_count()));
    const std::int64_t reach = measure_from(graph, root, distance);
    if (reach == infinite) return inquiry.exactly(infinite);
    const auto promise = [&](Vertex v) {
      return std::pair(to_rim ? upper[v] : -lower[v], to_rim ? distance[v] : graph.degree(v));
    };
    std::int64_t least = reach;
    std::int64_t most = reach;
    root = no_vertex;
    for (Vertex v = 0; v < graph.order(); ++v) {
      lower[v] = std::max({lower[v], std::int64_t{distance[v]}, reach - distance[v]});
      upper[v] = std::min(upper[v], reach + distance[v]);
      least = extreme_of(extreme, least, lower[v]);
      most = extreme_of(extreme, most, upper[v]);
      if (lower[v] < upper[v] && (root == no_vertex || promise(v) > promise(root))) root = v;
    }
    inquiry.at_least(least);
    inquiry.at_most(most);
  }
}

void extreme_eccentricity(Subject& graph, Extreme extreme, Inquiry& inquiry) {
  if (!graph.is_small()) return bound_eccentricities(graph.lists(), extreme, inquiry);
  std::int64_t value = eccentricity(graph.bits(), 0);
  for (Vertex v = 1; v < graph.order() && value != infinite; ++v) {
    value = extreme_of(extreme, value, eccentricity(graph.bits(), v));
  }
  inquiry.exactly(value);
}

}  // namespace

void diameter(Subject& graph, Inquiry& inquiry) {
  extreme_eccentricity(graph, Extreme::largest, inquiry);
}

void radius(Subject& graph, Inquiry& inquiry) {
  extreme_eccentricity(graph, Extreme::least, inquiry);
}

}  // namespace dompat::invariants
