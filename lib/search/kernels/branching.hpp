#pragma once

#include "search/kernels/bounds.hpp"

namespace dompat::DOMPAT_LEVEL {

/// Each branching rule names candidates of which every match below the node takes at least one.
/// Fills node.branches by the rule that names the fewest. `also_needed` is one more such set, or
/// null.
template <std::size_t W>
void choose_branches(Node<W>& node, Bounds<W>& bounds, const Word* also_needed, Rows<W> covers,
                     const Tuning& tuning) {
  for (unsigned cell = 0; cell < node.cell_count; ++cell)
    bounds.tally.size[cell] = node.cells[cell].size();
  CellTally::Need need = bounds.tally.smallest_need();
  const Word* within = bounds.candidates;

  // Domination rule: something must dominate the hardest vertex.
  // Heavy rule: the remaining vertices cannot all cover less than their average must be.
  const Word* hardest = tuning.domination_branching ? bounds.hardest : nullptr;
  const Word* heavy = tuning.heavy_branching ? bounds.heavy.words() : nullptr;
  for (const Word* set : {also_needed, hardest, heavy}) {
    if (set == nullptr) continue;
    int count = 0;
    for (unsigned cell = 0; cell < node.cell_count; ++cell) count += node.cells[cell].count_in(set);
    count += count / 4;  // a needed cell also narrows the shape, which is worth a few more branches
    if (count >= need.size) continue;
    need = {bounds.tally.used_cells, count};
    within = set;
  }

  node.branches.clear();
  VertexSet<W> choice = covers.empty_set();
  for (Mask left = need.cells; left != 0; left &= left - 1) {
    const unsigned cell = lowest_bit(left);
    choice.assign([&](auto at) { return at(node.cells[cell]) & at(within); });
    choice.for_each([&](Vertex v) {
      node.branches.emplace_back(node.undominated.count_in(covers[v]), Branch{v, cell});
    });
  }
  sort_branches(node.branches);
}

}  // namespace dompat::DOMPAT_LEVEL
