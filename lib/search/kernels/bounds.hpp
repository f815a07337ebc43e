// The rules that end a node, or strike out candidates that no match below it can use.
#pragma once

#include "search/kernels/coverage.hpp"
#include "search/kernels/node.hpp"

namespace dompat::DOMPAT_LEVEL {

template <std::size_t W>
class Bounds {
 public:
  // What the last node that survived was found to have; branching reads it.
  CellTally tally;
  VertexSet<W> candidates;
  VertexSet<W> heavy;             ///< the candidates that cover at least an average share
  const Word* hardest = nullptr;  ///< the row of an undominated vertex that few candidates dominate
  std::uint64_t work = 0;

  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    rows_ = {job.matrix->row(0), job.matrix->width()};
    for (VertexSet<W>* set : {&candidates, &heavy, &nothing_}) set->reset(rows_.width);
    coverage_.reset(rows_.width);
    undominated_rows_.resize(job.matrix->order() + Coverage<W>::group);
  }

  /// Returns false if no match lies below the node. May shrink its cells.
  bool survives(Node<W>& node) {
    work = 60 + 15 * node.cell_count;
    hardest = nullptr;
    for (unsigned cell = 0; cell < node.cell_count; ++cell)
      tally.size[cell] = node.cells[cell].size();
    if (!tally.keep_fillable_completions(*node.shape)) return false;
    list_undominated(node);
    const bool weighs = undominated_count_ > 0 && tuning_->coverage_bound;
    if (weighs && !coverage_suffices(node)) return false;

    for (unsigned cell = 0; cell < node.cell_count; ++cell) {
      if (!has_bit(tally.used_cells, cell)) {
        node.cells[cell].clear();
      } else if (weighs) {
        coverage_.keep_at_least(tally.least_coverage[cell], node.cells[cell]);
      }
    }
    node.gather_candidates(candidates);
    if (node.cell_count > 1 && candidates.size() < static_cast<int>(node.remaining)) return false;
    heavy.copy(candidates);
    if (weighs) coverage_.keep_at_least(tally.average_share, heavy);
    return undominated_count_ == 0 || packing_fits(node);
  }

 private:
  void list_undominated(const Node<W>& node) {
    const Rows<W> rows = rows_;
    const Word** next = undominated_rows_.data();
    node.undominated.for_each([&](Vertex u) { *next++ = rows[u]; });
    std::fill_n(next, Coverage<W>::group, nothing_);
    undominated_count_ = static_cast<unsigned>(next - undominated_rows_.data());
  }

  bool coverage_suffices(const Node<W>& node) {
    coverage_.measure(undominated_rows_.data(), undominated_count_);
    work += undominated_count_ * (3 + rows_.width / 2) + 30 * node.cell_count;
    VertexSet<W> rest = rows_.empty_set();
    VertexSet<W> best = rows_.empty_set();
    for (Mask left = tally.used_cells; left != 0; left &= left - 1) {
      const unsigned cell = lowest_bit(left);
      const int wanted = std::min<int>(node.shape->largest_demands[cell], tally.size[cell]);
      int* sums = tally.best_sums[cell].data();
      rest.copy(node.cells[cell]);
      for (int taken = 0; taken < wanted; rest.drop(best)) {
        best.copy(rest);
        const int coverage = coverage_.keep_best(best);
        const int end = taken + 1 == wanted ? wanted : std::min(wanted, taken + best.size());
        for (; taken < end; ++taken) sums[taken + 1] = sums[taken] + coverage;
      }
    }
    return tally.keep_covering_completions(static_cast<int>(undominated_count_), node.remaining,
                                           tuning_->overlap);
  }

  /// Packing bound: undominated vertices that share no candidate need a vertex each. If they need
  /// all that remain, every other candidate is useless. The same pass finds the hardest vertex.
  bool packing_fits(Node<W>& node) {
    // Near the leaves, a look at the vertices of least degree is all that pays.
    const unsigned count =
        node.remaining <= 4 ? std::min(undominated_count_, 8U) : undominated_count_;
    VertexSet<W> packed = rows_.empty_set();
    unsigned packing = 0;
    std::uint64_t fewest = Tickets::unlimited;
    for (unsigned index = 0; index < count; ++index) {
      const Word* row = undominated_rows_[index];
      fewest =
          std::min(fewest, static_cast<std::uint64_t>(candidates.count_in(row)) << 32U | index);
      if (packed.meets(row)) continue;
      packed.assign([&](auto at) { return at(packed) | (at(row) & at(candidates)); });
      ++packing;
    }
    work += count * (3 + rows_.width);
    hardest = undominated_rows_[static_cast<std::uint32_t>(fewest)];
    if (fewest >> 32U == 0) return false;
    if (!tuning_->packing_bound || packing < node.remaining) return true;
    for (unsigned cell = 0; cell < node.cell_count; ++cell) node.cells[cell].keep(packed);
    return packing == node.remaining;
  }

  const Tuning* tuning_ = nullptr;
  Rows<W> rows_;
  VertexSet<W> nothing_;
  Coverage<W> coverage_;
  std::vector<const Word*> undominated_rows_;
  unsigned undominated_count_ = 0;
};

}  // namespace dompat::DOMPAT_LEVEL
