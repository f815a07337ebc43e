#pragma once

#include <vector>

#include "methods/problem/instance.hpp"

namespace dompat::methods {

/// Puts a match in the pattern's order: along the path or cycle, or pair by pair. `links` matters
/// only for a loose kind.
std::vector<Vertex> arranged(const Instance& instance, std::vector<Vertex> members,
                             std::vector<Edge> links = {});

}  // namespace dompat::methods
