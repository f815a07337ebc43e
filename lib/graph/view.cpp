#include "graph/view.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "graph/inline_bit_count.hpp"

namespace dompat {

std::uint64_t GraphView::edge_count() const {
  if (!is_packed()) return edges_.size();
  const std::uint64_t pairs = pair_count(order_);
  const std::uint64_t whole_bytes = pairs / 6;
  std::uint64_t count = 0;
  std::uint64_t byte = 0;
  for (; byte + 8 <= whole_bytes; byte += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, triangle_ + byte, sizeof word);
    count += inline_bit_count(word - 0x3f3f3f3f3f3f3f3fU);
  }
  // At most eight sextets remain. Without a popcount instruction, one count is far cheaper than
  // eight.
  std::uint64_t rest = 0;
  for (; byte * 6 < pairs; ++byte) rest = rest << 6U | static_cast<unsigned>(triangle_[byte] - '?');
  return count + inline_bit_count(rest >> (byte * 6 - pairs));
}

Graph GraphView::to_graph() const {
  std::vector<Edge> edges;
  for_each_edge([&](Vertex u, Vertex v) { edges.push_back({u, v}); });
  return {order_, std::move(edges)};
}

std::size_t simplify(std::vector<Edge>& edges) {
  const std::size_t before = edges.size();
  for (Edge& edge : edges) {
    if (edge.u > edge.v) std::swap(edge.u, edge.v);
  }
  const auto by_column = [](const Edge& a, const Edge& b) {
    return (std::uint64_t{a.v} << 32U | a.u) < (std::uint64_t{b.v} << 32U | b.u);
  };
  if (!std::is_sorted(edges.begin(), edges.end(), by_column)) {
    std::sort(edges.begin(), edges.end(), by_column);
  }
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  std::erase_if(edges, [](const Edge& edge) { return edge.u == edge.v; });
  return before - edges.size();
}

}  // namespace dompat
