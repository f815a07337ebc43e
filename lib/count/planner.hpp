#pragma once

#include <optional>
#include <vector>

#include "methods/elimination/decomposition.hpp"
#include "methods/problem/switches.hpp"
#include "methods/sweep/ordering.hpp"

namespace dompat::count {

/// The operations of an elimination, or of a sweep, which is one without joins.
struct Plan {
  std::vector<methods::Operation> operations;
  bool is_sweep = false;
  std::uint64_t cost = 0;  ///< a guess at the work

  /// Whether this is the one step in which its vertex adds to the size. An elimination introduces a
  /// vertex in many tables, but retires it in one.
  bool counts_vertex(const methods::Step& step) const { return is_sweep || step.retires != 0; }
};

/// Looks for the cheapest plan.
class Planner {
 public:
  /// `terms` is how many the polynomials will have, and `is_priced` whether a sweep bounds waste.
  Planner(const methods::Instance& instance, const methods::Switches& switches, Vertex terms,
          bool is_priced);

  /// Takes a part of the meter's budget. Returns whether it found a much better plan.
  bool improve(methods::Meter& meter);

  const std::optional<Plan>& best() const { return best_; }

 private:
  bool try_elimination(methods::Meter& meter);
  bool try_sweep(methods::Meter& meter);
  bool offer(Plan plan);

  const methods::Instance& instance_;
  const methods::Switches& switches_;
  Vertex terms_;
  bool is_priced_;
  methods::OrderSearch orders_;
  unsigned eliminations_ = 0;
  unsigned max_width_;
  // The work that has gone into each sort of plan.
  std::uint64_t on_eliminations_ = 0;
  std::uint64_t on_sweeps_ = 0;
  std::optional<Plan> best_;
};

}  // namespace dompat::count
