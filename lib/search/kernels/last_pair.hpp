// The last two vertices of a match. Nothing is ranked or bounded here:
// a first vertex is tried by intersecting rows until no partner is left.
#pragma once

#include "search/kernels/node.hpp"

namespace dompat::search::DOMPAT_LEVEL {

/// Keeps the candidates that dominate all of `undominated` outside `covered`, and returns whether
/// any do. Vertices are numbered by rising degree, so the first few rows usually leave none.
template <std::size_t W>
DOMPAT_INLINE inline bool keep_dominators(VertexSet<W>& candidates, const Word* undominated,
                                          const Word* covered, Rows<W> dominators) {
  for (std::size_t i = 0; i < candidates.width(); ++i) {
    const Rows<W> rows = dominators.from(i * 64);
    for (Word left = undominated[i] & ~covered[i]; left != 0;) {
      // Eight rows for each test, since a wrongly guessed branch costs more than a row. When the
      // word runs out, its last member is taken again.
      const Word last = std::bit_floor(left);
#pragma GCC unroll 8
      for (int step = 0; step < 8; ++step, left &= left - 1)
        candidates.keep(rows[lowest_of(left | last)]);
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
  VertexSet<W> empty_set() const { return matrices_.links.empty_set(); }

  template <class Report>
  bool try_firsts(Node<W>& node, unsigned cell, const VertexSet<W>& choice, Report& report) {
    const Step& step = table_->step(*node.shape, cell, node.spare_step);
    Sources<W> sources{empty_set(), empty_set()};
    sources.gather(node, step);
    const Rows<W> rows = matrices_.dominators;
    VertexSet<W> partners = rows.empty_set();
    const bool stopped = choice.any_of([&](Vertex v) DOMPAT_INLINE {
      work += 10 + 2 * rows.width;
      sources.candidates_after(matrices_.links[v], partners);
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

  /// The domination or the extension rule, whichever names fewer candidates. Returns the cells in
  /// which to take `firsts`.
  Mask choose_firsts(const Node<W>& node, VertexSet<W>& firsts) const {
    node.gather_candidates(firsts);
    const CellTally::Need need = smallest_need(node);
    const Word* dominators = nullptr;
    node.undominated.any_of([&](Vertex u) {
      dominators = matrices_.dominators[u];
      return true;
    });
    if (dominators == nullptr || !tuning_->domination_branching ||
        firsts.count_in(dominators) >= need.size) {
      return need.cells;
    }
    firsts.keep(dominators);
    return first_bits(node.cell_count);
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

  const Tuning* tuning_ = nullptr;
  const ShapeTable* table_ = nullptr;
  Matrices<W> matrices_;
};

}  // namespace dompat::search::DOMPAT_LEVEL
