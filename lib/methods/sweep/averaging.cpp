// An exact sweep for one size after another, in a graph whose vertices are all alike.
//
// Each term of a match's waste belongs to one vertex, and so does each end of a path. A random
// automorphism moves that vertex into a set A with probability |A| / n. So some image of the match
// has at most that part of its waste and ends in A. Take for A the vertices that the first steps
// can charge: the sweep may then hold those steps to a quota, which spares most of its states where
// the frontier is widest.
#include "methods/sweep/averaging.hpp"

#include <algorithm>
#include <optional>

#include "methods/problem/transitivity.hpp"
#include "methods/sweep/ordering.hpp"
#include "methods/sweep/pass.hpp"

namespace dompat::methods {
namespace {

/// The most steps that can charge no more than that many vertices: their own, and those still to
/// come that have two neighbours among them.
std::size_t steps_within(const Adjacency& graph, const Course& course, std::int64_t vertices) {
  std::vector<Vertex> exposure(graph.order());
  const auto expose = [&](Vertex v, Vertex amount) {
    vertices -= exposure[v] < 2 && exposure[v] + amount >= 2 ? 1 : 0;
    exposure[v] += amount;
  };
  for (std::size_t steps = 0; steps < course.steps.size(); ++steps) {
    const Vertex v = course.steps[steps].vertex;
    expose(v, 2);
    for (const Vertex w : graph.of(v)) expose(w, 1);
    if (vertices < 0) return steps;
  }
  return course.steps.size();
}

class Averaging final : public Method {
 public:
  Averaging(const Instance& instance, const Switches& switches)
      : instance_(instance),
        switches_(switches),
        limits_(instance.traits, switches, switches.memory_bytes / policy::averaging_memory_part) {
    limits_.beam = limits_.max_states / 2;
  }

  unsigned share(const Bounds& bounds) const override {
    if (gave_up_) return 0;
    if (!bounds.is_bounded() && bounds.takes_any()) return policy::token_share;
    if (!course_) return policy::usual_share;
    const bool is_near = bounds.ceiling < bounds.lower + policy::averaging_gap;
    return is_near && instance_.traits.max_links == 2 ? policy::near_averaging_share
                                                      : policy::usual_share;
  }

  bool divides_work() const override { return course_.has_value(); }

  void take_turn(Bounds& bounds, Meter& meter) override {
    if (!course_) gave_up_ = !prepare(meter);
    while (!gave_up_ && !bounds.is_settled() && !meter.is_used_up()) {
      if (!pass_ || limits_.most != bounds.lower) start_pass(bounds);
      pass_->take_step(meter);
      gave_up_ = !pass_->is_exact();
      if (!gave_up_ && pass_->is_over()) pass_->report(bounds, meter);
      if (gave_up_ || pass_->is_over()) pass_.reset();
    }
  }

 private:
  bool prepare(Meter& meter) {
    if (!is_vertex_transitive(instance_.graph, meter)) return false;
    prices_ = find_prices(instance_, switches_.prices, meter);  // Equal ones, in a regular graph.
    OrderSearch orders(instance_.graph);
    orders.improve(2 * meter.budget(), meter);
    if (!orders.best().empty()) course_ = plot_course(instance_.graph, orders.best());
    return course_.has_value();
  }

  void start_pass(const Bounds& bounds) {
    limits_.most = static_cast<Vertex>(bounds.lower);
    limits_.quota = quota_for(limits_.most);
    pass_ = make_pass(instance_, prices_, bounds, limits_, *course_, nullptr);
  }

  /// Waste mostly comes in whole prices. Half of those may come early, and rounding down lets that
  /// quota hold for well over half of the steps.
  Quota quota_for(Vertex size) const {
    const std::int64_t for_an_end = instance_.traits.is_path() ? prices_.highest : 0;
    const std::int64_t total = prices_.waste_of(size) + 2 * for_an_end;
    if (total <= 0) return {};
    const std::int64_t grain = prices_.highest > 0 ? prices_.highest : Prices::unit;
    const std::int64_t order = instance_.order();
    const std::int64_t vertices = ((total / grain / 2 + 1) * grain * order - 1) / total;
    return {steps_within(instance_.graph, *course_, vertices), total * vertices / order,
            for_an_end};
  }

  const Instance& instance_;
  const Switches& switches_;
  PassLimits limits_;
  Prices prices_;
  std::optional<Course> course_;
  std::unique_ptr<Pass> pass_;
  bool gave_up_ = false;
};

}  // namespace

std::unique_ptr<Method> make_averaging(const Instance& instance, const Switches& switches) {
  const Adjacency& graph = instance.graph;
  const Vertex order = graph.order();
  const bool looks_alike = order <= policy::max_averaged_order && graph.is_regular() &&
                           std::ranges::count(instance.choice, Choice::open) == order &&
                           std::ranges::count(instance.needs, instance.dominating) == order;
  return looks_alike ? std::make_unique<Averaging>(instance, switches) : nullptr;
}

}  // namespace dompat::methods
