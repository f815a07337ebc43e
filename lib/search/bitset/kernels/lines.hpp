// Paths and cycles, induced or loose, dominating or not.
//
// The line grows at both ends from an anchor, and the search branches on the next vertex at one of
// them. An end of a path stops when it has no candidate left. In an induced line, a chosen vertex
// rules out its neighbours for every place but the next.
#pragma once

#include "search/bitset/kernels/line_rules.hpp"
#include "search/bitset/kernels/structure.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <unsigned Width, bool IsCycle>
class Lines : public LineRules<Width, IsCycle> {
  using Base = LineRules<Width, IsCycle>;
  using Base::host, Base::rules, Base::task, Base::is_loose, Base::is_minimal;
  using typename Base::Counts;
  using typename Base::Set;

 public:
  using Base::Base, Base::links;
  using typename Base::Node;

  BitsetSearch::Estimate load(const GraphView& graph, const BitsetSearch::Task& asked) {
    Base::prepare(graph, asked, false, 1);
    Base::forget_pauses();
    const int order = size_of(host.vertices);
    is_loose = task.kind == Kind::loose_path || task.kind == Kind::loose_cycle;
    is_minimal = !IsCycle && task.dominating && task.least == 1 && task.step == 1 && order > 2 &&
                 rules.degrees;
    usual_gain_ = (host.min_degree + host.max_degree) / 2 - 1;
    cut_vertices_ = 0;
    const bool is_odd = IsCycle && task.least % 2 == 1 && task.step % 2 == 0;
    if (is_odd && rules.parity && is_bipartite(host)) return {graph.order() + 1};
    if (!task.dominating) return {};
    const Skeleton<Width> skeleton = skeleton_of(host, rules);
    cut_vertices_ = skeleton.cut_vertices;
    const bool forks = cut_vertices_ != 0 && !is_loose &&
                       (host.degrees_in(cut_vertices_).above(2) & cut_vertices_) != 0;
    if (!skeleton.may_be_connected || forks) return {graph.order() + 1};
    const int by_gains = (order - (IsCycle ? 0 : 2) + this->max_gain - 1) / this->max_gain;
    return {static_cast<Vertex>(std::max(size_of(cut_vertices_), by_gains))};
  }

  Node root() const {
    const Set candidates = is_minimal || IsCycle ? host.degrees.above(1) : host.vertices;
    const Set required = task.is_transitive ? 1 : cut_vertices_;
    return {task.dominating ? host.vertices : 0, 0, 0, candidates, required, 0, 0, 0};
  }

  /// Follows the first branches until the node is a match or has none, and stacks the others.
  DOMPAT_INLINE bool dive(Node& node, int limit, Stack<Node, Width>& stack, int& steps) {
    if (!(node.size == 0 ? anchor(node, stack) : this->can_reach(node))) return false;
    for (;; ++steps) {
      const int left = limit - node.size;
      const int missing = this->shortfall(node.size);
      if (!IsCycle && node.undominated == 0 && missing == 0) return left >= 0;
      if (left < std::max(missing, IsCycle ? 2 : 1)) return false;
      const Counts counts = host.degrees_in(node.undominated);
      if (!obeys_rules(node, counts, missing, left)) return false;

      const std::size_t v = branch(node, counts, missing, stack);
      const Set closers = IsCycle ? node.tail & host[v] : 0;
      take(node, v);
      if (closers != 0 && close(node, closers)) return true;
      if (IsCycle && node.open_ends() < 2) return false;
    }
  }

  void write_match(const Node& node, std::vector<Vertex>& match) const {
    Vertex v = node.head_end;
    for (; links[v] != v; v = links[v]) match.push_back(v);
    match.push_back(v);
    const auto turn = static_cast<std::ptrdiff_t>(match.size());
    for (v = node.tail_end; links[v] != v; v = links[v]) match.push_back(v);
    std::reverse(match.begin() + turn, match.end());
  }

 private:
  /// A line that would dominate the rest twice over is hard to make long enough, so it takes poor
  /// vertices first. A loose one can always go on through what it has dominated.
  DOMPAT_INLINE bool must_stretch(int need, int missing) const {
    return missing * usual_gain_ > 2 * need && !is_loose;
  }

  DOMPAT_INLINE bool obeys_rules(Node& node, const Counts& counts, int missing, int left) const {
    // With a quarter to spare for what it must still add, the gain bound costs more than it prunes.
    const bool is_rich = this->is_thin && 4 * missing * usual_gain_ > 5 * size_of(node.undominated);
    return (missing <= 0 || this->has_room(node, missing)) &&
           (is_rich || this->can_afford(node, counts, left)) && this->is_consistent(node, left) &&
           node.open_ends() != 0;
  }

  DOMPAT_INLINE bool anchor(Node& node, Stack<Node, Width>& stack) {
    Set options = node.required != 0 ? node.required & node.later : node.later;
    if (task.dominating && node.required == 0) options = this->anchors(node.later);
    if (options == 0) return false;
    const Counts counts = host.degrees_in(node.later);
    const bool stretches = must_stretch(size_of(host.vertices), task.least);
    const std::size_t v =
        first_of(stretches ? counts.lowest_in(options) : counts.highest_in(options));
    node.later &= ~host.only(v);
    stack.push_if(node.required == 0 && options != host.only(v), node);
    node.undominated &= ~host.only(v);
    node.head_end = node.tail_end = static_cast<unsigned char>(v);
    take(node, v);
    node.tail = IsCycle || !task.is_transitive ? node.head : 0;
    return true;
  }

  /// Returns the next vertex at the head, and stacks the line without it there.
  DOMPAT_INLINE std::size_t branch(Node& node, const Counts& counts, int missing,
                                   Stack<Node, Width>& stack) const {
    // In an induced line, a vertex beside an end is the next there or never.
    const Set due = is_loose ? 0 : node.required & (node.head | node.tail);
    if (due != 0 ? (due & node.head) == 0
                 : node.head == 0 || (IsCycle && size_of(node.tail) < size_of(node.head))) {
      node.turn();
    }
    const std::size_t v =
        first_of(due != 0 ? due & node.head
                          : preferred(node.head, counts, size_of(node.undominated), missing));
    node.head &= ~host.only(v);
    // The anchor's two sides are alike.
    if (node.size == 1) node.tail &= ~host.only(v);
    stack.push_if(due == 0 && (IsCycle ? node.head : node.head | node.tail) != 0, node);
    return v;
  }

  DOMPAT_INLINE Set preferred(Set options, const Counts& counts, int need, int missing) const {
    if (must_stretch(need, missing)) {
      const Set gainful = options & counts.above(0);
      if (gainful != 0) return this->scarcest(counts, gainful);
    }
    return IsCycle && this->is_thin ? options : this->richest(counts, options);
  }

  DOMPAT_INLINE void take(Node& node, std::size_t v) {
    const Set row = host[v];
    links[v] = node.head_end;
    node.head_end = static_cast<unsigned char>(v);
    node.head = row & node.later;
    const Set spent = host.only(v) | (is_loose ? 0 : row);
    node.later &= ~spent;
    node.tail &= ~spent;
    node.undominated &= ~row;
    node.required &= ~host.only(v);
    ++node.size;
  }

  /// `closers` are beside both ends.
  DOMPAT_INLINE bool close(Node& node, Set closers) {
    if (this->shortfall(node.size + 1) != 0) return false;
    closers &= host.degrees_in(node.undominated).above(size_of(node.undominated) - 1);
    if (closers != 0) take(node, first_of(closers));
    return closers != 0;
  }

  Set cut_vertices_ = 0;
  int usual_gain_ = 0;
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
