#pragma once

#include <array>

#include "formats/geng/geng_arguments.hpp"
#include "formats/geng/node_graph.hpp"

namespace dompat::geng {

/// What a tree's arguments demand of its leaves.
struct LeafRules {
  LeafRules(const GengArguments& arguments, unsigned order);

  unsigned min_degree;
  unsigned max_degree;
  bool connected;
  bool triangle_free;
  bool square_free;
};

/// The neighbourhoods that geng may give a node's next vertex, and some more.
///
/// geng only keeps a child whose new vertex has the largest degree in it. So that vertex has at
/// least as many neighbours as the newest one, and more if one of them has as many too.
class Openings {
 public:
  /// Leaves out those that meet `avoided`.
  Openings(const NodeGraph& graph, const LeafRules& rules, Vertices avoided);

  /// A quick test, which never says no if there is one.
  static bool may_exist(const NodeGraph& graph, Vertices avoided) {
    return bit_count(graph.vertices & ~avoided) >=
           bit_count(graph.rows[lowest_bit(graph.vertices)]);
  }

  /// Whether `test` holds for each. Says no if there are too many to tell.
  template <class Test>
  bool all_of(const Test& test) {
    if ((required_ & ~usable_) != 0) return true;
    return all_from(0, 0, usable_, bit_count(usable_), test);
  }

  unsigned steps() const { return steps_; }

 private:
  /// Enough for every subset of 12 vertices. Above that, geng may have far fewer sets to try.
  static constexpr unsigned max_steps = 1U << 12U;

  template <class Test>
  bool all_from(Vertices set, unsigned size, Vertices choices, unsigned count, const Test& test) {
    if (++steps_ > max_steps || (is_opening(set, size) && !test(set))) return false;
    while (choices != 0 && size < most_ && size + count >= least_) {
      const Vertices chosen = choices & -choices;
      choices ^= chosen;
      --count;
      const Vertices clashing = choices & clashes_[lowest_bit(chosen)];
      const unsigned left = clashing == 0 ? count : count - bit_count(clashing);
      if (!all_from(set | chosen, size + 1, choices ^ clashing, left, test)) return false;
      if ((chosen & required_) != 0) break;
    }
    return true;
  }

  bool is_opening(Vertices set, unsigned size) const {
    if (size < least_ || (required_ & ~set) != 0) return false;
    if (size == largest_degree_ && (set & of_largest_degree_) != 0) return false;
    for (unsigned index = 0; index < component_count_; ++index) {
      if ((set & components_[index]) == 0) return false;
    }
    return true;
  }

  void find_components(const NodeGraph& graph);

  unsigned largest_degree_;
  unsigned least_;
  unsigned most_;
  Vertices of_largest_degree_ = 0;
  Vertices usable_;
  Vertices required_ = 0;
  std::array<Vertices, max_generated_order> clashes_{};     ///< by bit: cannot be taken with it
  std::array<Vertices, max_generated_order> components_{};  ///< that must be met
  unsigned component_count_ = 0;
  unsigned steps_ = 0;
};

}  // namespace dompat::geng
