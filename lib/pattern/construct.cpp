#include "pattern/construct.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace dompat::construct {
namespace {

struct Named {
  std::string_view name;
  unsigned order;
  std::string_view edges;  ///< two digits and a space for each
};

constexpr std::array<Named, 8> named_graphs{{
    {"claw", 4, "01 02 03"},
    {"paw", 4, "01 12 02 03"},
    {"diamond", 4, "01 12 23 03 02"},
    {"bull", 5, "01 12 02 03 14"},
    {"net", 6, "01 12 02 03 14 25"},
    {"house", 5, "01 12 23 03 04 14"},
    {"gem", 5, "01 12 23 04 14 24 34"},
    {"petersen", 10, "01 12 23 34 04 05 16 27 38 49 57 79 69 68 58"},
}};

}  // namespace

TooLarge::TooLarge(std::uint64_t order)
    : UsageError("a pattern has at most " + std::to_string(max_pattern_order) + " vertices"),
      order_(order) {}

SmallGraph edgeless(std::uint64_t order) {
  if (order > max_pattern_order) throw TooLarge(order);
  return {.order = static_cast<unsigned>(order)};
}

SmallGraph from_edges(std::uint64_t order, std::span<const Edge> edges) {
  SmallGraph graph = edgeless(order);
  for (const Edge& edge : edges) graph.add_edge(edge.u, edge.v);
  return graph;
}

SmallGraph path(std::uint64_t order) {
  SmallGraph graph = edgeless(order);
  for (unsigned v = 1; v < graph.order; ++v) graph.add_edge(v - 1, v);
  return graph;
}

SmallGraph cycle(std::uint64_t order) {
  if (order < 3) throw UsageError("a cycle has at least 3 vertices");
  SmallGraph graph = path(order);
  graph.add_edge(0, graph.order - 1);
  return graph;
}

SmallGraph complement(SmallGraph graph) {
  for (unsigned v = 0; v < graph.order; ++v) graph.rows[v] ^= graph.vertices() ^ bit(v);
  return graph;
}

SmallGraph disjoint_union(const SmallGraph& first, const SmallGraph& second) {
  SmallGraph graph = edgeless(first.order + second.order);
  graph.rows = first.rows;
  for (unsigned v = 0; v < second.order; ++v) {
    graph.rows[first.order + v] = second.rows[v] << first.order;
  }
  return graph;
}

SmallGraph copies(std::uint64_t count, const SmallGraph& graph) {
  const unsigned order = edgeless(count * graph.order).order;
  SmallGraph result;
  while (result.order < order) result = disjoint_union(result, graph);
  return result;
}

std::optional<SmallGraph> named(std::string_view name) {
  for (const Named& entry : named_graphs) {
    if (entry.name != name) continue;
    SmallGraph graph = edgeless(entry.order);
    for (std::size_t at = 0; at < entry.edges.size(); at += 3) {
      graph.add_edge(entry.edges[at] - '0', entry.edges[at + 1] - '0');
    }
    return graph;
  }
  return std::nullopt;
}

std::vector<std::string_view> names() {
  std::vector<std::string_view> all(named_graphs.size());
  std::transform(named_graphs.begin(), named_graphs.end(), all.begin(),
                 [](const Named& entry) { return entry.name; });
  return all;
}

}  // namespace dompat::construct
