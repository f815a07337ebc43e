#pragma once

#include "search/kernels/node.hpp"

namespace dompat::search::DOMPAT_LEVEL {

/// Twin exclusion: if two candidates of a cell differ only towards vertices that no longer matter,
/// swapping them maps matches to matches. So when one has failed, the other fails too.
/// Twins have the same coverage, so they are ranked side by side. Calls exclude(branch) for each
/// later twin of the node's branch at `index`.
template <std::size_t W, class Exclude>
void exclude_twins(const Node<W>& node, std::size_t index, std::span<const Vertex> chosen,
                   const Matrices<W>& matrices, Exclude exclude) {
  const int coverage = node.branches[index].coverage;
  const Branch failed = node.branches[index].branch;
  const auto is_tied = [&] {
    return index + 1 < node.branches.size() && node.branches[index + 1].coverage == coverage;
  };
  if (!is_tied()) return;

  VertexSet<W> relevant = matrices.links.empty_set();
  node.gather_candidates(relevant);
  for (const Vertex v : chosen) relevant.insert(v);
  // In the host's own numbering, the swap may also exchange the two as undominated vertices.
  const bool one_numbering = matrices.links.words == matrices.covers.words;
  if (one_numbering) relevant.add(node.undominated);
  relevant.erase(failed.vertex);

  VertexSet<W> difference = matrices.links.empty_set();
  const auto find_difference = [&](Rows<W> rows, Vertex v) {
    difference.assign([&](auto at) { return at(rows[failed.vertex]) ^ at(rows[v]); });
  };
  // One word tells most pairs apart: twins differ there in at most the other's own bit.
  const Word* const words = relevant;
  const auto fullest = static_cast<std::size_t>(
      std::ranges::max_element(words, words + relevant.width(), {},
                               [](Word word) { return count_bits(word); }) -
      words);
  const Word own = matrices.links[failed.vertex][fullest];
  while (is_tied()) {
    const Branch other = node.branches[++index].branch;
    const Word unlike = (own ^ matrices.links[other.vertex][fullest]) & words[fullest];
    if ((unlike & (unlike - 1)) != 0) continue;
    if (other.cell != failed.cell || !node.cells[other.cell].has(other.vertex)) continue;
    find_difference(matrices.links, other.vertex);
    difference.erase(other.vertex);
    if (difference.meets(relevant)) continue;
    find_difference(matrices.covers, other.vertex);
    if (one_numbering || !difference.meets(node.undominated)) exclude(other);
  }
}

}  // namespace dompat::search::DOMPAT_LEVEL
