#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "solver/solver.hpp"

namespace dompat {

struct NamedSolver {
  std::string name;
  std::unique_ptr<Solver> solver;
};

/// A solver that puts each question to all of `solvers` at once, and throws Error if two answers
/// differ or a witness is false. It is undecided unless they all finish. Witnesses and lists are
/// those of the first. `goals` must outlive it.
std::unique_ptr<Solver> make_cross_check(std::vector<NamedSolver> solvers,
                                         std::span<const Goal> goals);

}  // namespace dompat
