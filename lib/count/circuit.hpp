#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "count/polynomial.hpp"

namespace dompat::count {

/// A family of vertex sets, as a decomposable circuit. A node stands for the sets of all its arcs,
/// and an arc for the unions of a set of one node and a set of another. No set arises twice.
///
/// Each node knows which sizes it has, so retracing never meets a dead end.
class Circuit {
 public:
  using Node = std::uint32_t;
  static constexpr Node empty_set = 0;
  static constexpr Node single(Vertex v) { return v + 1; }

  explicit Circuit(Vertex order);

  /// Nodes are numbered in turn.
  Node next_node() const { return static_cast<Node>(nodes_.size()); }
  Node add_node();
  void add_arc(Node node, Node left, Node right);
  /// Other sizes of the node are never retraced.
  void set_sizes(Node node, const Polynomial& sizes);

  /// A new node for just this set.
  Node add_set(std::span<const Vertex> set);

  std::size_t bytes() const;

  /// Visits the node's sets of that size, in no particular order of their vertices, until `visit`
  /// returns false.
  void retrace(Node root, Vertex size, methods::Meter& meter,
               const std::function<bool(std::span<const Vertex>)>& visit) const;

 private:
  class Retracing;
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  struct Arc {
    Node left;
    Node right;
    std::uint32_t next;  ///< of the same node
  };

  struct Head {
    std::size_t first_flag = 0;  ///< its sizes in `flags_`
    Vertex lowest = 0;
    Vertex end = 0;
    std::uint32_t first_arc = none;
  };

  bool has(Node node, Vertex size) const;

  Vertex order_;
  std::vector<Head> nodes_;
  std::vector<Arc> arcs_;
  std::vector<bool> flags_{true};  ///< the first serves all nodes with one size
};

}  // namespace dompat::count
