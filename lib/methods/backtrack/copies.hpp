#pragma once

#include "methods/backtrack/embedding.hpp"
#include "methods/backtrack/vertex_sets.hpp"
#include "methods/problem/traits.hpp"

namespace dompat::methods {

// Each visits every matching vertex set once, as a witness, and returns what visit_sets does.

bool visit_copies(const Adjacency& pattern, const Adjacency& host, Placement placement,
                  Meter& meter, const SetVisitor& visit);

/// `family` is any, total, paired, connected or tree.
bool visit_family(Kind family, Vertex size, const Adjacency& host, bool dominating, Meter& meter,
                  const SetVisitor& visit);

}  // namespace dompat::methods
