#include "methods/integer/neighbourhoods.hpp"

#include <algorithm>
#include <cmath>

#include "methods/integer/tuning.hpp"

namespace dompat::methods::integer {
namespace {

/// Breadth-first searches over the columns that share a row. None enters what an earlier one
/// reached.
class Flood {
 public:
  Flood(const Domain& domain, std::size_t columns)
      : domain_(domain), is_reached_(columns), is_row_reached_(domain.programme().rows.size()) {}

  void start_at(Column seed) {
    queue.clear();
    reach(seed);
  }

  void reach_beyond(Column column, Meter& meter) {
    for (const Cell& cell : domain_.cells_of(column)) {
      if (is_row_reached_[cell.index]) continue;
      is_row_reached_[cell.index] = true;
      const auto& cells = domain_.programme().rows[cell.index].cells;
      meter.spend(10 + 4 * cells.size());
      for (const Cell& other : cells) reach(other.index);
    }
  }

  std::vector<Column> queue;

 private:
  void reach(Column column) {
    if (!is_reached_[column]) queue.push_back(column);
    is_reached_[column] = true;
  }

  const Domain& domain_;
  std::vector<bool> is_reached_;
  std::vector<bool> is_row_reached_;
};

}  // namespace

bool Neighbourhoods::is_due(std::uint64_t own_work, std::uint64_t other_work,
                            unsigned depth) const {
  if (depth > 0) return attempts_ == 0;
  return own_work * (2 + failures_) <= tuning::neighbourhood_share * other_work;
}

void Neighbourhoods::record(bool has_improved, bool was_exhausted) {
  failures_ = has_improved ? 0 : failures_ + 1;
  if (attempts_++ == 0) return;
  if (!was_exhausted) freed_ *= 0.7;
  if (was_exhausted && !has_improved) freed_ = std::min(freed_ * 1.3, 0.8);
}

std::vector<Fixing> Neighbourhoods::next(Domain& domain, std::span<const double> values,
                                         const Incumbent& incumbent, Meter& meter) {
  const std::size_t length = domain.trail().size();
  const std::vector<Column> ones =
      attempts_ == 0 || !incumbent.exists()
          ? around_relaxation(domain, values)
          : around_incumbent(domain, values, incumbent.solution, meter);
  for (const Column column : ones) domain.try_fix({column, true}, meter);
  std::vector<Fixing> fixings = domain.fixings();
  domain.undo_to(length);
  return fixings;
}

/// The columns that the relaxation takes whole, and those with the next largest values.
std::vector<Column> Neighbourhoods::around_relaxation(const Domain& domain,
                                                      std::span<const double> values) {
  std::vector<std::pair<double, Column>> rated;
  double total = 0;
  for (Column column = 0; column < values.size(); ++column) {
    if (!domain.is_open(column) || values[column] < tuning::tolerance) continue;
    total += values[column];
    rated.emplace_back(-values[column] * (1 + random_.below(1024) * 1e-4 * attempts_), column);
  }
  std::ranges::sort(rated);
  std::vector<Column> ones;
  for (const auto& [rank, column] : rated) {
    if (tuning::is_fractional(values[column]) &&
        static_cast<double>(ones.size()) >= total * tuning::first_fixed_part)
      break;
    ones.push_back(column);
  }
  return ones;
}

/// The incumbent's ones, but for those in regions that grow from where the relaxation disagrees.
std::vector<Column> Neighbourhoods::around_incumbent(const Domain& domain,
                                                     std::span<const double> values,
                                                     const Solution& ones, Meter& meter) {
  std::vector<bool> is_one(values.size());
  std::vector<Column> seeds;
  for (const Column column : ones) {
    is_one[column] = true;
    if (values[column] < 1 - tuning::tolerance) seeds.push_back(column);
  }
  Flood flood(domain, values.size());
  std::vector<bool> is_freed(values.size());
  const double wanted = freed_ * static_cast<double>(ones.size());
  const bool spares_agreed = random_.below(2) == 0;
  double freed = 0;
  while (freed < wanted && !seeds.empty()) {
    std::swap(seeds[random_.below(seeds.size())], seeds.back());
    flood.start_at(seeds.back());
    seeds.pop_back();
    const double end = std::min(wanted, freed + tuning::region_ones);
    for (std::size_t next = 0; next < flood.queue.size() && freed < end; ++next) {
      const Column column = flood.queue[next];
      if (is_one[column] && !(spares_agreed && values[column] > 0.9)) {
        is_freed[column] = true;
        ++freed;
      }
      flood.reach_beyond(column, meter);
    }
  }
  std::vector<Column> kept;
  std::ranges::copy_if(ones, std::back_inserter(kept), [&](Column j) { return !is_freed[j]; });
  return kept;
}

}  // namespace dompat::methods::integer
