// Reductions for the connected kinds. The graph must be connected, and have no match of one vertex.
#pragma once

#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods {

/// Draws conclusions from the vertices that are decided. With `minimises` it also rules out
/// vertices that a smallest path, tree or connected set can do without. Returns false if no match
/// is left.
bool apply_link_rules(Instance& instance, bool minimises, Meter& meter);

}  // namespace dompat::methods
