#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "graph/small_graph.hpp"
#include "pattern/kind.hpp"

namespace dompat {

/// A member of a pattern, on up to max_pattern_order vertices. All its matches have as many.
struct Target {
  std::string name;         ///< as reports print it: "C5", "any:3"
  Kind kind = Kind::graph;  ///< a family, or else `graph`
  SmallGraph graph;         ///< for a family, only its order counts
  unsigned size = 0;        ///< in a range, the number in the name: 3 for M3

  unsigned order() const { return graph.order; }
};

/// The members of a pattern that are too large for a Target. Each is made when it is needed.
struct LargeMembers {
  unsigned count = 0;
  bool endless = false;  ///< an open range
  unsigned first_size = 0;
  unsigned step = 1;
  std::string before;  ///< a member's text is this, its size if it has one, and `after`
  std::string after;
};

/// What one `-p` stands for. It matches when a member does, and the first such member is reported.
/// Members are numbered from 0: the targets, then the large ones.
struct TargetList {
  std::string name;  ///< as the user typed it
  std::vector<Target> targets;
  LargeMembers large;
  Kind kind = Kind::graph;
  bool has_sizes = false;  ///< a range or a family; its members then rise in order

  // What holds for the large members. `next_order` is zero if there are none.
  unsigned next_order = 0;           ///< each has at least this many vertices,
  unsigned next_min_degree = 0;      ///< each with at least this many neighbours
  unsigned next_min_non_degree = 0;  ///< and non-neighbours in it
  bool next_connected = false;       ///< they are all connected
  bool next_nested = false;          ///< they all hold the last target as an induced subgraph

  unsigned member_count() const { return static_cast<unsigned>(targets.size()) + large.count; }
};

}  // namespace dompat
