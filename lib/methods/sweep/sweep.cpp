#include "methods/sweep/sweep.hpp"

#include <optional>

#include "methods/sweep/ordering.hpp"
#include "methods/sweep/pass.hpp"

namespace dompat::methods {
namespace {

template <bool Connected>
class Sweep final : public Method {
 public:
  Sweep(const Instance& instance, const Switches& switches)
      : instance_(instance), switches_(switches), orders_(instance.graph) {
    // A layer has the beam before a step, and two to four times as much after it.
    const std::size_t growth = instance.traits.loose ? 10 : 5;
    max_beam_ = switches.memory_bytes / 4 / (growth * StateTable<Connected>::entry_bytes);
    limits_ = {.beam = switches.first_turn / 10'000 + 1,
               .dominance = switches.dominance,
               .max_origins = switches.memory_bytes / 6 / sizeof(Origin)};
  }

  unsigned share(const Bounds& bounds) const override {
    if (limits_.beam > max_beam_) return 0;
    if (prices_ && !forward_) return policy::token_share;
    const bool size_matters = bounds.is_bounded() || !bounds.takes_any() || bounds.has_floor;
    return size_matters ? policy::bounded_sweep_share : policy::usual_share;
  }

  void take_turn(Bounds& bounds, Meter& meter) override {
    if (!prices_) prices_ = find_prices(instance_, switches_.prices, meter);
    bounds.raise(prices_->least_size(0));
    if (bounds.is_settled()) return;
    if (orders_.improve(meter.budget() / (forward_ ? 12 : 2), meter)) plot();
    if (!forward_) return;
    limits_.lenience = 0;
    const bool goes_back =
        backward_ && (++turns_ % 3 == 0 || limits_.beam < 1000 || is_worth_going_back(bounds));
    if (goes_back) sweep(*backward_, &*forward_, bounds, meter);
    if (bounds.is_settled()) return;
    // A pass that overflows does so after a few wide steps, so trying for a proof costs little.
    limits_.lenience = std::min(switches_.first_turn / 10'000 * limits_.beam, max_beam_);
    sweep(*forward_, backward_ ? &*backward_ : nullptr, bounds, meter);
    limits_.beam *= 2;
  }

 private:
  /// In a graph that expands, half of the vertices can nearly always be dominated without waste.
  bool is_worth_going_back(const Bounds& bounds) const {
    return 8 * backward_->least_waste[instance_.order() / 2] > prices_->waste_of(bounds.ceiling);
  }

  void plot() {
    const std::vector<Vertex>& order = orders_.best();
    forward_ = plot_course(instance_.graph, order);
    if (!switches_.suffix_bounds) return;
    backward_ = plot_course(instance_.graph, std::vector(order.rbegin(), order.rend()));
  }

  void sweep(Course& course, const Course* opposite, Bounds& bounds, Meter& meter) {
    Pass<Connected>(instance_, *prices_, bounds, limits_).run(course, opposite, meter);
  }

  const Instance& instance_;
  const Switches& switches_;
  OrderSearch orders_;
  std::optional<Prices> prices_;
  std::optional<Course> forward_;
  std::optional<Course> backward_;
  PassLimits limits_;
  std::size_t max_beam_;
  unsigned turns_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_sweep(const Instance& instance, const Switches& switches) {
  if (instance.traits.connected) return std::make_unique<Sweep<true>>(instance, switches);
  return std::make_unique<Sweep<false>>(instance, switches);
}

}  // namespace dompat::methods
