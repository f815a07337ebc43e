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
  bool has_sizes = false;  ///< a range or a family

  /// An open range goes on past max_pattern_order. If no target matches, the answer is undecided
  /// for a host that has room for the next member: `next_order` vertices of degree at least
  /// `next_min_degree`. Zero for every other pattern.
  unsigned next_order = 0;
  unsigned next_min_degree = 0;
};

}  // namespace dompat
