// Each branching rule names candidates of which every match below a node takes at least one.
// The node branches on the rule that names the fewest.
#pragma once

#include "search/kernels/bounds.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <std::size_t W>
class Branching {
 public:
  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    covers_ = Matrices<W>(job).covers;
  }

  /// Fills node.branches. `also_needed` is one more set that every match meets, or null.
  void choose(Node<W>& node, Bounds<W>& bounds, const Word* also_needed) {
    CellTally::Need need = bounds.tally.smallest_need();
    const Word* within = bounds.candidates;
    const auto consider = [&](const Word* set) DOMPAT_INLINE {
      int count = bounds.candidates.count_in(set);
      if (count >= need.size) return;
      if (node.shape->shares_vertices) {
        count = 0;
        for (unsigned cell = 0; cell < node.cell_count; ++cell)
          count += node.cells[cell].count_in(set);
      }
      count += count / 4;  // a needed cell also narrows the shape, which is worth a few branches
      if (count >= need.size) return;
      need = {bounds.tally.used_cells, count};
      within = set;
    };
    if (also_needed != nullptr) consider(also_needed);
    // Domination rule: something must dominate the hardest vertex.
    if (tuning_->domination_branching && bounds.hardest != nullptr) consider(bounds.hardest);
    // Heavy rule: the remaining vertices cannot all cover less than their average must be.
    if (tuning_->heavy_branching) consider(bounds.heavy);

    if (listed_.size() < static_cast<std::size_t>(need.size)) listed_.resize(need.size);
    RankedBranch* next = listed_.data();
    const Rows<W> covers = covers_;
    VertexSet<W> choice = covers.empty_set();
    for (Mask left = need.cells; left != 0; left &= left - 1) {
      const unsigned cell = lowest_bit(left);
      choice.assign([&](auto at) { return at(node.cells[cell]) & at(within); });
      choice.for_each([&](Vertex v) {
        *next++ = {{v, cell}, node.undominated.count_in(covers[v])};
      });
    }
    sorter_.sort({listed_.data(), next}, node.branches);
  }

 private:
  const Tuning* tuning_ = nullptr;
  Rows<W> covers_;
  std::vector<RankedBranch> listed_;
  BranchSorter sorter_;
};

}  // namespace dompat::search::DOMPAT_LEVEL
