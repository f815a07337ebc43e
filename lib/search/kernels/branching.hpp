// Each branching rule names candidates of which every match below a node takes at least one.
// The node branches on the rule that names the fewest.
#pragma once

#include "search/kernels/bounds.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <std::size_t W>
class Branching {
 public:
  std::uint64_t work = 0;

  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    links_ = Matrices<W>(job).links;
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
    work = 0;
    VertexSet<W> uncovered = links_.empty_set();
    if (tuning_->clique_cover && bounds.is_light && need.size > tuning_->few_branches &&
        cover_by_cliques(node, bounds.candidates, uncovered))
      consider(uncovered);

    if (listed_.size() < static_cast<std::size_t>(need.size)) listed_.resize(need.size);
    RankedBranch* next = listed_.data();
    const bool ranks = !bounds.is_light;  // or else high degree goes first
    const Rows<W> covers = covers_;
    VertexSet<W> choice = covers.empty_set();
    for (Mask left = need.cells; left != 0; left &= left - 1) {
      const unsigned cell = lowest_bit(left);
      choice.assign([&](auto at) { return at(node.cells[cell]) & at(within); });
      choice.for_each([&](Vertex v) {
        *next++ = {{v, cell}, ranks ? node.undominated.count_in(covers[v]) : 0};
      });
    }
    if (ranks) return sorter_.sort({listed_.data(), next}, node.branches);
    node.branches.assign(std::reverse_iterator(next), std::reverse_iterator(listed_.data()));
  }

 private:
  /// Clique rule: a clique holds one vertex of an independent set at most. So if j independent
  /// vertices are still to come, one lies outside any j - 1 cliques. The same goes for the
  /// complement. Returns whether the rule applies.
  bool cover_by_cliques(const Node<W>& node, const Word* candidates, VertexSet<W>& uncovered) {
    const Uniform uniform = node.shape->uniform;
    const unsigned size = std::max(uniform.clique, uniform.independent);
    if (size < 3) return false;
    const Word flip = uniform.independent == size ? 0 : ~Word{0};
    const Rows<W> links = links_;
    uncovered.copy(candidates);
    VertexSet<W> joinable = links.empty_set();
    std::uint64_t steps = 0;
    for (unsigned clique = 1; clique < size; ++clique) {
      joinable.copy(uncovered);
      for (std::size_t i = 0; i < joinable.width(); ++i) {
        Word members = 0;
        for (Word left = joinable[i]; left != 0; ++steps) {
          const Word* row = links[64 * i + lowest_of(left)];
          members |= left & -left;
          left &= (left - 1) & (row[i] ^ flip);
          if (W != 1) joinable.assign([&](auto at) { return at(joinable) & (at(row) ^ flip); });
        }
        uncovered.words()[i] &= ~members;
      }
    }
    work = 3 * steps + 5 * size * links.width;
    return true;
  }

  const Tuning* tuning_ = nullptr;
  Rows<W> links_;
  Rows<W> covers_;
  std::vector<RankedBranch> listed_;
  BranchSorter sorter_;
};

}  // namespace dompat::search::DOMPAT_LEVEL
