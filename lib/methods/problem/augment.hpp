#pragma once

#include <vector>

#include "graph/adjacency.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods {

/// Grows a matching, given pair by pair, to `size` vertices without losing any that it has.
/// Returns false if the graph has no matching that large.
bool augment(const Adjacency& graph, std::vector<Vertex>& pairs, std::size_t size, Meter& meter);

/// In edges.
Vertex matching_number(const Adjacency& graph, Meter& meter);

}  // namespace dompat::methods
