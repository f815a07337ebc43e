#pragma once

#include "methods/integer/programme.hpp"

namespace dompat::methods::models {

/// A directed graph in which each node and each arc is a column. Node 0 is the root.
struct Network {
  using Node = std::uint32_t;

  struct Arc {
    Node tail;
    Node head;
  };

  Node order() const { return static_cast<Node>(entering.size()); }
  integer::Column column_of(std::size_t arc) const {
    return static_cast<integer::Column>(order() + arc);
  }

  std::vector<Arc> arcs;
  std::vector<std::vector<std::uint32_t>> entering;  ///< the arcs, for each node
  std::vector<std::vector<Node>> groups;             ///< a solution has a node of each
};

/// In a solution the arcs lead from the root to each chosen node. So an arc enters each set of
/// other nodes that holds a group or a chosen node. Finds sets for which the values fall short of
/// that.
std::vector<integer::Row> directed_cuts(const Network& network, std::span<const double> values,
                                        Meter& meter);

}  // namespace dompat::methods::models
