#include "methods/integer/minimiser.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "methods/integer/part.hpp"
#include "methods/problem/rounds.hpp"

namespace dompat::methods::integer {

Minimiser::Minimiser(const Programme& programme, std::vector<Fixing> fixings,
                     const Setting& setting, Meter& meter) {
  if (programme.lazy != nullptr) {
    // Lazy rows would be lost on presolve, so the fixings become rows.
    Subprogramme whole{programme, std::vector<Column>(programme.width())};
    std::iota(whole.origins.begin(), whole.origins.end(), 0);
    for (const Fixing& fixing : fixings)
      whole.programme.rows.push_back(
          {{{fixing.column, fixing.value ? 1 : -1}}, fixing.value ? 1 : 0});
    parts_.push_back(std::make_unique<Part>(std::move(whole), setting));
    return;
  }
  Presolved presolved = presolve(programme, std::move(fixings), setting.switches.presolve, meter);
  ones_ = std::move(presolved.ones);
  fixed_cost_ = presolved.is_infeasible ? infinite_cost : programme.cost_of(ones_);
  std::size_t cells = 1;
  for (const Subprogramme& part : presolved.parts) cells += count_cells(part.programme.rows);
  for (Subprogramme& part : presolved.parts) {
    Setting own = setting;
    own.max_bytes = setting.max_bytes / cells * (count_cells(part.programme.rows) + 1);
    parts_.push_back(std::make_unique<Part>(std::move(part), own));
  }
}

Minimiser::~Minimiser() = default;

void Minimiser::advance(Cost limit, Meter& meter) {
  std::vector<Part*> open;
  for (const auto& part : parts_) {
    if (!part->is_finished()) open.push_back(part.get());
  }
  if (open.empty()) return;
  // The other parts cost at least their lower bounds.
  const Cost room = limit - lower();
  run_round(open.size(), meter, std::max<std::uint64_t>(meter.left() / open.size(), 1),
            [&](std::size_t index, Meter& own) {
              open[index]->advance(open[index]->lower() + room, own);
            });
}

Cost Minimiser::lower() const {
  Cost sum = fixed_cost_;
  for (const auto& part : parts_) sum += part->lower();
  return std::min(sum, infinite_cost);
}

Cost Minimiser::upper() const {
  Cost sum = fixed_cost_;
  for (const auto& part : parts_) sum += part->upper();
  return std::min(sum, infinite_cost);
}

Solution Minimiser::solution() const {
  Solution solution = ones_;
  for (const auto& part : parts_) part->append_solution(solution);
  return solution;
}

bool Minimiser::divides_work() const {
  return std::ranges::any_of(parts_, &Part::divides_work);
}

}  // namespace dompat::methods::integer
