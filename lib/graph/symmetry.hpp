// Canonical forms and orbits, from nauty. Any thread may call these at any time.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dompat/graph.hpp"
#include "graph/small_graph.hpp"

namespace dompat {

struct Canonical {
  SmallGraph graph;  ///< equal for two inputs exactly when they are isomorphic
  /// Vertex i of `graph` is vertex original[i] of the input.
  std::array<unsigned char, max_pattern_order> original{};
};

Canonical canonical_form(const SmallGraph& input);

/// The least vertex of each vertex's orbit.
std::vector<Vertex> orbits(const SmallGraph& input);

/// The same for the automorphisms that keep `colours`, which has an entry for each vertex. Row v of
/// the open adjacency matrix starts at rows[v * stride] and holds u in bit u % 64 of word u / 64.
///
/// nauty can take exponential time, so it stops after `max_nodes` nodes of its search tree. The
/// result is then the orbits of the automorphisms found so far: finer than the truth, never
/// coarser.
std::vector<Vertex> orbits(Vertex order, const std::uint64_t* rows, std::size_t stride,
                           std::span<const unsigned> colours, std::uint64_t max_nodes);

}  // namespace dompat
