// The numbers that decide how copies are counted and listed. None changes a count or a set of
// copies. Work is counted, in units of about a nanosecond.
#pragma once

#include <cstddef>
#include <cstdint>

namespace dompat::count::tuning {

/// Up to this order, a truth table is the quickest way to the minimal sets of even one size.
inline constexpr unsigned max_order_for_minimal_truth = 13;

// The search and the tables take turns. The search starts a member afresh in each.

/// In multiples of Switches::first_turn: about the tables' set-up on a hundred vertices.
inline constexpr std::uint64_t first_turn = 4;
/// It grows by one such multiple for so many vertices and edges.
inline constexpr std::uint64_t graph_size_per_turn = 400;
/// It is so much longer in a dense host, and for few vertices, where the search nearly always wins.
inline constexpr std::uint64_t search_favour = 32;
/// Long strides keep the work that is done again small.
inline constexpr std::uint64_t turn_growth = 4;
/// For more members than this, the dominator search is likelier to win than the member search.
inline constexpr unsigned max_members_searched = 2;
/// The less likely of the two gets this part of a turn.
inline constexpr std::uint64_t underdog_part = 4;

/// Tables that are expected to end within so many of the search's turns get twice its work, and
/// others a quarter.
inline constexpr std::uint64_t promising_turns = 16;
inline constexpr std::uint64_t promising_quarters = 8;
inline constexpr std::uint64_t doubtful_quarters = 1;

// Plans.

/// Wider tables would not fit into memory, unless most states die of their waste.
inline constexpr unsigned max_sweep_width = 21;
inline constexpr unsigned max_elimination_width = 15;
/// Of a state in a step, and of each of its terms.
inline constexpr std::uint64_t state_work = 40;
inline constexpr std::uint64_t term_work = 2;
/// How the states grow with each slot, in quarters: usually, where waste kills most of them, and
/// for the pairs of a join.
inline constexpr std::uint64_t usual_growth = 9;
inline constexpr std::uint64_t priced_growth = 7;
inline constexpr std::uint64_t join_growth = 15;
/// Looking for better plans takes this part of the work that the best one is expected to.
inline constexpr std::uint64_t planning_part = 8;
/// Waste kills few states unless the sizes are close to the minimum.
inline constexpr unsigned max_priced_sizes = 3;

// Lists.

/// A search that finds copies with so many vertices in all is productive.
inline constexpr std::size_t max_held_vertices = std::size_t{1} << 20U;
/// It may stall later, so promising tables get turns up to this length before it takes over.
inline constexpr std::uint64_t productive_patience = 250'000'000;

}  // namespace dompat::count::tuning
