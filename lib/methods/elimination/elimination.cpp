#include "methods/elimination/elimination.hpp"

#include <algorithm>
#include <optional>

#include "methods/elimination/decomposition.hpp"
#include "methods/elimination/tables.hpp"

namespace dompat::methods {
namespace {

template <bool Connected>
class Elimination final : public Method {
 public:
  Elimination(const Instance& instance, const Switches& switches)
      : instance_(instance), switches_(switches) {}

  unsigned share(const Bounds& /*bounds*/) const override { return share_; }

  bool divides_work() const override { return tables_ && tables_->are_sliced(); }

  void take_turn(Bounds& bounds, Meter& meter) override {
    improve_plan(meter);
    if (!plan_) return give_up();
    if (!tables_) tables_.emplace(instance_, switches_, *plan_, bounds);
    try {
      while (!tables_->are_complete()) {
        if (meter.is_used_up() || !tables_->make_next(bounds.ceiling, meter)) return;
      }
    } catch (const TablesTooLarge&) {
      meter.spend(meter.left());
      return give_up();
    }
    if (std::optional<std::vector<Vertex>> match = tables_->best_match()) {
      bounds.offer(std::move(*match));
    }
    bounds.exhaust();
  }

 private:
  /// Spends a part of each turn on other decompositions, and starts again with a much better one.
  void improve_plan(Meter& meter) {
    if (!plan_) {
      constexpr unsigned max_width = 15;
      plan_ = decompose(instance_, max_width, attempts_++, meter);
      attempt_work_ = meter.work() + 1;
      if (!plan_) return;
    }
    while (plan_->width > policy::narrow_width) {
      const std::uint64_t end = std::min(meter.budget() / 4, plan_->cost);
      if (meter.work() + attempt_work_ > end) break;
      // The early attempts gain most, and each lets the next give up sooner.
      const std::uint64_t affordable = (end - meter.work()) / attempt_work_;
      try_plans(std::min<std::uint64_t>({affordable, attempts_ / 2 + 1, max_slices}), meter);
    }
    share_ = share_for(plan_->width, meter.budget());
  }

  unsigned share_for(unsigned width, std::uint64_t turn) const {
    using namespace policy;
    if (width <= narrow_width) return narrow_share;
    if (width > thin_width || width * thin_vertices_per_width > instance_.order())
      return wide_share;
    return turn > late_elimination_turn ? late_thin_share : thin_share;
  }

  /// Only the costs are kept, so that memory does not grow with `count`.
  void try_plans(std::size_t count, Meter& meter) {
    const unsigned first = std::exchange(attempts_, attempts_ + count);
    std::vector<std::uint64_t> costs(count);
    run_round(count, meter, Meter::unlimited, [&](std::size_t index, Meter& own) {
      const auto plan = decompose(instance_, plan_->width, first + index, own);
      costs[index] = plan ? plan->cost : plan_->cost;
    });
    const auto best = std::ranges::min_element(costs);
    if (*best > plan_->cost / 3 * 2) return;
    tables_.reset();
    plan_ = decompose(instance_, plan_->width, first + (best - costs.begin()), meter);
  }

  void give_up() {
    share_ = 0;
    tables_.reset();
    plan_.reset();
  }

  const Instance& instance_;
  const Switches& switches_;
  unsigned attempts_ = 0;
  std::uint64_t attempt_work_ = 0;
  /// In a network, finding the width costs little beside the first turn of branch and cut.
  unsigned share_ = instance_.is_large_network() ? policy::thin_share : policy::usual_share;
  std::optional<Decomposition> plan_;
  std::optional<Tables<Connected>> tables_;
};

}  // namespace

std::unique_ptr<Method> make_elimination(const Instance& instance, const Switches& switches) {
  if (instance.traits.connected) return std::make_unique<Elimination<true>>(instance, switches);
  return std::make_unique<Elimination<false>>(instance, switches);
}

}  // namespace dompat::methods
