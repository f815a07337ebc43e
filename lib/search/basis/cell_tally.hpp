#pragma once

#include <array>
#include <vector>

#include "search/shapes/shape_table.hpp"

namespace dompat::search {

/// The highest coverages in a cell, as many as a demand takes from it.
struct TopCoverages {
  int sum = 0;
  int lowest = 0;
};

/// The numbers of one search node, and the rules that need only those: they weigh the shape's
/// completions against what the cells offer. The kernel fills in `size` and `top`.
class CellTally {
 public:
  std::array<int, max_cells> size{};
  std::vector<TopCoverages> top;  ///< for each of the shape's demands

  Mask used_cells = 0;                          ///< by the completions that are still possible
  std::array<int, max_cells> least_coverage{};  ///< that a useful member of a used cell has
  int best_sum = 0;                             ///< of the coverages in one completion

  /// Completion rule: a completion is possible only while its cells hold as many vertices as it
  /// takes from them. Returns whether any is.
  bool keep_fillable_completions(const Shape& shape);

  /// Coverage bound: the vertices of a completion cover every undominated vertex, and some more
  /// than once. So the best coverages in its cells must add up to that much, and what they have to
  /// spare is the most by which any one vertex may fall short. Returns whether any completion is
  /// left.
  bool keep_covering_completions(int undominated, bool counts_overlap);

  struct Need {
    Mask cells = 0;
    int size = 0;
  };

  /// Extension rule: small cells, of which every possible completion draws on at least one.
  Need smallest_need() const;

 private:
  std::vector<const Completion*> completions_;
};

}  // namespace dompat::search
