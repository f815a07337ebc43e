// The rules that end a node, or strike out candidates that no match below it can use.
#pragma once

#include "search/kernels/node.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <std::size_t W>
class Bounds {
 public:
  // What the last node that survived was found to have; branching reads it.
  CellTally tally;
  VertexSet<W> candidates;
  const Word* hardest = nullptr;  ///< the row of an undominated vertex that few candidates dominate
  /// Light node: the vertices to come could dominate far more than is left, so no coverage is
  /// measured. Its children inherit the estimate, with one vertex fewer.
  bool is_light = false;
  std::uint64_t work = 0;

  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    counts_overlap_ = job.counts_overlap;
    rows_ = Matrices<W>(job).dominators;
    for (VertexSet<W>* set : {&candidates, &nothing_}) set->reset(rows_.width);
    listed_rows_.resize(job.links->order() + Coverage<W>::group);
  }

  /// Returns false if no match lies below the node. May shrink its cells.
  /// `parent` is null at the root. The tally must hold the sizes of the cells.
  bool survives(Node<W>& node, const Node<W>* parent) {
    work = 60 + 15 * node.cell_count;
    hardest = nullptr;
    is_packed_ = false;
    if (!tally.keep_fillable_completions(*node.shape)) return false;
    undominated_count_ = node.undominated.size();
    node.share = parent != nullptr ? parent->share : 0;
    is_light = tuning_->light_nodes && (undominated_count_ == 0 || is_ample(node));
    const bool has_coverage = undominated_count_ > 0 && tuning_->coverage_bound && !is_light;
    node.has_coverage = has_coverage;
    if (has_coverage) find_coverage(node, parent);
    if (has_coverage && !coverage_suffices(node)) return false;
    if (has_coverage)
      node.share = 100 * tally.best_sum / (undominated_count_ * static_cast<int>(node.remaining));

    for (unsigned cell = 0; cell < node.cell_count; ++cell) {
      if (!has_bit(tally.used_cells, cell)) {
        node.cells[cell].clear();
        tally.size[cell] = 0;
      } else if (has_coverage) {
        node.coverage.keep_at_least(tally.least_coverage[cell], node.cells[cell]);
      }
    }
    node.gather_candidates(candidates);
    if (node.cell_count > 1 && candidates.size() < static_cast<int>(node.remaining)) return false;
    if (undominated_count_ > 0 && !packing_fits(node)) return false;
    if (!has_coverage && !is_packed_) return true;
    for (unsigned cell = 0; cell < node.cell_count; ++cell)
      tally.size[cell] = node.cells[cell].size();
    return true;
  }

 private:
  /// Many small covers overlap too much for their sum to mean anything.
  bool is_ample(const Node<W>& node) const {
    return node.share >= tuning_->light_share &&
           node.share * static_cast<int>(node.remaining) >= tuning_->light_percent;
  }

  void find_coverage(Node<W>& node, const Node<W>* parent) {
    const bool derives = parent != nullptr && parent->has_coverage &&
                         parent->undominated.size() < 2 * undominated_count_;
    VertexSet<W> listed = rows_.empty_set();
    listed.copy(node.undominated);
    if (derives) listed.assign([&](auto at) { return at(listed) ^ at(parent->undominated); });
    const Rows<W> rows = rows_;
    const Word** next = listed_rows_.data();
    listed.for_each([&](Vertex u) { *next++ = rows[u]; });
    std::fill_n(next, Coverage<W>::group, nothing_);
    const auto count = static_cast<unsigned>(next - listed_rows_.data());
    if (derives) {
      node.coverage.derive(parent->coverage, listed_rows_.data(), count);
    } else {
      node.coverage.measure(listed_rows_.data(), count);
    }
    work += count * (5 + rows.width / 2) + 50 * node.cell_count;
  }

  bool coverage_suffices(const Node<W>& node) {
    const std::vector<Demand>& demands = node.shape->demands;
    if (tally.top.size() < demands.size()) tally.top.resize(demands.size());
    for (const Demand demand : demands) {
      TopCoverages& top = tally.top[demand.number];
      if (demand.count == 1) {
        top.sum = top.lowest = node.coverage.highest(node.cells[demand.cell]);
      } else {
        top = node.coverage.top(node.cells[demand.cell], demand.count);
      }
    }
    return tally.keep_covering_completions(undominated_count_, counts_overlap_);
  }

  /// Packing bound: undominated vertices that share no candidate need a vertex each. If they need
  /// all that remain, every other candidate is useless. The same pass finds the hardest vertex.
  bool packing_fits(Node<W>& node) {
    const Rows<W> rows = rows_;
    VertexSet<W> packed = rows.empty_set();
    unsigned packing = 0;
    std::uint64_t fewest = Tickets::unlimited;
    unsigned seen = 0;
    node.undominated.any_of([&](Vertex u) DOMPAT_INLINE {
      const Word* row = rows[u];
      fewest = std::min(fewest, static_cast<std::uint64_t>(candidates.count_in(row)) << 32U | u);
      const Word joins = static_cast<Word>(packed.meets(row)) - 1;
      if (W == 1 || joins != 0) {  // in one word, a wrong guess would cost more than the work
        packed.assign([&](auto at) { return at(packed) | (at(row) & at(candidates) & joins); });
        packing += joins & 1U;
      }
      return ++seen == first_look && !packing_may_bind(node, static_cast<int>(fewest >> 32U));
    });
    work += seen * (4 + rows.width);
    hardest = rows[static_cast<Vertex>(fewest)];
    if (fewest >> 32U == 0) return false;
    if (!tuning_->packing_bound || packing < node.remaining) return true;
    for (unsigned cell = 0; cell < node.cell_count; ++cell) node.cells[cell].keep(packed);
    candidates.copy(packed);
    is_packed_ = true;
    return packing == node.remaining;
  }

  /// Near the leaves, or without room for so many disjoint sets, a first look at the vertices of
  /// least degree is all that pays.
  bool packing_may_bind(const Node<W>& node, int fewest_dominators) const {
    return node.remaining > 3 &&
           fewest_dominators * static_cast<int>(node.remaining) <= candidates.size();
  }

  static constexpr unsigned first_look = 8;

  const Tuning* tuning_ = nullptr;
  bool counts_overlap_ = false;
  Rows<W> rows_;  ///< of the undominated vertices
  VertexSet<W> nothing_;
  std::vector<const Word*> listed_rows_;
  int undominated_count_ = 0;
  bool is_packed_ = false;  ///< the packing bound has shrunk the cells
};

}  // namespace dompat::search::DOMPAT_LEVEL
