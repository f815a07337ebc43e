#include "methods/integer/rounding.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace dompat::methods::integer {
namespace {

/// Takes the column with the largest value that still helps some row, and among equal values the
/// one that helps most. Propagation keeps the choices from contradicting each other.
class Rounding {
 public:
  Rounding(Domain& domain, std::span<const double> values, Meter& meter)
      : domain_(domain), programme_(domain.programme()), values_(values), meter_(meter) {
    for (const Row& row : programme_.rows) missing_.push_back(row.least);
    count_new_ones();
  }

  std::optional<Solution> run() {
    for (Column column = 0; column < programme_.width(); ++column) enqueue(column);
    while (!queue_.empty() && !domain_.has_failed()) {
      const auto [promised, column] = queue_.top();
      queue_.pop();
      if (merit(column) < promised) {
        enqueue(column);
      } else {
        decide({column, true});
      }
    }
    for (Column column = 0; column < programme_.width(); ++column) decide({column, false});
    if (domain_.has_failed()) return std::nullopt;
    return without_spare_ones();
  }

 private:
  double merit(Column column) const {
    if (!domain_.is_open(column)) return 0;
    double helped = 0;
    for (const Cell& cell : domain_.cells_of(column))
      helped += cell.factor > 0 && missing_[cell.index] > 0 ? 1 : 0;
    meter_.spend(40 + 2 * domain_.cells_of(column).size());
    if (helped == 0) return 0;
    const auto cost = static_cast<double>(std::max<Cost>(programme_.costs[column], 1));
    return values_[column] + helped / (helped + 4 * cost) / 2;
  }

  void enqueue(Column column) {
    if (const double now = merit(column); now > 0) queue_.emplace(now, column);
  }

  void decide(Fixing wish) {
    if (!domain_.is_open(wish.column)) return;
    if (!domain_.try_fix(wish, meter_)) domain_.fix({wish.column, !wish.value}, meter_);
    count_new_ones();
  }

  /// A one that harms a row may make other columns useful again.
  void count_new_ones() {
    for (; counted_ < domain_.trail().size(); ++counted_) {
      const Column column = domain_.trail()[counted_];
      if (!domain_.is_one(column)) continue;
      for (const Cell& cell : domain_.cells_of(column)) {
        missing_[cell.index] -= cell.factor;
        if (cell.factor > 0 || missing_[cell.index] <= 0) continue;
        for (const Cell& other : programme_.rows[cell.index].cells) enqueue(other.index);
      }
    }
  }

  Solution without_spare_ones() {
    Solution ones = domain_.ones();
    std::ranges::stable_sort(ones, {}, [&](Column column) { return values_[column]; });
    Solution kept;
    for (const Column column : ones) {
      const std::span<const Cell> cells = domain_.cells_of(column);
      meter_.spend(50 + 4 * cells.size());
      if (std::ranges::any_of(cells,
                              [&](Cell cell) { return missing_[cell.index] > -cell.factor; })) {
        kept.push_back(column);
      } else {
        for (const Cell& cell : cells) missing_[cell.index] += cell.factor;
      }
    }
    return kept;
  }

  Domain& domain_;
  const Programme& programme_;
  std::span<const double> values_;
  Meter& meter_;
  std::vector<std::int64_t> missing_;  ///< in each row, were all open columns 0
  std::size_t counted_ = 0;            ///< of the trail
  std::priority_queue<std::pair<double, Column>> queue_;
};

}  // namespace

std::optional<Solution> round_and_repair(Domain& domain, std::span<const double> values,
                                         Meter& meter) {
  if (const LazyRows* const lazy = domain.programme().lazy) return lazy->round(values, meter);
  const std::size_t length = domain.trail().size();
  std::optional<Solution> solution = Rounding(domain, values, meter).run();
  domain.undo_to(length);
  return solution;
}

}  // namespace dompat::methods::integer
