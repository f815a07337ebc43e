#include "methods/integer/domain.hpp"

#include <algorithm>

namespace dompat::methods::integer {

Domain::Domain(const Programme& programme, Meter& meter)
    : programme_(&programme),
      columns_(std::make_shared<ColumnIndex>(programme)),
      values_(programme.width(), open) {
  for (const Row& row : programme.rows) {
    RowState state{row.room(), 0};
    for (const Cell& cell : row.cells)
      state.largest_factor = std::max<std::int64_t>(state.largest_factor, std::abs(cell.factor));
    if (state.room < state.largest_factor)
      tight_rows_.push_back(static_cast<std::uint32_t>(rows_.size()));
    rows_.push_back(state);
    meter.spend(10 + 8 * row.cells.size());
  }
  propagate(meter);
}

std::vector<Fixing> Domain::fixings() const {
  std::vector<Fixing> list;
  for (const Column column : trail_) list.push_back({column, is_one(column)});
  return list;
}

Solution Domain::ones() const {
  Solution list;
  std::ranges::copy_if(trail_, std::back_inserter(list), [&](Column j) { return is_one(j); });
  return list;
}

bool Domain::fix(Fixing fixing, Meter& meter) {
  if (has_failed_) return false;
  if (is_open(fixing.column)) {
    assign(fixing);
    meter.spend(10 + 4 * cells_of(fixing.column).size());
    propagate(meter);
  } else {
    has_failed_ = is_one(fixing.column) != fixing.value;
  }
  return !has_failed_;
}

bool Domain::try_fix(Fixing fixing, Meter& meter) {
  if (has_failed_) return false;
  const std::size_t length = trail_.size();
  if (fix(fixing, meter)) return true;
  undo_to(length);
  return false;
}

void Domain::undo_to(std::size_t length) {
  for (; trail_.size() > length; trail_.pop_back()) {
    const Column column = trail_.back();
    for (const Cell& cell : cells_of(column)) {
      if ((cell.factor > 0) != is_one(column)) rows_[cell.index].room += std::abs(cell.factor);
    }
    values_[column] = open;
  }
  has_failed_ = false;
}

void Domain::assign(Fixing fixing) {
  values_[fixing.column] = fixing.value ? 1 : 0;
  trail_.push_back(fixing.column);
  for (const Cell& cell : cells_of(fixing.column)) {
    if ((cell.factor > 0) == fixing.value) continue;
    RowState& row = rows_[cell.index];
    row.room -= std::abs(cell.factor);
    if (row.room < row.largest_factor) tight_rows_.push_back(cell.index);
  }
}

void Domain::propagate(Meter& meter) {
  for (std::size_t next = 0; next < tight_rows_.size() && !has_failed_; ++next) {
    const std::uint32_t row = tight_rows_[next];
    has_failed_ = rows_[row].room < 0;
    if (has_failed_) break;
    std::uint64_t work = 10;
    for (const Cell& cell : programme_->rows[row].cells) {
      work += 2;
      if (!is_open(cell.index) || std::abs(cell.factor) <= rows_[row].room) continue;
      assign({cell.index, cell.factor > 0});
      work += 10 + 4 * cells_of(cell.index).size();
    }
    meter.spend(work);
  }
  tight_rows_.clear();
}

}  // namespace dompat::methods::integer
