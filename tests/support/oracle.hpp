// The brute force that solvers are tested against. It looks at every vertex set of the target's
// size, prunes nothing, and shares no code with the library.
#pragma once

#include <vector>

#include "solver/solver.hpp"

namespace dompat::testing {

/// Vertices in ascending order.
using VertexSet = std::vector<Vertex>;

/// Every matching set, in lexicographic order. Costs about C(n, k) steps, for a host of any order.
std::vector<VertexSet> matching_sets(const Graph& host, const Goal& goal);

/// Stops at the first matching set.
bool has_match(const Graph& host, const Goal& goal);

}  // namespace dompat::testing
