// The kinds that need not be connected: `any`, `I` and `total`, and in pairs `M` and `paired`.
//
// This is set cover. The search takes the undominated vertex with the fewest candidates, and
// branches on its richest one: in, or else out. Except in `any` and `I`, a chosen vertex needs a
// chosen neighbour too, so it does not dominate itself. In pairs, its mate is chosen next.
#pragma once

#include "search/bitset/kernels/branching.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <unsigned Width, bool InPairs>
class Covers : public Branching<Width> {
  using Base = Branching<Width>;
  using Base::host, Base::rules;
  using typename Base::Counts;
  using typename Base::Set;

 public:
  using Base::Base, Base::links;

  struct Node {
    Set chosen;
    Set undominated;
    Set candidates;
    Set mates;  ///< the candidates for the mate of `single`, if a vertex lacks one
    int size;
    unsigned char single;
  };

  BitsetSearch::Estimate load(const GraphView& graph, const BitsetSearch::Task& asked) {
    const bool closed = asked.kind == Kind::any || asked.kind == Kind::independent;
    Base::prepare(graph, asked, closed, 0);
    is_induced_ = asked.kind == Kind::independent || asked.kind == Kind::matching;
    subsumes_ = !is_induced_ && rules.subsumption;
    packs_ = host.min_degree - (closed ? 1 : 0) <= max_packed_degree && rules.packing_bound;
    return {(graph.order() + this->max_gain - 1) / this->max_gain};
  }

  Node root() {
    Node node{0, host.vertices, host.vertices, 0, 0, 0};
    if (this->task.is_transitive) take(node, 0);
    return node;
  }

  /// Follows the first branches until the node is a match or has none, and stacks the others.
  DOMPAT_INLINE bool dive(Node& node, int limit, Stack<Node, Width>& stack, int& steps) {
    Counts gains = host.degrees_in(node.undominated);
    for (;; ++steps) {
      const int left = limit - node.size;
      if (node.undominated == 0) return left >= 0 && this->shortfall(node.size) == 0;
      if (left <= 0) return false;
      const bool is_single = InPairs && node.mates != 0;
      if (left == 1) return finish(node, gains, is_single ? node.mates : node.candidates);
      const Set options = is_single ? mates(node, gains, left) : dominators(node, gains, left);
      if (options == 0) return false;

      const std::size_t v = first_of(this->richest(gains, options));
      Node rest = node;
      take(node, v);
      gains = host.degrees_in(node.undominated);
      // Whatever dominates nothing more than v does can be exchanged for it.
      const Set others =
          (subsumes_ && is_single == InPairs ? gains.above(0) : ~Set{0}) & ~host.only(v);
      (is_single ? rest.mates : rest.candidates) &= others;
      stack.push_if((options & others) != 0, rest);
      if (InPairs && !is_single && node.mates == 0) return false;
    }
  }

  void write_match(const Node& node, std::vector<Vertex>& match) const {
    if (!InPairs) return append_members(node.chosen, match);
    for (Set rest = node.chosen; rest != 0; rest &= rest - 1) {
      const auto v = static_cast<Vertex>(first_of(rest));
      if (v < links[v]) match.insert(match.end(), {v, links[v]});
    }
  }

 private:
  /// Where every vertex has more neighbours, a packing is too small to beat the gains.
  static constexpr int max_packed_degree = 2;

  DOMPAT_INLINE void take(Node& node, std::size_t v) {
    const Set row = host[v];
    node.chosen |= host.only(v);
    node.candidates &= ~host.only(v);
    node.undominated &= ~row;
    ++node.size;
    if (InPairs && node.mates != 0) {
      links[v] = node.single;
      links[node.single] = static_cast<unsigned char>(v);
      node.mates = 0;
    } else if (InPairs) {
      // It stays undominated until it has a mate, even if another pair is beside it.
      node.undominated |= host.only(v);
      node.mates = row & node.candidates;
      node.single = static_cast<unsigned char>(v);
    }
    if (is_induced_) node.candidates &= ~row;
  }

  /// With one vertex to go, there is nothing to branch on.
  DOMPAT_INLINE bool finish(Node& node, const Counts& gains, Set options) {
    options &= gains.above(size_of(node.undominated) - 1);
    if (options != 0) take(node, first_of(options));
    return options != 0;
  }

  DOMPAT_INLINE Set mates(Node& node, const Counts& gains, int left) const {
    if (!rules.gain_bound) return node.mates;
    const int others = this->largest(gains, node.candidates, left - 1).sum;
    return node.mates &= Base::within(gains, size_of(node.undominated), others);
  }

  DOMPAT_INLINE Set dominators(Node& node, const Counts& gains, int left) const {
    node.candidates = this->affordable(gains, node.candidates, node.undominated, left);
    if (size_of(node.candidates) < std::max(this->shortfall(node.size), 1)) return 0;
    // A candidate that dominates one vertex alone is subsumed by any other, and so is no branch.
    const Set worthy = subsumes_ && !InPairs ? gains.above(1) : ~Set{0};
    Counts counts = host.degrees_in(node.candidates & worthy);
    if (packs_ && left < size_of(node.undominated)) {
      const Set kept = node.candidates & packed(node, counts, left);
      if (kept != node.candidates) counts = host.degrees_in(kept & worthy);
      node.candidates = kept;
    }
    return host[first_of(this->scarcest(counts, node.undominated))] & node.candidates;
  }

  /// Undominated vertices that share no candidate each need their own, and if the candidates are
  /// not adjacent either, their own pair. Returns the candidates that are left by that.
  DOMPAT_INLINE Set packed(const Node& node, const Counts& counts, int left) const {
    const Set two_or_more = node.undominated & counts.above(1);
    const Set three_or_more = node.undominated & counts.above(2);
    Set used = 0;
    int needed = 0;
    for (Set tier :
         {node.undominated & ~two_or_more, two_or_more & ~three_or_more, three_or_more}) {
      for (; tier != 0; tier &= tier - 1) {
        const Set own = host[first_of(tier)] & node.candidates;
        const bool is_apart = (own & used) == 0;
        if (InPairs && is_apart) used |= host.neighbours_of_few(own);
        used |= is_apart ? own : 0;
        needed += is_apart ? (InPairs ? 2 : 1) : 0;
      }
    }
    if (needed > left) return 0;
    return needed == left ? used : ~Set{0};
  }

  bool is_induced_ = false;
  bool subsumes_ = false;
  bool packs_ = false;
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
