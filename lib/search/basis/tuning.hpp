#pragma once

#include <cstddef>
#include <cstdint>

#include "dompat/graph.hpp"
#include "search/basis/cpu.hpp"

namespace dompat {

/// The rules of the bitset search.
struct BitsetRules {
  bool gain_bound = true;
  bool price_bound = true;
  bool packing_bound = true;
  bool subsumption = true;
  bool required_vertices = true;
  bool cut_vertices = true;
  bool parity = true;
  bool degrees = true;
  bool room = true;
  bool reachability = true;
};

/// The engine's internal switches, for tests and measurements. None changes an answer.
/// Work is counted, not timed, so that runs repeat. One unit takes about a nanosecond.
struct Tuning {
  CpuLevel cpu = default_cpu_level();

  BitsetRules bitset = {};

  // The rules of the fixed-size search; docs/search.md names each.
  bool degree_bound = true;
  bool coverage_bound = true;
  bool overlap = true;
  bool packing_bound = true;
  bool domination_branching = true;
  bool heavy_branching = true;  ///< on lists
  bool look_ahead = true;
  bool sampling = true;
  bool clique_cover = true;
  bool light_nodes = true;
  bool probing = true;
  bool twin_exclusion = true;
  bool orbit_exclusion = true;
  bool narrowing = true;
  bool merging = true;

  // Which path a question takes.
  bool subset_scan = true;
  bool word_search = true;
  bool dive = true;                  ///< the word search first tries a few plain steps
  bool siblings = true;              ///< it shares work between graphs with one parent
  Vertex min_sibling_order = 12;     ///< from here on, that beats the subset scan
  std::uint64_t family_work = 300;   ///< spent on single siblings before their parent is studied
  std::uint64_t word_work = 16'000;  ///< after which it leaves a graph to the search on a matrix
  std::uint64_t glance_work = 600;   ///< or to the bitset search
  bool signature_tables = true;      ///< or else a role table for every pattern
  std::size_t cached_shapes = 2048;
  int few_branches = 12;           ///< for so few, the clique rule is not tried
  int min_sample = 20;             ///< undominated vertices in a node that is sampled
  Vertex min_sparse_order = 8192;  ///< from here on, a graph gets no matrix if...
  unsigned sparse_pairs_per_edge =
      128;                     ///< ...it has at least this many vertex pairs for each edge
  std::size_t long_list = 64;  ///< the sparse search thinks before walking a list this long

  // When domination is no obstacle: the vertices to come could cover this percentage of the rest.
  int light_percent = 150;           ///< by the best coverages, for a light node
  int light_share = 35;              ///< and each of them at least this
  unsigned role_percent = 240;       ///< by the host's density, for a role table
  std::uint64_t probe_work = 15000;  ///< after which a probe gives up
  unsigned max_probed_matching = 4;  ///< vertices still to choose

  // When a search has shown itself to be long.
  std::uint64_t twin_work = 2000;        ///< spent in a node
  std::uint64_t orbit_work = 60;         ///< still ahead in a node, for each vertex pair
  std::uint64_t narrowing_work = 2500;   ///< still ahead, for each block of bits to be moved
  std::uint64_t merging_work = 100'000;  ///< still ahead when a node is narrowed
  std::uint64_t split_work = 16'000'000;
};

}  // namespace dompat
