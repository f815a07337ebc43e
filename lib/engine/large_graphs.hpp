#pragma once

#include "graph/view.hpp"
#include "solver/deadline.hpp"
#include "solver/question.hpp"
#include "solver/statistics.hpp"

namespace dompat::engine {

/// Tries the large members of a pattern of no special kind in turn, since they share nothing.
Decision embed_large_members(const GraphView& host, const Question& question,
                             const Deadline& deadline, Statistics& statistics, Witness& match);

}  // namespace dompat::engine
