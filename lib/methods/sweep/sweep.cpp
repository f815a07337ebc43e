// Dynamic programming along one order of the vertices, with a beam.
//
// Vertices are decided one by one, and a partial match is known only by its state at the frontier
// (frontier/state.hpp). States are compared by their waste (problem/prices.hpp), which is small in
// a small match wherever its vertices lie. A beam search keeps the least wasteful, and doubles its
// beam each turn. So it finds matches early, and what it had to drop gives a lower bound. A pass in
// the opposite direction learns how much the vertices still to come must waste.
#include "methods/sweep/sweep.hpp"

#include <optional>

#include "methods/sweep/ordering.hpp"
#include "methods/sweep/pass.hpp"

namespace dompat::methods {
namespace {

class Sweep final : public Method {
 public:
  Sweep(const Instance& instance, const Switches& switches)
      : instance_(instance),
        switches_(switches),
        orders_(instance.graph),
        limits_(instance.traits, switches, switches.memory_bytes / policy::sweep_memory_part) {
    limits_.beam = switches.first_turn / work_per_state + 1;
  }

  unsigned share(const Bounds& bounds) const override {
    if (limits_.beam > limits_.max_beam) return 0;
    if (prices_ && !forward_) return policy::token_share;
    const bool size_matters = bounds.is_bounded() || !bounds.takes_any() || bounds.has_floor;
    if (!size_matters) return policy::usual_share;
    const bool is_long = has_good_prices_ && forward_ &&
                         forward_->width <= policy::max_long_width &&
                         instance_.order() >= policy::long_vertices_per_width * forward_->width;
    return is_long ? policy::long_sweep_share : policy::bounded_sweep_share;
  }

  bool divides_work() const override { return limits_.beam >= 2 * limits_.slice_size; }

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
    limits_.lenience =
        std::min(switches_.first_turn / work_per_state * limits_.beam, limits_.max_beam);
    sweep(*forward_, backward_ ? &*backward_ : nullptr, bounds, meter);
    limits_.beam *= 2;
  }

 private:
  static constexpr std::uint64_t work_per_state = 10'000;  ///< of the beam, in a typical pass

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
    limits_.most = bounds.ceiling;
    const auto pass = make_pass(instance_, *prices_, bounds, limits_, course, opposite);
    while (!pass->is_over()) pass->take_step(meter);
    pass->report(bounds, meter);
  }

  const Instance& instance_;
  const Switches& switches_;
  /// A connected kind must have equal ones, which say little in an irregular graph.
  bool has_good_prices_ = !instance_.traits.connected || !instance_.is_large_network();
  OrderSearch orders_;
  std::optional<Prices> prices_;
  std::optional<Course> forward_;
  std::optional<Course> backward_;
  PassLimits limits_;
  unsigned turns_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_sweep(const Instance& instance, const Switches& switches) {
  return std::make_unique<Sweep>(instance, switches);
}

}  // namespace dompat::methods
