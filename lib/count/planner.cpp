#include "count/planner.hpp"

#include <algorithm>
#include <utility>

#include "count/tuning.hpp"
#include "methods/sweep/course.hpp"

namespace dompat::count {

using methods::Operation;
using methods::Slots;

Planner::Planner(const methods::Instance& instance, const methods::Switches& switches, Vertex terms,
                 bool is_priced)
    : instance_(instance),
      switches_(switches),
      terms_(terms),
      is_priced_(is_priced),
      orders_(instance.graph),
      max_width_(tuning::max_elimination_width) {}

bool Planner::improve(methods::Meter& meter) {
  // A graph of width w has fewer than w edges for each vertex.
  const unsigned widest = is_priced_ ? methods::slot_count : tuning::max_sweep_width;
  if (instance_.graph.edge_count() > std::uint64_t{widest} * instance_.order()) return false;
  const auto is_worth_it = [&](std::uint64_t spent) {
    return spent == 0 || (meter.work() < meter.budget() / 4 &&
                          (!best_ || 2 * spent < best_->cost / tuning::planning_part));
  };
  bool has_improved = false;
  while (switches_.sweep || switches_.elimination) {
    const bool sweeps =
        switches_.sweep && (!switches_.elimination || on_sweeps_ <= on_eliminations_);
    std::uint64_t& spent = sweeps ? on_sweeps_ : on_eliminations_;
    if (!is_worth_it(spent)) break;
    const std::uint64_t before = meter.work();
    has_improved = (sweeps ? try_sweep(meter) : try_elimination(meter)) || has_improved;
    meter.spend(20 * std::uint64_t{instance_.order()});
    spent += meter.work() - before;
  }
  return has_improved;
}

bool Planner::try_elimination(methods::Meter& meter) {
  std::optional<methods::Decomposition> found =
      decompose(instance_, max_width_, eliminations_++, meter);
  if (!found) return false;
  max_width_ = std::min(max_width_, found->width);
  return offer({std::move(found->operations), /*is_sweep=*/false});
}

bool Planner::try_sweep(methods::Meter& meter) {
  if (!orders_.improve(1, meter)) return false;
  const std::optional<methods::Course> course =
      methods::plot_course(instance_.graph, orders_.best());
  if (!course) return false;
  Plan plan{{}, /*is_sweep=*/true};
  Slots scope = 0;
  std::uint32_t last = Operation::none;
  for (const methods::Step& step : course->steps) {
    scope = (scope | methods::slot_bit(step.slot)) & ~step.retires;
    if (!is_priced_ && methods::count_slots(scope) > tuning::max_sweep_width) return false;
    plan.operations.push_back({.input = last++, .scope = scope, .step = step});
  }
  return offer(std::move(plan));
}

bool Planner::offer(Plan plan) {
  constexpr std::uint64_t hopeless = std::uint64_t{1} << 56U;
  const std::uint64_t growth =
      plan.is_sweep && is_priced_ ? tuning::priced_growth : tuning::usual_growth;
  // About a quarter of the sizes occur in a state.
  const std::uint64_t terms = terms_ / 4 + 1;
  for (const Operation& operation : plan.operations) {
    // Most joins have one small side.
    std::uint64_t cost =
        tuning::state_work + tuning::term_work * terms * (operation.is_join() ? 8 : 1);
    for (Slots rest = operation.scope; rest != 0;) {
      const bool is_shared = (operation.shared & methods::slot_bit(methods::pop_slot(rest))) != 0;
      cost = std::min(cost * (is_shared ? tuning::join_growth : growth) / 4, hopeless);
    }
    plan.cost = std::min(plan.cost + cost, hopeless);
  }
  if (best_ && plan.cost > best_->cost / 3 * 2) return false;
  best_ = std::move(plan);
  return true;
}

}  // namespace dompat::count
