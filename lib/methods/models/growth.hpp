#pragma once

#include <optional>
#include <span>
#include <vector>

#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods::models {

/// Grows a connected set, an induced tree or an induced path until it is a match, by the vertices
/// with the largest values first, and then prunes it. If the values are 1 on a match and 0
/// elsewhere, the result lies within that match. Otherwise a tree or path may get stuck.
std::optional<std::vector<Vertex>> grow_match(const Instance& instance,
                                              std::span<const double> values, Meter& meter);

}  // namespace dompat::methods::models
