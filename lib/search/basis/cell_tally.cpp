#include "search/basis/cell_tally.hpp"

#include <algorithm>

namespace dompat::search {

bool CellTally::keep_fillable_completions(const Shape& shape) {
  completions_.clear();
  used_cells = 0;
  for (const Completion& completion : shape.completions) {
    int shortfall = 0;
    for (const Demand demand : completion.demands) shortfall |= size[demand.cell] - demand.count;
    if (shortfall < 0) continue;
    completions_.push_back(&completion);
    used_cells |= completion.cells;
  }
  return used_cells != 0;
}

bool CellTally::keep_covering_completions(int undominated, bool counts_overlap) {
  used_cells = 0;
  best_sum = 0;
  std::size_t kept = 0;
  for (const Completion* completion : completions_) {
    const int required = undominated + (counts_overlap ? completion->overlap : 0);
    int spare = -required;
    for (const Demand demand : completion->demands) spare += top[demand.number].sum;
    if (spare < 0) continue;
    for (const Demand demand : completion->demands) {
      const int least = top[demand.number].lowest - spare;
      int& known = least_coverage[demand.cell];
      known = has_bit(used_cells, demand.cell) ? std::min(known, least) : least;
    }
    best_sum = std::max(best_sum, spare + required);
    used_cells |= completion->cells;
    completions_[kept++] = completion;
  }
  if (kept == 0) return false;
  completions_.resize(kept);
  return true;
}

CellTally::Need CellTally::smallest_need() const {
  Need need;
  for (const Completion* completion : completions_) {
    if ((completion->cells & need.cells) != 0) continue;
    unsigned smallest = completion->demands.front().cell;
    for (const Demand demand : completion->demands) {
      if (size[demand.cell] < size[smallest]) smallest = demand.cell;
    }
    need.cells |= bit(smallest);
    need.size += size[smallest];
  }
  return need;
}

}  // namespace dompat::search
