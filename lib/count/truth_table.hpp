#pragma once

#include <array>
#include <vector>

#include "graph/small_graph.hpp"
#include "graph/view.hpp"
#include "solver/question.hpp"

namespace dompat::count {

/// The matches of a family in a small host, as one bit for each vertex subset.
///
/// The six lowest vertices of a subset give its place in a word, and the others give the word. So
/// one operation tests 64 subsets, and adding a vertex to them all is a shift or another index.
class TruthTable {
 public:
  /// The table doubles with each further vertex, and here takes about as long as planning a sweep.
  static constexpr Vertex max_order = 20;

  static constexpr bool knows(Kind kind) { return is_family(kind) || kind == Kind::independent; }

  void fill(const GraphView& host, Kind kind, bool dominating);

  /// Drops each match that holds another with one vertex fewer.
  void keep_minimal();

  std::array<std::uint32_t, max_order + 1> counts_by_size() const;

  /// The vertices of a match ascend. Stops when `visit` returns false.
  void list(Vertex size, const CopyVisitor& visit) const;

 private:
  Mask grown(Mask word, bool is_acyclic) const;
  Mask paired(Mask word) const;
  Mask with_right_degrees(Mask word, Kind kind) const;
  Mask dominating_sets(Mask word) const;

  Vertex order_ = 0;
  std::array<Mask, max_order> rows_{};
  std::vector<Mask> words_;
};

}  // namespace dompat::count
