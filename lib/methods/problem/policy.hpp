// Every number that decides which method works on a question, and for how long. None changes an
// answer. Work is counted, in units of about a nanosecond.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "dompat/graph.hpp"
#include "graph/small_graph.hpp"

namespace dompat::methods::policy {

// Before the schedule.

/// The work of a question that a table answers.
inline constexpr std::uint64_t least_work = 20;
/// In ranges of up to so many vertices, no method of the schedule can repay its set-up.
inline constexpr Vertex max_plain_range = 8;
/// The fixed-size search settles sizes up to this one in less time than the bitset search needs to
/// load a small host. It pays where such a match is likely: from a density of about 1/3.
inline constexpr Vertex max_tiny_order = 3;
inline constexpr Vertex max_tiny_match_host = 32;
constexpr bool expects_tiny_match(std::uint64_t order, std::uint64_t edges) {
  return 6 * edges >= order * order;
}
/// In first turns: the bitset search works alone for about as long as the others need to start.
inline constexpr std::uint64_t first_descent = 4;

/// The fixed-size search's first look at a range, size by size.
struct Look {
  Vertex max_sure_order = 0;  ///< these sizes are searched at any cost,
  Vertex max_order = 0;       ///< and the others
  std::uint64_t work = 0;     ///< with this between them
  unsigned max_tries = 1;     ///< one size has no more than this part of it
};
inline constexpr Look tiny_look{max_tiny_order, max_tiny_order};
/// About the work of setting up the schedule.
inline constexpr Look look_for_minimum{0, max_pattern_order, 200'000};
/// Matches abound a few sizes above those that are hard to refute.
inline constexpr Look look_for_any{0, max_pattern_order, 80'000, 8};
/// In a dense host small sizes must be refuted, and no other method is as good at that.
inline constexpr Look dense_look{7, 11, 300'000'000};
/// The search on a matrix beats the bitset search on a plain pattern beyond one word. In a dense
/// host it does so a little sooner, for a minimum or up to that many vertices.
inline constexpr Vertex max_plain_bitset_host = 64;
inline constexpr Vertex min_matrix_host = 60;
inline constexpr Vertex max_matrix_order = 8;
/// In any dense host, the word search finds such a path or cycle as soon.
inline constexpr Vertex max_short_line = 5;
/// Up to this order, the word search mostly needs no longer than counting the edges.
inline constexpr Vertex max_hurried_host = 32;

/// Whether each chosen vertex rules out many others, and no separator is small.
constexpr bool is_dense(std::uint64_t order, std::uint64_t edges) {
  return 2 * edges >= std::max(6 * order, order * order / 16);
}

// A first turn, in multiples of Switches::first_turn. It must pay for the method's set-up.

inline constexpr std::uint64_t local_first_turn = 1;
inline constexpr std::uint64_t deepening_first_turn = 1;
inline constexpr std::uint64_t descent_first_turn = 4;
inline constexpr std::uint64_t elimination_first_turn = 2;      ///< a decomposition
inline constexpr std::uint64_t sweep_first_turn = 4;            ///< prices and an order
inline constexpr std::uint64_t clauses_first_turn = 4;          ///< the formula
inline constexpr std::uint64_t averaging_first_turn = 8;        ///< the orbits and an order
inline constexpr std::uint64_t halves_first_turn = 16;          ///< two schedules
inline constexpr std::uint64_t linear_first_turn = 24;          ///< the first optimum
inline constexpr std::uint64_t branch_and_cut_first_turn = 64;  ///< presolve and the first optima
/// A first turn grows by its own length for so many vertices and edges.
inline constexpr std::uint64_t graph_size_per_turn = 1000;

// Threads.

/// In first turns. Until then each turn sees what the one before it found, which suits easy graphs.
inline constexpr std::uint64_t turns_before_rounds = 200;
/// The bitset search: a lane's work in one round, in first turns, and how many such it must have
/// spent for each lane that it opens. Lanes cost nothing in a refutation, but delay a good match.
inline constexpr std::uint64_t lane_turn = 4;
inline constexpr std::uint64_t turns_for_each_lane = 16;
inline constexpr std::uint64_t max_lanes = 128;
/// The critical path is computed for so many cores, and with this work for them to meet.
inline constexpr std::uint64_t design_cores = 64;
inline constexpr std::uint64_t barrier_work = 5'000;

// A branch and bound that has become long is cut into a Forest. Work is in Switches::first_turn.

inline constexpr std::uint64_t turns_per_tree = 40;   ///< it gains a tree for so much work
inline constexpr std::uint64_t turns_per_round = 20;  ///< for each tree; far above a cache refill
inline constexpr std::uint64_t rounds_per_tree = 40;  ///< or for so many, in branch and cut
inline constexpr std::uint64_t max_trees = 128;       ///< two for each of design_cores

// Memory: a method may fill Switches::memory_bytes divided by its number here. The two sweeps take
// two fifths more for their origins, and the clauses as much again for what they learn.

inline constexpr std::size_t sweep_memory_part = 5;
inline constexpr std::size_t averaging_memory_part = 10;
inline constexpr std::size_t elimination_memory_part = 5;
inline constexpr std::size_t clauses_memory_part = 20;
inline constexpr std::size_t linear_memory_part = 8;  ///< for each of the two
inline constexpr std::size_t half_memory_part = 16;
/// So that no network is refused for its size alone.
inline constexpr std::size_t model_bytes_per_vertex_or_edge = 1024;

// Shares: the methods get work in these proportions. Each follows how often the method wins.

inline constexpr unsigned token_share = 1;  ///< it has not quite given up
inline constexpr unsigned usual_share = 16;

/// Local search is the quickest way to a first match, but seldom finds what it has not found early.
inline constexpr unsigned local_share_without_match = 64;
/// Beyond one word, where the bitset search seldom finds a long path or cycle first.
inline constexpr unsigned long_rotation_share = 256;
inline constexpr std::uint64_t local_patience = 30'000'000;  ///< work without a gain
inline constexpr unsigned stalled_annealing_share = 8;
inline constexpr std::uint64_t annealing_despair = 3'000'000'000;
inline constexpr unsigned stalled_rotation_share = 4;
/// The head visits every vertex several times, and each rotation costs the path's length.
inline constexpr std::uint64_t rotation_patience_per_pair = 500;

/// The bitset search has the cheapest steps and the weakest bounds, so it wins early or not at all.
inline constexpr std::uint64_t descent_patience = 30'000'000;
inline constexpr std::uint64_t two_word_descent_patience = 1'500'000;
inline constexpr unsigned early_descent_share = 1024;
inline constexpr unsigned late_descent_share = 64;
inline constexpr unsigned unbounded_descent_share = 64;
inline constexpr unsigned loose_descent_share = 512;
inline constexpr std::uint64_t sparse_loose_descent_patience = 6'000'000;
/// After so many first turns it asks whether the host is vertex-transitive, which costs a few.
inline constexpr std::uint64_t turns_before_symmetry = 8;

/// Deepening is at its best with few vertices that each dominate many. An induced path grows at its
/// ends, so it has few branches for its length. The sizes are in vertices.
inline constexpr Vertex small_match = 12;
inline constexpr unsigned small_dense_share = 1024;
inline constexpr unsigned small_sparse_share = 64;
inline constexpr std::uint64_t dense_edges_per_vertex = 4;
/// Where any size will do, it holds back for this much work: local search is mostly done by then.
inline constexpr std::uint64_t deepening_restraint = 300'000;
/// With that many edges no induced line grows long, so each further size costs the same.
inline constexpr unsigned dense_line_share = 64;
inline constexpr Vertex medium_match = 20;
inline constexpr Vertex medium_line = 40;
inline constexpr unsigned medium_share = 32;
inline constexpr Vertex large_match = 30;
inline constexpr unsigned large_share = 8;
inline constexpr unsigned huge_share = 2;
/// Beyond the fixed-size search, backtracking is of use only where nothing must be dominated.
inline constexpr unsigned backtracking_share = 8;

/// Elimination is linear for a fixed width. On a wide graph the sweep's bounds are worth more.
inline constexpr unsigned narrow_width = 6;
inline constexpr unsigned narrow_share = 256;
inline constexpr unsigned thin_width = 13;
inline constexpr unsigned thin_vertices_per_width = 6;
inline constexpr unsigned thin_share = 64;
/// Where the bounds have not won by the time that its turns are this long, they seldom will.
inline constexpr std::uint64_t late_elimination_turn = 10'000'000;
inline constexpr unsigned late_thin_share = 512;
inline constexpr unsigned wide_share = 4;

/// The sweep prunes by size, so it needs a size to matter. It wins where the graph is long for its
/// frontier, like a grid and unlike an expander.
inline constexpr unsigned bounded_sweep_share = 64;
inline constexpr unsigned long_sweep_share = 512;
inline constexpr unsigned max_long_width = 20;
inline constexpr unsigned long_vertices_per_width = 10;

/// Of the two linear programmes, the dense one has the cheaper nodes. It wins in nearly regular
/// graphs, where both bounds are weak. Elsewhere the cuts and the presolve of the sparse one count.
inline constexpr unsigned unbounded_linear_share = 4;
inline constexpr unsigned unsuited_linear_share = 8;
inline constexpr unsigned dense_linear_share = 256;
/// The sparse one takes milliseconds to start, so it leads only where the others seldom win.
inline constexpr Vertex max_small_network = 128;
inline constexpr Vertex max_medium_network = 500;
inline constexpr unsigned small_network_share = 128;
inline constexpr unsigned medium_network_share = 256;
inline constexpr unsigned large_network_share = 1024;
/// Of the degrees, over their squared mean. A 10 by 10 grid has 0.025, and a road map about 0.1.
inline constexpr double max_regular_variance = 0.05;

/// Averaging proves one size after another, each at about five times the cost of the last. So it
/// wins when few are left, for paths and cycles, which seldom meet the first bound. Larger graphs
/// are too wide for it.
inline constexpr Vertex averaging_gap = 6;
inline constexpr unsigned near_averaging_share = 512;
inline constexpr Vertex max_averaged_order = 512;

/// Clauses refute existence better than they bound a size. A network mostly has a local obstacle.
inline constexpr unsigned network_clauses_share = 256;
inline constexpr unsigned clauses_share_without_match = 32;

/// The halves solve `total` at about the square root of the effort, but only bound a matching.
inline constexpr unsigned total_halves_share = 768;
inline constexpr unsigned matching_halves_share = 96;

}  // namespace dompat::methods::policy
