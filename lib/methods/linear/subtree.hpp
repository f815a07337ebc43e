#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "methods/linear/tableau.hpp"
#include "methods/problem/bounds.hpp"

namespace dompat::methods {

/// Depth-first branch and bound with a table at each node. A Tree of a Forest.
class Subtree {
 public:
  /// The whole tree.
  Subtree(const Instance& instance, bool uses_orbits);

  /// Goes on until it is exhausted, the bounds are settled or the meter is used up.
  void search(Bounds& bounds, Meter& meter);

  /// No match that is left in it is smaller.
  std::uint64_t least_size() const { return nodes_.front().least_size; }
  std::size_t bytes() const;

  bool is_exhausted() const { return depth_ == 0; }
  std::optional<Vertex> spare_depth() const;
  std::unique_ptr<Subtree> split(Meter& meter);

 private:
  static constexpr std::int64_t unit = 1 << 20;

  struct Node {
    Assignment assignment;
    Tableau tableau;
    std::uint64_t least_size = 0;
    Vertex branches = 0;  ///< above it
    /// What the instance and the branches have said of each vertex. Empty once no symmetry is left.
    std::vector<unsigned> colours = {};
    std::vector<Vertex> orbits = {};  ///< for those colours, or empty
  };

  Subtree(const Subtree& parent, Node root);

  unsigned colour_of(Vertex v, Choice choice) const;
  bool bound(Node& node, Bounds& bounds, Meter& meter);
  void offer(const Assignment& assignment, Bounds& bounds) const;
  bool apply_prices(Node& node, const Bounds& bounds);
  Vertex pick(const Node& node) const;
  void branch(Meter& meter);
  void find_orbits(Node& node, Meter& meter) const;

  const Instance& instance_;
  std::size_t words_;
  std::shared_ptr<const std::vector<std::uint64_t>> rows_;  ///< the graph, for nauty
  std::deque<Node> nodes_;  ///< the first `depth_` are still to be searched, from the last
  std::size_t depth_ = 1;
  std::vector<std::int64_t> terms_;
};

}  // namespace dompat::methods
