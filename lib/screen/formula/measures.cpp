#include "screen/formula/measures.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "screen/formula/facts.hpp"

namespace dompat {
namespace {

/// Generators give billions of such graphs, on which a branch for each edge would be mispredicted.
constexpr Vertex max_tiny_order = 16;

bool is_tiny(const GraphView& graph) {
  return graph.is_packed() && graph.order() <= max_tiny_order;
}

/// Calls visit(v, earlier) for each vertex, with its neighbour v - 1 - i in bit i of `earlier`.
template <class Visit>
void for_each_column(const GraphView& tiny, Visit visit) {
  const char* next = tiny.triangle();
  std::uint32_t bits = 0;
  for (Vertex v = 0, count = 0; v < tiny.order(); ++v) {
    for (; count < v; count += 6) bits = bits << 6U | static_cast<std::uint32_t>(*next++ - '?');
    count -= v;
    visit(v, bits >> count & ((1U << v) - 1));
  }
}

/// Bit i goes to the lowest bit of hexadecimal digit i.
std::uint64_t as_digits(std::uint64_t bits) {
  bits = (bits | bits << 24U) & 0x000000FF000000FFU;
  bits = (bits | bits << 12U) & 0x000F000F000F000FU;
  bits = (bits | bits << 6U) & 0x0303030303030303U;
  return (bits | bits << 3U) & 0x1111111111111111U;
}

/// In reverse order.
void count_tiny_degrees(const GraphView& tiny, std::vector<Vertex>& degrees) {
  std::uint64_t digits = 0;
  for_each_column(tiny, [&](Vertex /*v*/, std::uint32_t earlier) {
    const std::uint64_t ones = as_digits(earlier);
    digits = (digits + ones) << 4U | ones * 0x1111111111111111U >> 60U;
  });
  for (Vertex& degree : degrees) degree = std::exchange(digits, digits >> 4U) & 15U;
}

std::int64_t count_tiny_components(const GraphView& tiny) {
  std::array<std::uint32_t, max_tiny_order> components{};
  std::size_t count = 0;
  for_each_column(tiny, [&](Vertex /*v*/, std::uint32_t earlier) {
    std::uint32_t joined = 1;
    std::size_t apart = 0;
    for (std::size_t index = 0; index < count; ++index) {
      const bool touched = (components[index] & earlier) != 0;
      components[apart] = components[index] << 1U;
      joined |= touched ? components[apart] : 0;
      apart += touched ? 0 : 1;
    }
    components[apart] = joined;
    count = apart + 1;
  });
  return static_cast<std::int64_t>(count);
}

}  // namespace

Measurer::Measurer(const Formula& formula) {
  for (const Formula::Node& node : formula.nodes) {
    if (node.operation == Operation::measure) used_[static_cast<std::size_t>(node.constant)] = true;
  }
}

void Measurer::measure(const GraphView& graph, Measures& measures) {
  const auto set = [&](Measure measure, std::int64_t value) {
    if (uses(measure)) measures[static_cast<std::size_t>(measure)] = value;
  };
  set(Measure::order, graph.order());
  if (uses(Measure::edges)) set(Measure::edges, static_cast<std::int64_t>(graph.edge_count()));
  if (uses(Measure::components)) set(Measure::components, count_components(graph));
  if (!uses(Measure::min_degree) && !uses(Measure::max_degree)) return;
  by_vertex_.assign(graph.order(), 0);
  if (is_tiny(graph)) {
    count_tiny_degrees(graph, by_vertex_);
  } else {
    graph.for_each_edge([&](Vertex u, Vertex v) {
      ++by_vertex_[u];
      ++by_vertex_[v];
    });
  }
  const auto [least, most] = std::minmax_element(by_vertex_.begin(), by_vertex_.end());
  set(Measure::min_degree, by_vertex_.empty() ? Facts::none : *least);
  set(Measure::max_degree, by_vertex_.empty() ? Facts::none : *most);
}

std::int64_t Measurer::count_components(const GraphView& graph) {
  if (is_tiny(graph)) return count_tiny_components(graph);
  std::vector<Vertex>& parent = by_vertex_;
  parent.resize(graph.order());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root_of = [&](Vertex v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  std::int64_t components = graph.order();
  graph.for_each_edge([&](Vertex u, Vertex v) {
    const Vertex one = root_of(u);
    const Vertex other = root_of(v);
    parent[std::max(one, other)] = std::min(one, other);
    components -= one != other ? 1 : 0;
  });
  return components;
}

}  // namespace dompat
