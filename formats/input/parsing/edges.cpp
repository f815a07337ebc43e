#include "formats/input/parsing/edges.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace dompat::input {

void check_edge_count(std::size_t count, const InputOptions& options) {
  const std::uint64_t limit = options.max_record_bytes / 4;
  if (count < limit) return;
  throw InputError("the graph lists more than the limit of " + std::to_string(limit) +
                   " edges (a quarter of --max-record-bytes)");
}

void EdgeCollector::renumber(std::span<const Vertex> image) {
  for (Edge& edge : edges_) edge = {image[edge.u], image[edge.v]};
}

void EdgeCollector::count_from_0(Vertex order, unsigned& first) {
  const auto occurs = [&](Vertex vertex) {
    return std::any_of(edges_.begin(), edges_.end(),
                       [&](Edge edge) { return edge.u == vertex || edge.v == vertex; });
  };
  const bool has_first = occurs(0);
  const bool has_last = occurs(order);
  if (has_first && has_last) {
    throw InputError("a graph of " + std::to_string(order) + " vertices cannot have both 0 and " +
                     std::to_string(order));
  }
  if (has_first || has_last) first = has_last ? 1 : 0;
  for (Edge& edge : edges_) edge = {edge.u - first, edge.v - first};
}

ParsedGraph EdgeCollector::take_lists(Vertex order, std::uint64_t first, bool upwards_only) {
  const auto all = [&](auto test) { return std::all_of(edges_.begin(), edges_.end(), test); };
  const bool is_triangle = all([](Edge edge) { return edge.u <= edge.v; }) ||
                           (!upwards_only && all([](Edge edge) { return edge.u >= edge.v; }));
  return is_triangle ? take(order, first) : take_symmetric(order, first);
}

std::vector<Edge> EdgeCollector::split_by_direction(std::uint64_t& dropped) {
  const auto runs_down = [](const Edge& edge) { return edge.u > edge.v; };
  std::vector<Edge> downwards;
  downwards.reserve(std::count_if(edges_.begin(), edges_.end(), runs_down));
  std::copy_if(edges_.begin(), edges_.end(), std::back_inserter(downwards), runs_down);
  std::erase_if(edges_, runs_down);
  dropped = simplify(edges_);
  const std::size_t repeats = simplify(downwards);
  if (edges_ != downwards) dropped += repeats;
  return downwards;
}

ParsedGraph EdgeCollector::take(Vertex order, std::uint64_t first) {
  ParsedGraph graph{.order = order, .edges = {}, .first_name = first};
  const std::vector<Edge> downwards = split_by_direction(graph.dropped_edges);
  if (!downwards.empty() && downwards != edges_) {
    edges_.insert(edges_.end(), downwards.begin(), downwards.end());
    graph.dropped_edges += simplify(edges_);
  }
  graph.edges = std::exchange(edges_, {});
  return graph;
}

ParsedGraph EdgeCollector::take_matrix(Vertex order) {
  ParsedGraph graph = take_symmetric(order, 1);
  graph.first_name = 0;
  return graph;
}

ParsedGraph EdgeCollector::take_symmetric(Vertex order, std::uint64_t first) {
  ParsedGraph graph{.order = order, .edges = {}, .first_name = first};
  const auto name = [&](Vertex v) { return std::to_string(first + v); };
  for (const Edge edge : edges_) {
    if (edge.v < order) continue;
    edges_.clear();
    throw InputError("vertex " + name(edge.u) + " has the neighbour " + name(edge.v) +
                     ", but the graph has " + std::to_string(order) + " vertices");
  }
  const std::vector<Edge> downwards = split_by_direction(graph.dropped_edges);
  graph.edges = std::exchange(edges_, {});
  const auto [up, down] =
      std::mismatch(graph.edges.begin(), graph.edges.end(), downwards.begin(), downwards.end());
  if (up == graph.edges.end() && down == downwards.end()) return graph;
  const bool up_is_alone =
      down == downwards.end() ||
      (up != graph.edges.end() && std::pair(up->v, up->u) < std::pair(down->v, down->u));
  const Edge alone = up_is_alone ? *up : Edge{down->v, down->u};
  throw InputError("the graph is not symmetric, so directed or damaged: vertex " + name(alone.u) +
                   " has the neighbour " + name(alone.v) + ", but " + name(alone.v) +
                   " does not have " + name(alone.u));
}

}  // namespace dompat::input
