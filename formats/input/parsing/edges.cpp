#include "formats/input/parsing/edges.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace dompat::input {

void EdgeCollector::check_count(std::size_t count) const {
  if (count < limit_) return;
  throw InputError("the graph lists more than the limit of " + std::to_string(limit_) +
                   " edges (a quarter of --max-record-bytes)");
}

void EdgeCollector::renumber(std::span<const Vertex> image) {
  for (Edge& edge : edges_) edge = {image[edge.u], image[edge.v]};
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

ParsedGraph EdgeCollector::take(Vertex order) {
  ParsedGraph graph{.order = order, .edges = {}};
  const std::vector<Edge> downwards = split_by_direction(graph.dropped_edges);
  if (!downwards.empty() && downwards != edges_) {
    edges_.insert(edges_.end(), downwards.begin(), downwards.end());
    graph.dropped_edges += simplify(edges_);
  }
  graph.edges = std::exchange(edges_, {});
  return graph;
}

ParsedGraph EdgeCollector::take_symmetric(Vertex order, unsigned first) {
  ParsedGraph graph{.order = order, .edges = {}};
  const auto name = [&](Vertex v) { return std::to_string(std::uint64_t{v} + first); };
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
  throw InputError("the graph is not symmetric: vertex " + name(alone.u) + " has the neighbour " +
                   name(alone.v) + ", but " + name(alone.v) + " does not have " + name(alone.u));
}

}  // namespace dompat::input
