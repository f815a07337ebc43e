// Each branching rule names candidates of which every match below a node takes at least one.
// The node branches on the rule that names the fewest.
#pragma once

#include "search/kernels/bounds.hpp"

namespace dompat::DOMPAT_LEVEL {

template <std::size_t W>
class Branching {
 public:
  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    rows_ = {job.matrix->row(0), job.matrix->width()};
    choice_.reset(rows_.width);
  }

  /// Fills node.branches. `also_needed` is one more set that every match meets, or null.
  void choose(Node<W>& node, const Bounds<W>& bounds, const Word* also_needed) {
    int fewest = choose_needed_cells(node, bounds);
    const Word* best = nullptr;
    const auto consider = [&](const Word* set) {
      int count = 0;
      for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
        count += node.cells[cell].count_in(set);
      }
      if (count >= fewest) return;
      fewest = count;
      best = set;
    };
    if (also_needed != nullptr) consider(also_needed);
    if (bounds.undominated_count > 0) {
      // Domination rule: something must dominate the hardest vertex.
      if (tuning_->domination_branching) consider(rows_[bounds.hardest]);
      // Heavy rule: the remaining vertices cannot all cover less than their average must be.
      if (tuning_->heavy_branching) consider(bounds.heavy.words());
    }

    node.branches.clear();
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      if (best == nullptr && needed_[cell] == 0) continue;
      choice_ = node.cells[cell];
      if (best != nullptr) choice_.keep(best);
      choice_.for_each([&](Vertex v) {
        node.branches.push_back(rank_branch(node.undominated.count_in(rows_[v]), v, cell));
      });
    }
    std::sort(node.branches.begin(), node.branches.end());
  }

 private:
  /// Extension rule: a set of cells is needed if every possible completion draws on one of them.
  int choose_needed_cells(const Node<W>& node, const Bounds<W>& bounds) {
    needed_.assign(node.cell_count(), 0);
    int total = 0;
    for (const Completion* completion : bounds.completions) {
      unsigned smallest = completion->demands.front().cell;
      bool is_served = false;
      for (const Demand& demand : completion->demands) {
        is_served |= needed_[demand.cell] != 0;
        if (bounds.cells[demand.cell].size < bounds.cells[smallest].size) smallest = demand.cell;
      }
      if (is_served) continue;
      needed_[smallest] = 1;
      total += bounds.cells[smallest].size;
    }
    return total;
  }

  const Tuning* tuning_ = nullptr;
  Rows<W> rows_;
  std::vector<unsigned char> needed_;
  VertexSet<W> choice_;
};

}  // namespace dompat::DOMPAT_LEVEL
