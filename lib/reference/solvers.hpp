// The solvers of Dransfeld, Künnemann, Redzic and Wunderlich, "Engineering Dominating Patterns".
// Each throws UsageError for a goal that it cannot answer. `goals` must outlive the solver.
#pragma once

#include <memory>
#include <span>

#include "solver/solver.hpp"

namespace dompat::reference {

std::unique_ptr<Solver> make_proto(std::span<const Goal> goals);

}  // namespace dompat::reference
