#pragma once

#include <cstddef>
#include <cstdint>

namespace dompat::methods {

/// For tests and measurements. None changes an answer; docs/methods.md names each.
struct Switches {
  // Methods.
  bool first_look = true;
  bool bitset_search = true;
  bool greedy = true;
  bool deepening = true;
  bool elimination = true;
  bool sweep = true;
  bool averaging = true;
  bool linear = true;
  bool branch_and_cut = true;
  bool clauses = true;
  bool annealing = true;
  bool rotation = true;
  bool halves = true;

  // Arguments.
  bool components = true;
  bool counting_bound = true;
  bool forced_vertices = true;
  bool useless_vertices = true;
  bool cover_rules = true;
  bool prices = true;
  bool suffix_bounds = true;
  bool dominance = true;
  bool orbits = true;
  bool parity = true;
  bool presolve = true;
  bool cutting_planes = true;
  bool rounding = true;
  bool link_rules = true;

  // Counting.
  bool count_tables = true;
  bool count_products = true;
  bool count_slack = true;
  bool truth_tables = true;
  bool dominator_search = true;

  bool rounds = true;  ///< or else the methods take their turns one after another

  /// Up to this order, looking at every subset of the host is quicker than any search.
  unsigned max_plain_host = 12;

  /// The deepening uses the fixed-size search up to this size, and backtracks beyond it.
  unsigned max_searched_order = 64;

  /// Scales the work of every first turn, so that small tests can reach the later ones.
  std::uint64_t first_turn = 100'000;

  /// For each thread. The methods that store states or clauses get fixed parts of it.
  std::size_t memory_bytes = std::size_t{1} << 30U;
};

}  // namespace dompat::methods
