#include "invariants/components.hpp"

#include <algorithm>

#include "methods/problem/pieces.hpp"

namespace dompat::invariants {
namespace {

constexpr Vertex max_unsplit_order = 16;

struct Component {
  Vertex order = 0;
  std::vector<Edge> edges;
};

/// Leaves out the isolated vertices. Each is numbered breadth first.
std::vector<Component> split_up(const Adjacency& graph) {
  std::vector<Component> components;
  std::vector<Vertex> number(graph.order(), no_vertex);
  for (const std::vector<Vertex>& piece : methods::pieces_of(graph)) {
    if (piece.size() == 1) continue;
    Component& component = components.emplace_back();
    for (const Vertex v : piece) {
      number[v] = component.order++;
      for (const Vertex w : graph.of(v)) {
        if (number[w] != no_vertex) component.edges.push_back({number[w], number[v]});
      }
    }
  }
  return components;
}

}  // namespace

void sum_over_components(Subject& graph, Inquiry& inquiry, void (*narrow)(Subject&, Inquiry&)) {
  if (graph.is_small() && graph.order() <= max_unsplit_order) return narrow(graph, inquiry);
  std::vector<Component> components = split_up(graph.lists());
  // If time runs out, it should be on the last.
  std::stable_sort(components.begin(), components.end(),
                   [](const Component& a, const Component& b) { return a.order < b.order; });
  std::int64_t least = graph.order();
  std::int64_t most = graph.order();
  for (const Component& component : components) least -= component.order - 1;
  const auto report = [&] {
    inquiry.at_least(least);
    inquiry.at_most(most);
  };
  report();
  for (const Component& component : components) {
    if (!inquiry.is_open()) return;
    inquiry.meter.spend(100 * component.edges.size());
    least -= 1;
    most -= component.order;
    Inquiry part{inquiry.meter,
                 std::max<std::int64_t>(1, inquiry.least - most),
                 std::min<std::int64_t>(component.order, inquiry.most - least),
                 inquiry.low - most,
                 inquiry.high - least,
                 inquiry.parameter};
    const auto add_part = [&] {
      least += part.least;
      most += part.most;
      report();
    };
    graph.part().load(GraphView(component.order, component.edges));
    try {
      if (part.is_open()) narrow(graph.part(), part);
    } catch (const methods::OutOfTime&) {
      add_part();
      throw;
    }
    add_part();
  }
}

}  // namespace dompat::invariants
