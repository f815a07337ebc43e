#include "methods/integer/dual_bound.hpp"

#include <algorithm>

namespace dompat::methods::integer {

DualBound::DualBound(const Domain& domain, std::span<const Row> rows,
                     std::span<const double> prices, Meter& meter) {
  const Programme& programme = domain.programme();
  reduced_costs_.reserve(programme.width());
  for (const Cost cost : programme.costs) reduced_costs_.push_back(Wide{cost} * unit);
  std::uint64_t work = 6 * std::uint64_t{programme.width()} + rows.size();
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (!(prices[row] > 0)) continue;
    // A price has at most 80 bits, which leaves 47 for the factors' sum.
    const auto price = static_cast<Wide>(std::min(prices[row], 1e15) * unit);
    bound_ += price * rows[row].least;
    for (const Cell& cell : rows[row].cells) reduced_costs_[cell.index] -= price * cell.factor;
    work += 20 + 3 * rows[row].cells.size();
  }
  for (Column column = 0; column < programme.width(); ++column) {
    if (domain.is_open(column) ? reduced_costs_[column] < 0 : domain.is_one(column))
      bound_ += reduced_costs_[column];
  }
  meter.spend(work);
}

Cost DualBound::least() const {
  return static_cast<Cost>(std::clamp<Wide>((bound_ + unit - 1) / unit, 0, infinite_cost));
}

bool DualBound::tighten(Domain& domain, Cost limit, Meter& meter) const {
  const Wide room = Wide{limit} * unit - bound_;
  if (room < 0) return false;
  std::vector<Fixing> fixings;
  for (Column column = 0; column < reduced_costs_.size(); ++column) {
    const Wide reduced = reduced_costs_[column];
    if (domain.is_open(column) && (reduced > room || -reduced > room))
      fixings.push_back({column, reduced < 0});
  }
  return std::ranges::all_of(fixings, [&](Fixing fixing) { return domain.fix(fixing, meter); });
}

}  // namespace dompat::methods::integer
