// The kinds `connected` and `tree`.
//
// The set grows from an anchor. Its *frontier* is the candidates that it dominates, and the search
// branches on the richest of them: in, or else out. In a tree, a candidate with two chosen
// neighbours is dropped. A candidate that gains nothing matters only for a larger size, so it waits
// until all is dominated.
#pragma once

#include "search/bitset/kernels/branching.hpp"
#include "search/bitset/kernels/structure.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <unsigned Width>
class Subtrees : public Branching<Width> {
  using Base = Branching<Width>;
  using Base::host, Base::rules;
  using typename Base::Counts;
  using typename Base::Set;

 public:
  using Base::Base;

  struct Node {
    Set chosen;
    Set undominated;
    Set candidates;
    Set required;  ///< candidates that must be chosen once they are on the frontier
    int size;

    Set frontier() const { return candidates & ~undominated; }
  };

  BitsetSearch::Estimate load(const GraphView& graph, const BitsetSearch::Task& asked) {
    Base::prepare(graph, asked, false, 1);
    const Skeleton<Width> skeleton = skeleton_of(host, rules);
    if (!skeleton.may_be_connected) return {graph.order() + 1};
    cut_vertices_ = skeleton.cut_vertices;
    const int by_gains = (size_of(host.vertices) - 2 + this->max_gain - 1) / this->max_gain;
    return {static_cast<Vertex>(std::max(size_of(cut_vertices_), by_gains)),
            host.min_degree == 3 && host.max_degree == 3};
  }

  Node root() const {
    return {0, host.vertices, host.vertices, this->task.is_transitive ? 1 : cut_vertices_, 0};
  }

  /// Follows the first branches until the node is a match or has none, and stacks the others.
  DOMPAT_INLINE bool dive(Node& node, int limit, Stack<Node, Width>& stack, int& steps) {
    if (node.size == 0 && !anchor(node, stack)) return false;
    for (;; ++steps) {
      while ((node.required & node.frontier()) != 0)
        take(node, first_of(node.required & node.frontier()));
      const int left = limit - node.size;
      if ((node.required & ~node.candidates) != 0 || left < size_of(node.required)) return false;
      const int missing = this->shortfall(node.size);
      if (node.undominated == 0 && missing == 0) return true;
      if (left < std::max(missing, 1) || size_of(node.candidates) < missing) return false;
      const Set options = node.undominated != 0 ? extensions(node, left) : node.candidates;
      if (options == 0) return false;
      if ((options & node.required) != 0) continue;

      const std::size_t v = first_of(options);
      node.candidates &= ~host.only(v);
      stack.push_if(true, node);
      take(node, v);
    }
  }

  static void write_match(const Node& node, std::vector<Vertex>& match) {
    append_members(node.chosen, match);
  }

 private:
  DOMPAT_INLINE bool anchor(Node& node, Stack<Node, Width>& stack) const {
    const Set options = node.required != 0 ? node.required : this->anchors(node.candidates);
    if (options == 0) return false;
    const std::size_t v = first_of(host.degrees.highest_in(options));
    node.candidates &= ~host.only(v);
    stack.push_if(node.required == 0 && options != host.only(v), node);
    node.undominated &= ~host.only(v);
    take(node, v);
    return true;
  }

  DOMPAT_INLINE void take(Node& node, std::size_t v) const {
    node.chosen |= host.only(v);
    node.required &= ~host.only(v);
    node.candidates &= ~host.only(v);
    if (this->task.kind == Kind::tree) node.candidates &= ~host[v] | node.undominated;
    node.undominated &= ~host[v];
    ++node.size;
  }

  /// The best of the frontier. The last candidate beside an undominated vertex becomes required.
  DOMPAT_INLINE Set extensions(Node& node, int left) const {
    const Counts gains =
        this->growth_gains(host.degrees_in(node.undominated), node.candidates, node.undominated);
    // In a host of even degrees the required vertices are as rich as any, and prices do more.
    node.candidates = host.min_degree <= 2 && node.required != 0
                          ? affordable_after_required(node, gains, left)
                          : this->affordable(gains, node.candidates, node.undominated, left);
    const Set options = node.frontier() & gains.above(0);
    if (options == 0) return 0;
    const Counts counts = host.degrees_in(node.candidates);
    if ((node.undominated & ~counts.above(0)) != 0) return 0;
    if (rules.required_vertices)
      node.required |= host.neighbours_of(node.undominated & ~counts.above(1)) & node.candidates;
    const Set due = options & node.required;
    return due != 0 ? due : this->richest(gains, options);
  }

  DOMPAT_INLINE Set affordable_after_required(const Node& node, const Counts& gains,
                                              int left) const {
    const int need = size_of(node.undominated);
    if (left >= need || !rules.gain_bound) return node.candidates;
    const int paid = size_of(node.required);
    const Largest best = this->largest(gains, node.candidates & ~node.required, left - paid);
    const int slack = this->largest(gains, node.required, paid).sum + best.sum - need;
    if (slack < 0) return 0;
    return node.required |
           (left == paid ? 0 : node.candidates & Base::within(gains, best.last, slack));
  }

  Set cut_vertices_ = 0;
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
