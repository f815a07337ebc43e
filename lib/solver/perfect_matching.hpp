#pragma once

#include "dompat/answer.hpp"
#include "dompat/graph.hpp"
#include "solver/deadline.hpp"

namespace dompat {

/// For the checker, which trusts no search: a yes rests on pairs that have been verified.
Answer has_perfect_matching(const Graph& graph, const Deadline& deadline);

}  // namespace dompat
