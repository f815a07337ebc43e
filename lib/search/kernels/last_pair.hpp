// The last two vertices of a match. Most nodes of a search lie here, so nothing is ranked or
// bounded: a first vertex is tried by intersecting rows until no partner is left.
#pragma once

#include "search/kernels/node.hpp"

namespace dompat::DOMPAT_LEVEL {

/// Keeps the candidates that dominate all of `undominated` outside `covered`, and returns whether
/// any do. Vertices are numbered by rising degree, so the first few rows usually leave none.
template <std::size_t W>
DOMPAT_INLINE inline bool keep_dominators(VertexSet<W>& candidates, const Word* undominated,
                                          const Word* covered, Rows<W> rows) {
  for (std::size_t i = 0; i < candidates.width(); ++i) {
    const auto first = static_cast<Vertex>(i * 64);
    for (Word left = undominated[i] & ~covered[i]; left != 0;) {
      // Four rows for each test, since a wrongly guessed branch costs more than a row. When the
      // word runs out, its last member is taken again.
#pragma GCC unroll 3
      for (int step = 0; step < 3; ++step) {
        candidates.keep(rows[first + __builtin_ctzll(left)]);
        const Word rest = left & (left - 1);
        left = rest != 0 ? rest : left;
      }
      candidates.keep(rows[first + __builtin_ctzll(left)]);
      left &= left - 1;
      if (candidates.empty()) return false;
    }
  }
  return !candidates.empty();
}

template <std::size_t W>
class LastPair {
 public:
  std::uint64_t work = 0;

  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    table_ = job.plan->table.get();
    matrices_ = Matrices<W>(job);
  }

  /// Calls report(first, step, partners) for the pairs that finish the node's match, each pair
  /// once, until it returns true. Returns whether it did.
  template <class Report>
  bool any_of(Node<W>& node, Report report) {
    work = 30 + 10 * node.cell_count;
    VertexSet<W> firsts = empty_set();
    VertexSet<W> choice = empty_set();
    for (Mask left = choose_firsts(node, firsts); left != 0; left &= left - 1) {
      const unsigned cell = lowest_bit(left);
      choice.assign([&](auto at) { return at(node.cells[cell]) & at(firsts); });
      if (!choice.empty() && try_firsts(node, cell, choice, report)) return true;
    }
    return false;
  }

 private:
  using Sample = std::array<const Word*, 15>;

  VertexSet<W> empty_set() const { return matrices_.links.empty_set(); }

  template <class Report>
  bool try_firsts(Node<W>& node, unsigned cell, const VertexSet<W>& choice, Report& report) {
    const Step& step = table_->step(*node.shape, cell, node.spare_step);
    VertexSet<W> if_adjacent = empty_set();
    VertexSet<W> if_apart = empty_set();
    for (const CellSource source : step.sources) {
      if (source.link != Link::apart) if_adjacent.add(node.cells[source.parent]);
      if (source.link != Link::adjacent) if_apart.add(node.cells[source.parent]);
    }
    const Rows<W> rows = matrices_.dominators;
    VertexSet<W> partners = rows.empty_set();
    const bool stopped = choice.any_of([&](Vertex v) DOMPAT_INLINE {
      const Word* row = matrices_.links[v];
      work += 10 + 2 * rows.width;
      partners.assign(
          [&](auto at) { return (at(if_adjacent) & at(row)) | (at(if_apart) & ~at(row)); });
      return keep_dominators(partners, node.undominated, matrices_.covers[v], rows) &&
             report_new_partners(node, step, {v, cell}, choice, partners, report);
    });
    node.cells[cell].drop(choice);
    return stopped;
  }

  /// Exclusion within one cell is put off until there are partners, which is rare: a partner that
  /// comes earlier in the same cell has been a first vertex itself.
  template <class Report>
  [[gnu::noinline]] bool report_new_partners(const Node<W>& node, const Step& step, Branch first,
                                             const Word* choice, VertexSet<W> partners,
                                             Report& report) const {
    VertexSet<W> untried = empty_set();
    untried.assign_range(0, first.vertex);
    untried.assign(
        [&](auto at) { return at(node.cells[first.cell]) & ~(at(untried) & at(choice)); });
    VertexSet<W> allowed = empty_set();
    for (const CellSource source : step.sources) {
      const Word* parent = source.parent == first.cell ? untried : node.cells[source.parent];
      allowed.assign([&](auto at) {
        return at(allowed) | (at(parent) & linked(at(matrices_.links[first.vertex]), source.link));
      });
    }
    partners.keep(allowed);
    partners.erase(first.vertex);
    return !partners.empty() && report(first, step, partners);
  }

  /// Looks for a small set that holds one vertex of every pair: a majority, the dominators of one
  /// vertex, or needed cells. Returns the cells in which to take `firsts`.
  Mask choose_firsts(const Node<W>& node, VertexSet<W>& firsts) {
    VertexSet<W> candidates = empty_set();
    node.gather_candidates(candidates);
    if (candidates.empty()) return 0;
    const Mask all_cells = first_bits(node.cell_count);
    const Rows<W> rows = matrices_.dominators;
    Sample sample;
    unsigned sampled = 0;
    node.undominated.any_of([&](Vertex u) {
      sample[sampled++] = rows[u];
      return sampled == sample.size();
    });

    int fewest = std::numeric_limits<int>::max();
    if (sampled >= 3 && tuning_->majority_filter) {
      find_majority(sample, sampled, firsts);
      work += 30 + 8 * rows.width;
      fewest = candidates.count_in(firsts);
      if (fewest <= few) return fewest == 0 ? 0 : all_cells;
    }
    if (sampled > 0 && tuning_->domination_branching) {
      if (const int count = candidates.count_in(sample[0]); count < fewest) {
        fewest = count;
        firsts.copy(sample[0]);
      }
    }
    const CellTally::Need need = smallest_need(node);
    if (need.size >= fewest) return all_cells;
    firsts.copy(candidates);
    return need.cells;
  }

  static CellTally::Need smallest_need(const Node<W>& node) {
    CellTally::Need need;
    for (const Completion& completion : node.shape->completions) {
      if ((completion.cells & need.cells) != 0) continue;
      const unsigned one = completion.demands.front().cell;
      const unsigned other = completion.demands.back().cell;
      const int one_size = node.cells[one].size();
      const int other_size = node.cells[other].size();
      need.cells |= bit(one_size <= other_size ? one : other);
      need.size += std::min(one_size, other_size);
    }
    return need;
  }

  /// Majority filter: of two vertices that together dominate an odd number of vertices, one
  /// dominates more than half. That is the top bit of a sum of 3, 7 or 15 rows.
  DOMPAT_INLINE static void find_majority(const Sample& sample, unsigned sampled,
                                          VertexSet<W>& majority) {
    majority.assign([&](auto at) DOMPAT_INLINE {
      auto ones = at(sample[0]);
      const auto add_two = [&](unsigned i) DOMPAT_INLINE {
        return add_bits(ones, at(sample[i]), at(sample[i + 1]));
      };
      auto twos = add_two(1);
      if (sampled < 7) return twos;
      const auto add_four = [&](unsigned i) DOMPAT_INLINE {
        const auto carry = add_two(i);
        return add_bits(twos, carry, add_two(i + 2));
      };
      auto fours = add_four(3);
      if (sampled < 15) return fours;
      const auto carry = add_four(7);
      return add_bits(fours, carry, add_four(11));
    });
  }

  /// Trying this many first vertices is cheaper than looking for a smaller set.
  static constexpr int few = 3;

  const Tuning* tuning_ = nullptr;
  const ShapeTable* table_ = nullptr;
  Matrices<W> matrices_;
};

}  // namespace dompat::DOMPAT_LEVEL
