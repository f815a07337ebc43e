// What the searches for all kinds have in common: the choice of a vertex, and the bound on size.
//
// A candidate's *gain* is the most undominated vertices that it can be the first to dominate.
#pragma once

#include "search/bitset/kernels/host.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

/// The open subproblems. Each stands for the other choices at one vertex of the current set.
template <class Node, unsigned Width>
struct Stack {
  /// Storing it anyway saves a branch that is hard to predict.
  DOMPAT_INLINE void push_if(bool is_needed, const Node& node) {
    nodes[size] = node;
    size += is_needed ? 1 : 0;
  }

  std::array<Node, Width + 2> nodes{};
  std::size_t size = 0;
};

template <unsigned Width>
class Branching {
 public:
  using Set = SetOf<Width>;
  using Counts = bitset::Counts<Width>;

  explicit Branching(const BitsetRules& switched_on) : rules(switched_on) {}

  /// For each chosen vertex, its mate or the one before it on a line.
  std::array<unsigned char, Width> links{};

 protected:
  /// `spent` of each vertex's neighbours are dominated before it can be chosen.
  void prepare(const GraphView& graph, const BitsetSearch::Task& asked, bool closed, int spent) {
    host.load(graph, closed);
    task = asked;
    max_gain = std::max(1, host.max_degree - spent);
    is_thin = max_gain <= max_thin_gain;
  }

  /// How many more vertices a set of this size needs to reach a wanted one.
  DOMPAT_INLINE int shortfall(int size) const {
    const int below = task.least - size;
    if (below >= 0 || task.step == 1) return std::max(below, 0);
    return task.step == 2 ? below & 1 : (below % task.step + task.step) % task.step;
  }

  DOMPAT_INLINE Largest largest(const Counts& gains, Set set, int how_many) const {
    return gains.largest_in(set, how_many, is_thin ? max_gain : gains.max_in(set));
  }

  // These two pick among the members of a set. In a thin host a few comparisons side by side are
  // quicker than finding an extreme, and nearly as good.

  DOMPAT_INLINE Set richest(const Counts& gains, Set set) const {
    if (!is_thin) return gains.highest_in(set);
    Set best = set;
#pragma GCC unroll 3
    for (int deficit = 3; deficit > 0; --deficit) {
      const Set richer = set & gains.above(max_gain - deficit);
      best = richer != 0 ? richer : best;
    }
    return best;
  }

  DOMPAT_INLINE Set scarcest(const Counts& counts, Set set) const {
    if (!is_thin) return counts.lowest_in(set);
    Set best = set;
#pragma GCC unroll 4
    for (int count = 3; count >= 0; --count) {
      const Set scarcer = set & ~counts.above(count);
      best = scarcer != 0 ? scarcer : best;
    }
    return best;
  }

  /// A connected match starts at one of these: the dominators of the vertex that has fewest.
  DOMPAT_INLINE Set anchors(Set candidates) const {
    const Counts counts = host.degrees_in(candidates) - Counts::minus_one_in(candidates);
    const std::size_t u = first_of(counts.lowest_in(host.vertices));
    return (host[u] | host.only(u)) & candidates;
  }

  /// The gains when a set grows outwards. A vertex joins after a neighbour, and if that one is
  /// still undominated then it is no gain.
  DOMPAT_INLINE Counts growth_gains(const Counts& counts, Set candidates, Set undominated) const {
    return counts.less_one_in(undominated & ~host.neighbours_of(candidates & ~undominated));
  }

  /// Those whose gain is at most `slack` below `gain`.
  DOMPAT_INLINE static Set within(const Counts& gains, int gain, int slack) {
    return gains.above(std::max(gain - slack, 0) - 1);
  }

  /// The candidates that can be among `left` that dominate the rest. The largest gains must add up
  /// to it, and what they have to spare is the most that a poorer candidate may waste.
  DOMPAT_INLINE Set affordable(const Counts& gains, Set candidates, Set undominated,
                               int left) const {
    const int need = size_of(undominated);
    if (left >= need || !rules.gain_bound) return candidates;
    const Largest best = largest(gains, candidates, left);
    const int slack = best.sum - need;
    if (slack < 0) return 0;
    const bool is_flat = best.sum == best.last * left && best.last > 1;
    if (is_flat && left >= min_priced_depth && best.last <= max_priced_gain && rules.price_bound)
      return affordable_by_prices(gains, candidates, undominated, best.last, slack);
    return candidates & within(gains, best.last, slack);
  }

  Host<Width> host;
  BitsetSearch::Task task;
  const BitsetRules rules;
  int max_gain = 0;
  bool is_thin = false;

 private:
  static constexpr int max_thin_gain = 5;
  /// Nearer to the leaves, or with larger gains, prices prune too little for their two sums.
  static constexpr int min_priced_depth = 4;
  static constexpr int max_priced_gain = 6;

  /// A vertex is *poor* if no candidate with the `top` gain is beside it. At the price 1/(top - 1)
  /// for those and 1/top for the others, no candidate gains more than 1, so the prices add up to a
  /// bound. A candidate wastes what it lacks of 1. The unit here is 1/(top (top - 1)).
  DOMPAT_INLINE Set affordable_by_prices(const Counts& gains, Set candidates, Set undominated,
                                         int top, int slack) const {
    const Set poor = undominated & ~host.neighbours_of(candidates & gains.above(top - 1));
    const int spare = slack * (top - 1) - size_of(poor);
    if (spare < 0) return 0;
    // The least deficit in gain that is too dear, unless poor neighbours make up for it.
    const int deficit = spare / (top - 1) + 1;
    if (deficit > top) return candidates;
    const Set redeemed = host.degrees_in(poor).above(deficit * (top - 1) - spare - 1);
    return candidates & (gains.above(top - deficit) | (gains.above(top - deficit - 1) & redeemed));
  }
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
