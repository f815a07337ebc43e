// The subset rules of set cover, for rows and columns with any signs.
#include "methods/integer/dominated.hpp"

#include <algorithm>

#include "methods/integer/tuning.hpp"

namespace dompat::methods::integer {
namespace {

/// A subset has no bit that its superset lacks, which rules out most pairs at once.
template <class Counts>
std::uint64_t signature_of(std::span<const Cell> cells, Counts counts) {
  std::uint64_t bits = 0;
  for (const Cell& cell : cells) {
    if (counts(cell)) bits |= std::uint64_t{1} << (cell.index * 0x9E3779B1U >> 26U);
  }
  return bits;
}

std::int32_t factor_at(std::span<const Cell> cells, std::uint32_t index) {
  const auto at = std::ranges::lower_bound(cells, index, {}, &Cell::index);
  return at != cells.end() && at->index == index ? at->factor : 0;
}

/// The weight that two rows have in common, or 0 unless the second has all columns of the first.
std::int64_t common_weight(const Row& part, const Row& whole, Meter& meter) {
  std::int64_t sum = 0;
  for (const Cell& cell : part.cells) {
    meter.spend(15);
    const std::int32_t other = factor_at(whole.cells, cell.index);
    if (other == 0 || (other > 0) != (cell.factor > 0)) return 0;
    sum += std::min(std::abs(other), std::abs(cell.factor));
  }
  return sum;
}

class ColumnRules {
 public:
  ColumnRules(const Programme& programme, Meter& meter)
      : programme_(programme), meter_(meter), columns_(programme), is_zero_(programme.width()) {
    for (const Row& row : programme.rows) needs_.push_back(row.need());
    for (Column column = 0; column < programme.width(); ++column) {
      gains_.push_back(signature_of(columns_[column], is_gain));
      meter.spend(10 + 10 * columns_[column].size());
    }
  }

  std::vector<Fixing> run() {
    std::vector<Fixing> fixings;
    for (Column column = 0; column < programme_.width(); ++column) {
      if (gains_[column] == 0 || has_substitute(column)) {
        is_zero_[column] = true;
        fixings.push_back({column, false});
      } else if (programme_.costs[column] == 0 && std::ranges::all_of(columns_[column], is_gain)) {
        fixings.push_back({column, true});
      }
    }
    return fixings;
  }

 private:
  static bool is_gain(const Cell& cell) { return cell.factor > 0; }

  bool has_substitute(Column column) {
    std::span<const Cell> shortest;
    for (const Cell& cell : columns_[column]) {
      const std::vector<Cell>& row = programme_.rows[cell.index].cells;
      if (is_gain(cell) && (shortest.empty() || row.size() < shortest.size())) shortest = row;
    }
    shortest = shortest.first(std::min(shortest.size(), tuning::max_compared));
    meter_.spend(4 * (shortest.size() + columns_[column].size()));
    return std::ranges::any_of(shortest,
                               [&](const Cell& cell) { return can_replace(cell.index, column); });
  }

  /// A solution stays one if `column` becomes 0 and `other` 1, when `other` alone satisfies each
  /// row that `column` helps, and harms no row more than `column` did.
  bool can_replace(Column other, Column column) {
    if ((gains_[column] & ~gains_[other]) != 0 || other == column || is_zero_[other] ||
        programme_.costs[other] > programme_.costs[column]) {
      return false;
    }
    const auto is_taken_over = [&](const Cell& cell) {
      meter_.spend(15);
      return !is_gain(cell) || factor_at(columns_[other], cell.index) >= needs_[cell.index];
    };
    const auto is_harmless = [&](const Cell& cell) {
      meter_.spend(2);
      return is_gain(cell) || factor_at(columns_[column], cell.index) <= cell.factor;
    };
    return std::ranges::all_of(columns_[column], is_taken_over) &&
           std::ranges::all_of(columns_[other], is_harmless);
  }

  const Programme& programme_;
  Meter& meter_;
  ColumnIndex columns_;
  std::vector<bool> is_zero_;
  std::vector<std::int64_t> needs_;
  std::vector<std::uint64_t> gains_;  ///< the signature of the rows that each column helps
};

}  // namespace

/// A row that holds has lost at most its room, so it still has the rest of any weight that it
/// shares with another row. That may be all that the other needs.
void drop_dominated_rows(Programme& programme, Meter& meter) {
  struct Summary {
    std::uint64_t signature;
    std::int64_t room;
    std::int64_t need;
    bool is_dropped = false;
  };
  std::vector<Row>& rows = programme.rows;
  const ColumnIndex columns(programme);
  std::vector<Summary> summaries;
  for (const Row& row : rows) {
    summaries.push_back(
        {signature_of(row.cells, [](const Cell&) { return true; }), row.room(), row.need()});
    meter.spend(20 + 12 * row.cells.size());
  }
  for (std::size_t row = 0; row < rows.size(); ++row) {
    Summary& own = summaries[row];
    if (rows[row].cells.empty()) continue;
    const Cell rarest = std::ranges::min(
        rows[row].cells, {}, [&](const Cell& cell) { return columns[cell.index].size(); });
    const std::span<const Cell> others = columns[rarest.index];
    for (const Cell& cell : others.first(std::min(others.size(), tuning::max_compared))) {
      Summary& other = summaries[cell.index];
      if (own.is_dropped) break;
      meter.spend(4);
      if ((own.signature & ~other.signature) != 0 || cell.index == row || other.is_dropped)
        continue;
      const std::int64_t common = common_weight(rows[row], rows[cell.index], meter);
      other.is_dropped = common - own.room >= other.need;
      own.is_dropped = !other.is_dropped && common - other.room >= own.need;
    }
  }
  std::vector<Row> kept;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (!summaries[row].is_dropped) kept.push_back(std::move(rows[row]));
  }
  rows = std::move(kept);
}

std::vector<Fixing> dominated_columns(const Programme& programme, Meter& meter) {
  return ColumnRules(programme, meter).run();
}

}  // namespace dompat::methods::integer
