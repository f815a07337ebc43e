#include "methods/integer/programme.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace dompat::methods::integer {

std::int64_t Row::room() const {
  std::int64_t most = 0;
  for (const Cell& cell : cells) most += std::max(cell.factor, 0);
  return most - least;
}

std::int64_t Row::need() const {
  std::int64_t smallest = 0;
  for (const Cell& cell : cells) smallest += std::min(cell.factor, 0);
  return least - smallest;
}

double Row::surplus(std::span<const double> values) const {
  double sum = 0;
  for (const Cell& cell : cells) sum += cell.factor * values[cell.index];
  return sum - static_cast<double>(least);
}

void Row::saturate() {
  const std::int64_t enough = need();
  for (Cell& cell : cells) {
    if (enough <= 0 || std::abs(cell.factor) <= enough) continue;
    if (cell.factor < 0) least -= cell.factor + enough;
    cell.factor = static_cast<std::int32_t>(cell.factor < 0 ? -enough : enough);
  }
}

Cost Programme::cost_of(const Solution& solution) const {
  Cost sum = 0;
  for (const Column column : solution) sum += costs[column];
  return sum;
}

std::size_t count_cells(std::span<const Row> rows) {
  std::size_t count = 0;
  for (const Row& row : rows) count += row.cells.size();
  return count;
}

ColumnIndex::ColumnIndex(const Programme& programme) : starts_(programme.costs.size() + 1) {
  for (const Row& row : programme.rows) {
    for (const Cell& cell : row.cells) ++starts_[cell.index + 1];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  cells_.resize(starts_.back());
  std::vector<std::size_t> next(starts_);
  for (std::uint32_t row = 0; row < programme.rows.size(); ++row) {
    for (const Cell& cell : programme.rows[row].cells)
      cells_[next[cell.index]++] = {row, cell.factor};
  }
}

void Incumbent::offer(Solution other, Cost other_cost) {
  if (other_cost > cost) return;
  cost = other_cost;
  solution = std::move(other);
  limit = std::min(limit, cost - 1);
}

void Incumbent::offer(const Programme& programme, std::optional<Solution> other) {
  if (!other) return;
  const Cost other_cost = programme.cost_of(*other);
  offer(std::move(*other), other_cost);
}

}  // namespace dompat::methods::integer
