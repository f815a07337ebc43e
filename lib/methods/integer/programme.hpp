// Integer programmes in variables that are 0 or 1. Everything here is exact.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "methods/problem/meter.hpp"

namespace dompat::methods::integer {

using Column = std::uint32_t;
using Cost = std::int64_t;
/// More than any solution costs, and small enough to be added up over all parts of a programme.
inline constexpr Cost infinite_cost = Cost{1} << 32U;

/// Thrown when a programme outgrows its memory.
struct ProgrammeTooLarge {};

/// A coefficient. In a row `index` is its column, and in a column its row.
struct Cell {
  std::uint32_t index;
  std::int32_t factor;

  bool operator==(const Cell&) const = default;
};

/// The sum over the cells must be at least `least`. Their columns ascend.
struct Row {
  std::vector<Cell> cells;
  std::int64_t least = 0;

  bool operator==(const Row&) const = default;

  /// How far the largest possible sum lies above `least`.
  std::int64_t room() const;
  /// How far the smallest possible sum lies below it.
  std::int64_t need() const;
  double surplus(std::span<const double> values) const;
  /// Cuts each factor down to what satisfies the row alone, which changes no solution.
  void saturate();
};

/// The columns that are 1.
using Solution = std::vector<Column>;

struct Fixing {
  Column column;
  bool value;
};

/// Conditions with too many rows to list. They concern the columns that have a cost; the others
/// only help to state them.
class LazyRows {
 public:
  virtual ~LazyRows() = default;

  /// Some rows that hold for all solutions, but not for the values.
  virtual std::vector<Row> violated_by(std::span<const double> values, Meter& meter) const = 0;

  /// A solution near the values. If they are one, then it or a cheaper one.
  virtual std::optional<Solution> round(std::span<const double> values, Meter& meter) const = 0;
};

/// Minimise the cost, of which none is negative.
struct Programme {
  std::vector<Cost> costs;
  std::vector<Row> rows;
  const LazyRows* lazy = nullptr;

  Column width() const { return static_cast<Column>(costs.size()); }
  Cost cost_of(const Solution& solution) const;
};

std::size_t count_cells(std::span<const Row> rows);

/// A programme's cells, column by column.
class ColumnIndex {
 public:
  explicit ColumnIndex(const Programme& programme);

  std::span<const Cell> operator[](Column column) const {
    return {cells_.data() + starts_[column], cells_.data() + starts_[column + 1]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Cell> cells_;
};

/// The best solution so far, and what is still of use.
struct Incumbent {
  Cost cost = infinite_cost;
  Solution solution = {};
  Cost limit = infinite_cost - 1;  ///< below `cost`; dearer solutions need not be looked for

  bool exists() const { return cost < infinite_cost; }
  void offer(Solution other, Cost other_cost);
  void offer(const Programme& programme, std::optional<Solution> other);
};

}  // namespace dompat::methods::integer
