#include "methods/problem/augment.hpp"

#include "graph/matching.hpp"

namespace dompat::methods {

bool augment(const Adjacency& graph, std::vector<Vertex>& pairs, std::size_t size, Meter& meter) {
  grow_matching(graph, pairs, size, [&](std::uint64_t work) {
    meter.spend(work);
    return true;
  });
  return pairs.size() >= size;
}

Vertex matching_number(const Adjacency& graph, Meter& meter) {
  std::vector<Vertex> pairs;
  augment(graph, pairs, graph.order() - graph.order() % 2, meter);
  return static_cast<Vertex>(pairs.size() / 2);
}

}  // namespace dompat::methods
