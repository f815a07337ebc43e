#include "methods/problem/transitivity.hpp"

#include <algorithm>
#include <vector>

#include "graph/symmetry.hpp"

namespace dompat::methods {

bool is_vertex_transitive(const Adjacency& graph, Meter& meter) {
  constexpr std::uint64_t max_nauty_nodes = 200;
  if (!graph.is_regular()) return false;
  const Vertex order = graph.order();
  const std::size_t words = (order + 63) / 64;
  std::vector<std::uint64_t> rows(order * words);
  for (Vertex v = 0; v < order; ++v) {
    for (const Vertex w : graph.of(v)) rows[v * words + w / 64] |= std::uint64_t{1} << w % 64;
  }
  const std::vector<Vertex> least =
      orbits(order, rows.data(), words, std::vector<unsigned>(order), max_nauty_nodes);
  meter.spend(50 * std::uint64_t{order} * order);
  return std::ranges::count(least, 0U) == order;
}

}  // namespace dompat::methods
