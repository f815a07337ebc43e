#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "graph/adjacency.hpp"

namespace dompat {

/// Is told of each bit of work, in units of about a nanosecond, and returns whether to go on.
using WorkListener = std::function<bool(std::uint64_t)>;

/// Grows a matching, given pair by pair, until it has `size` vertices or is a largest one. No
/// vertex leaves it. Returns false if the listener stopped it.
bool grow_matching(const Adjacency& graph, std::vector<Vertex>& pairs, std::size_t size,
                   const WorkListener& may_go_on);

}  // namespace dompat
