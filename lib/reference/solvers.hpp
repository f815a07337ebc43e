// The solvers of Dransfeld, Künnemann, Redzic and Wunderlich, "Engineering Dominating Patterns".
// Each throws UsageError for a goal that it cannot answer, or if it is not part of this build.
// `goals` must outlive the solver.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "solver/solver.hpp"

namespace dompat::reference {

std::unique_ptr<Solver> make_proto(std::span<const Goal> goals);
std::unique_ptr<Solver> make_tailored(std::span<const Goal> goals);
std::unique_ptr<Solver> make_enumerate(std::span<const Goal> goals);
std::unique_ptr<Solver> make_sat(std::span<const Goal> goals);
std::unique_ptr<Solver> make_sat_ladder(std::span<const Goal> goals);

/// Runs the `cbc` command that the build found.
std::unique_ptr<Solver> make_ilp(std::span<const Goal> goals);
std::unique_ptr<Solver> make_ilp_on(const std::string& cbc_path, std::span<const Goal> goals);

}  // namespace dompat::reference
