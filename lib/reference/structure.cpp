#include "reference/structure.hpp"

#include <array>

namespace dompat::reference {
namespace {

/// Walks from `start` for as long as there is an unseen neighbour.
void walk_from(const SmallGraph& graph, unsigned start, Mask& unseen, VertexOrder& walk) {
  for (Mask next = bit(start); next != 0; next = graph.rows[walk.back()] & unseen) {
    walk.push_back(lowest_bit(next));
    unseen &= ~bit(walk.back());
  }
}

}  // namespace

std::optional<Structure> structure_of(const SmallGraph& graph) {
  std::array<Mask, 3> of_degree{};
  for (unsigned v = 0; v < graph.order; ++v) {
    if (graph.degree(v) > 2) return std::nullopt;
    of_degree[graph.degree(v)] |= bit(v);
  }

  Structure structure;
  Mask unseen = graph.vertices();
  if (of_degree[1] == graph.vertices()) {
    while (unseen != 0) walk_from(graph, lowest_bit(unseen), unseen, structure.walk);
    return structure;
  }
  const Mask ends = of_degree[0] | of_degree[1];
  structure.kind = ends == 0 ? Structure::Kind::cycle : Structure::Kind::path;
  walk_from(graph, ends == 0 ? 0 : lowest_bit(ends), unseen, structure.walk);
  if (unseen != 0) return std::nullopt;
  return structure;
}

}  // namespace dompat::reference
