#pragma once

#include "solver/solver.hpp"

namespace dompat::engine {

/// See Solver::list_large_copies.
Answer list_large_copies(const GraphView& host, const Question& question, unsigned index,
                         const Deadline& deadline, const CopyVisitor& visit);

}  // namespace dompat::engine
