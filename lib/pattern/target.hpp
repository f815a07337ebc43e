#pragma once

#include <string>
#include <vector>

#include "graph/small_graph.hpp"

namespace dompat {

/// What G[S] must be: one given graph, or any graph with a property.
enum class Family : unsigned char { exact, any, connected, total, paired, tree };

/// One member of a pattern. All its matches have the same number of vertices.
struct Target {
  std::string name;  ///< as reports print it: "C5", "any:3"
  Family family = Family::exact;
  SmallGraph graph;   ///< for a family, only its order counts
  unsigned size = 0;  ///< in a range, the number in the name: 3 for M3

  unsigned order() const { return graph.order; }
};

/// What one `-p` stands for. It matches when a target does, and the first such target is reported.
struct TargetList {
  std::string name;  ///< as the user typed it
  std::vector<Target> targets;
  bool has_sizes = false;  ///< a range or a family; its targets then rise in order

  /// An open range goes on past max_pattern_order, with members that are never searched for.
  /// `next_order` is zero for every other pattern.
  unsigned next_order = 0;           ///< each of those members has at least this many vertices,
  unsigned next_min_degree = 0;      ///< each with at least this many neighbours
  unsigned next_min_non_degree = 0;  ///< and non-neighbours in it
  bool next_connected = false;       ///< they are all connected
  bool next_nested = false;          ///< they all hold the last target as an induced subgraph
};

}  // namespace dompat
