#include "formats/geng/openings.hpp"

#include <algorithm>

namespace dompat::geng {
namespace {

Vertices neighbours_of(const NodeGraph& graph, Vertices set) {
  Vertices neighbours = 0;
  for (; set != 0; set &= set - 1) neighbours |= graph.rows[lowest_bit(set)];
  return neighbours;
}

}  // namespace

LeafRules::LeafRules(const GengArguments& arguments, unsigned order)
    : min_degree(std::max(arguments.min_degree, arguments.has_any("C") && order > 2 ? 2U : 0U)),
      max_degree(arguments.max_degree),
      connected(arguments.has_any("cC")),
      triangle_free(arguments.has_any("tb")),
      square_free(arguments.has_any("f")) {}

Openings::Openings(const NodeGraph& graph, const LeafRules& rules, Vertices avoided)
    : largest_degree_(bit_count(graph.rows[lowest_bit(graph.vertices)])),
      least_(largest_degree_),
      most_(rules.max_degree),
      usable_(graph.vertices & ~avoided) {
  const unsigned to_come = graph.order - graph.level;
  for (Vertices left = graph.vertices; left != 0; left &= left - 1) {
    const Vertices vertex = left & -left;
    const Vertices row = graph.rows[lowest_bit(left)];
    const unsigned degree = bit_count(row);
    if (degree == largest_degree_) of_largest_degree_ |= vertex;
    if (degree >= rules.max_degree) usable_ &= ~vertex;
    if (degree + to_come <= rules.min_degree) required_ |= vertex;
    if (rules.triangle_free) clashes_[lowest_bit(left)] = row;
    if (rules.square_free) clashes_[lowest_bit(left)] |= neighbours_of(graph, row);
  }
  if (to_come > 1) return;
  least_ = std::max(least_, rules.min_degree);
  if (rules.connected) find_components(graph);
}

void Openings::find_components(const NodeGraph& graph) {
  for (Vertices left = graph.vertices; left != 0;) {
    Vertices component = 0;
    for (Vertices fresh = left & -left; fresh != 0; fresh &= ~component) {
      component |= fresh;
      fresh = neighbours_of(graph, fresh);
    }
    components_[component_count_++] = component;
    left &= ~component;
  }
}

}  // namespace dompat::geng
