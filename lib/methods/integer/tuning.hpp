// The tuned numbers of branch and cut. None changes an answer. Work is in units of about a
// nanosecond.
#pragma once

#include <cstddef>
#include <cstdint>

namespace dompat::methods::integer::tuning {

/// Values closer than this count as equal. Clp's own tolerance is a hundredth of it.
inline constexpr double tolerance = 1e-5;

constexpr bool is_fractional(double value) {
  return value > tolerance && value < 1 - tolerance;
}

// Models.

/// A vertex with more possible pairs gets a column that stands for them all.
inline constexpr std::size_t max_listed_pairs = 12;
/// Each arc carries this much more in the search for a cut, so that cuts with few arcs are found.
inline constexpr double creeping_flow = 0.003;
/// An arc with more room than this carries more than the creeping flow.
inline constexpr double wide_room = 0.02;
/// A node with less of a value seldom has a violated cut around it.
inline constexpr double min_cut_node_value = 0.3;

// Presolve.

/// Rows or columns that are compared with one other, which keeps a pass linear.
inline constexpr std::size_t max_compared = 400;
inline constexpr unsigned probing_passes = 4;
inline constexpr std::uint64_t probing_work_per_cell = 400;
/// Another pass follows one that decided a column in so many.
inline constexpr std::size_t columns_per_gain = 500;

// What Clp takes, as measured.

inline constexpr std::uint64_t new_simplex_work = 50'000;
inline constexpr std::uint64_t solve_work = 10'000;
inline constexpr std::uint64_t solve_work_per_line = 100;  ///< a row or a column
inline constexpr std::uint64_t solve_work_per_cell = 10;
inline constexpr double pivot_work = 280;  ///< for the square root of the cells
inline constexpr std::size_t bytes_per_cell = 128;
inline constexpr std::size_t bytes_per_line = 512;
inline constexpr std::size_t bytes_per_factor_cell = 64;
inline constexpr std::size_t bytes_per_model_cell = 48;

/// Clp's tolerances are absolute, so the costs are scaled up to make room for their perturbation.
inline constexpr double cost_scale = 1024;
/// The perturbation of one cost, and of all together.
inline constexpr double max_perturbation = 1e-4;
inline constexpr double max_total_perturbation = 0.1;

/// Far enough along a ray to pass any limit, even where the rows are only just infeasible.
inline constexpr double ray_length = 1e9;

// Cuts.

inline constexpr double max_cut_row_surplus = 0.6;
inline constexpr double min_violation = 0.05;
/// Larger factors and longer rows slow every later pivot more than they raise the bound.
inline constexpr std::int32_t max_cut_factor = 10;
inline constexpr std::size_t max_cut_cells = 200;
inline constexpr std::size_t max_sum_terms = 100;
/// Losses that differ by less than one part in so many count as equal.
inline constexpr double loss_grades = 16;
/// The root stops cutting when so many rounds have closed less than this part of the gap.
inline constexpr std::size_t stall_rounds = 3;
inline constexpr double stall_part = 0.05;
/// A cut goes after so many looks at which it had a surplus.
inline constexpr unsigned root_idle_patience = 1;
inline constexpr unsigned tree_idle_patience = 2;

// The tree.

/// Presolve starts again once this percentage of the columns is fixed.
inline constexpr std::size_t restart_percent = 30;
inline constexpr int max_solves_per_node = 6;
inline constexpr std::uint64_t nodes_per_rounding = 4;
inline constexpr std::uint64_t nodes_per_row_review = 16;
/// Strong branching: the columns that a node tries out, and each try's work for a byte of Clp's.
inline constexpr int max_trials = 4;
inline constexpr std::uint64_t trial_work_per_byte = 2;
/// A tree's work in one round, at least, and for a byte that its turn must bring into the cache.
inline constexpr std::uint64_t least_round_work = 5'000'000;
inline constexpr std::uint64_t round_work_per_byte = 10;

// Neighbourhoods.

/// A smaller programme is solved by its tree as soon, and deeper nesting multiplies the work.
inline constexpr std::uint32_t min_neighbourhood_width = 61;
inline constexpr unsigned max_neighbourhood_depth = 2;
inline constexpr std::size_t neighbourhood_cut_rounds = 3;
inline constexpr std::uint64_t least_neighbourhood_work = 2'000'000;
/// Their share is this many times the proof's work, over two more than their failures on end.
inline constexpr std::uint64_t neighbourhood_share = 4;
/// The first one fixes this part of the relaxation's sum, or else all its whole columns.
inline constexpr double first_fixed_part = 0.3;
/// The later ones free regions of so many ones, which presolve can then part.
inline constexpr unsigned region_ones = 100;

}  // namespace dompat::methods::integer::tuning
