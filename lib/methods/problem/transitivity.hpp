#pragma once

#include "graph/adjacency.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods {

/// May miss it, as nauty's effort is limited.
bool is_vertex_transitive(const Adjacency& graph, Meter& meter);

}  // namespace dompat::methods
