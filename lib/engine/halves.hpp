#pragma once

#include "engine/schedule.hpp"

namespace dompat::engine {

/// In a bipartite graph, a set is total exactly if its part of each side dominates the other side.
/// Those are two separate problems, each with about the square root of the effort. Their minima add
/// up to that of `total`, and twice the larger one bounds a matching. Null for other questions.
std::unique_ptr<methods::Method> make_halves(const Resources& resources,
                                             const methods::Instance& instance);

}  // namespace dompat::engine
