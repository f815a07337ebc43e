#pragma once

#include <vector>

#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods::models {

/// Maximal cliques among the allowed vertices, found greedily, that hold each edge between those.
std::vector<std::vector<Vertex>> covering_cliques(const Instance& instance, Meter& meter);

}  // namespace dompat::methods::models
