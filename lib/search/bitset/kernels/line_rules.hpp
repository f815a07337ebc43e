// A path or cycle that is being grown, and the rules that shrink its candidates.
#pragma once

#include "search/bitset/kernels/branching.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <class Set>
struct Line {
  Set undominated;
  Set head;   ///< the candidates for the next place at one end
  Set tail;   ///< and at the other
  Set later;  ///< and for the places after those; in a loose line it holds `head` and `tail` too
  Set required;
  int size;
  unsigned char head_end;
  unsigned char tail_end;

  Set candidates() const { return later | head | tail; }
  int open_ends() const { return (head != 0 ? 1 : 0) + (tail != 0 ? 1 : 0); }

  void keep(Set kept) {
    head &= kept;
    tail &= kept;
    later &= kept;
  }

  void turn() {
    std::swap(head, tail);
    std::swap(head_end, tail_end);
  }
};

/// Each rule returns false if the line cannot become a match.
template <unsigned Width, bool IsCycle>
class LineRules : public Branching<Width> {
  using Base = Branching<Width>;

 public:
  using Base::Base;
  using Node = Line<SetOf<Width>>;

 protected:
  using Base::host, Base::rules;
  using typename Base::Counts;
  using typename Base::Set;

  /// For a line that lacks `missing` vertices. In an induced one, each of them has at most two
  /// neighbours among the others, so all its further ones must be vertices to spare.
  DOMPAT_INLINE bool has_room(Node& node, int missing) const {
    const int inner = missing - (is_loose ? 0 : node.open_ends());
    for (;;) {
      const int spare = size_of(node.later) - inner;
      if (spare < 0) return false;
      if (spare >= this->max_gain || is_loose || !rules.room) return true;
      const Counts counts = host.degrees_in(node.later);
      const Set crowded = node.later & counts.above(spare + 2);
      node.head &= ~counts.above(spare + 1);
      node.tail &= ~counts.above(spare + 1);
      node.later &= ~crowded;
      if (crowded == 0) return true;
    }
  }

  /// `counts` are the undominated neighbours.
  DOMPAT_INLINE bool can_afford(Node& node, const Counts& counts, int left) const {
    if (left >= size_of(node.undominated) || !rules.gain_bound) return true;
    if (IsCycle) return can_afford_cycle(node, counts, left);
    const Counts gains = is_loose ? counts.less_one_in(after_undominated(node))
                                  : this->growth_gains(counts, node.candidates(), node.undominated);
    node.keep(this->affordable(gains, node.candidates(), node.undominated, left));
    return node.candidates() != 0;
  }

  /// Every undominated vertex needs a candidate beside it. A candidate needs two neighbours on the
  /// line, unless it ends a path; and then it must dominate a vertex that cannot be on the path, or
  /// the path would be a match without it.
  DOMPAT_INLINE bool is_consistent(Node& node, int left) const {
    for (;;) {
      const Set candidates = node.candidates();
      const Counts counts = host.degrees_in(candidates);
      const Set one = counts.above(0);
      const Set two = counts.above(1);
      if (((node.undominated & ~one) | (node.required & ~candidates)) != 0) return false;
      const Set inner = two | (one & (node.head | node.tail));
      if (IsCycle && rules.degrees) node.keep(inner);
      if (IsCycle && (node.head == 0 || node.tail == 0)) return false;
      if (is_minimal) node.keep(inner | host.neighbours_of(node.undominated & ~candidates));
      // On a cycle, the rule of degrees alone is quicker.
      if (!IsCycle && rules.required_vertices) {
        node.required |= host.neighbours_of(node.undominated & ~two) & candidates;
        if (size_of(node.required) > left) return false;
        if (size_of(node.required & ~inner) > node.open_ends()) return false;
      }
      if (node.candidates() == candidates) return true;
    }
  }

  /// Drops the candidates that the ends cannot reach. That costs several steps and in most hosts
  /// refutes nothing, so the pauses between two tries follow its success.
  DOMPAT_INLINE bool can_reach(Node& node) {
    if (!rules.reachability || --wait_ >= 0) return true;
    const Set ends = node.head | node.tail;
    node.later &= ends | host.reach(IsCycle && !is_loose ? node.head : ends, node.later);
    const bool holds = (node.undominated & ~host.neighbours_of(node.candidates())) == 0 &&
                       (!IsCycle || (host.neighbours_of(node.later | node.head) & node.tail) != 0);
    wait_ = pause_ = holds ? std::min(pause_ + pause_ / 2 + 1, max_pause) : pause_ / 8;
    return holds;
  }

  void forget_pauses() { wait_ = pause_ = first_pause; }

  bool is_loose = false;
  bool is_minimal = false;  ///< every shorter path is wanted too

 private:
  static constexpr int first_pause = 4;
  static constexpr int max_pause = 64;

  /// The candidates of a loose line that can follow only an undominated vertex, which is then no
  /// gain.
  DOMPAT_INLINE Set after_undominated(const Node& node) const {
    return ~(node.head | node.tail | host.neighbours_of(node.later & ~node.undominated));
  }

  /// What is missing has one vertex from the head and one from the tail. Its counts add up to the
  /// undominated vertices at least, with those on the cycle counted twice.
  DOMPAT_INLINE bool can_afford_cycle(Node& node, const Counts& counts, int left) const {
    const int need = size_of(node.undominated);
    const Counts gains = counts.less_one_in(node.undominated);
    const int head = gains.max_in(node.head);
    const int tail = gains.max_in(node.tail);
    const Largest best = this->largest(gains, node.later, left - 2);
    const int slack = head + tail + best.sum - need;
    // The vertices next to those two each have a dominated neighbour, so they gain one less.
    const int spare = head + tail + std::max((left - 2) * this->max_gain - 2, 0) - need;
    if (std::min(slack, spare) < 0) return false;
    node.head &= Base::within(gains, head, std::min(slack, spare));
    node.tail &= Base::within(gains, tail, std::min(slack, spare));
    node.later &= left == 2 ? 0 : Base::within(gains, best.last, slack);
    if (spare < std::max(this->max_gain, 2) && spare < slack) {
      const Counts ends = host.degrees_in(node.head | node.tail);
      node.later &= Base::within(gains + ends, this->max_gain, spare);
      // So do both neighbours of any other dominated vertex.
      if (spare < 2) node.later &= node.undominated | ends.above(0);
    }
    if (is_loose) node.later |= node.head | node.tail;
    return true;
  }

  int wait_ = 0;
  int pause_ = 0;
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
