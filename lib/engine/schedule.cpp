// Chooses the methods for a question, and shares the work among them.
//
// No method wins everywhere, and which will win is hard to foresee. So they take turns, and pass
// each other their bounds and best match. A method's turns double in length, and the next turn goes
// to the one that will then have had least for its share. Work is counted and never timed, so the
// same method wins with the same match on every machine.
#include "engine/schedule.hpp"

#include <algorithm>
#include <utility>

#include "engine/halves.hpp"
#include "methods/clauses/clauses.hpp"
#include "methods/elimination/elimination.hpp"
#include "methods/linear/linear.hpp"
#include "methods/local/annealing.hpp"
#include "methods/local/greedy.hpp"
#include "methods/local/rotation.hpp"
#include "methods/reduce/reduce.hpp"
#include "methods/sweep/sweep.hpp"

namespace dompat::engine {

Schedule::Schedule(const Setting& setting, methods::Instance& instance, methods::Bounds& bounds)
    : setting_(setting), bounds_(bounds) {
  methods::Meter meter(setting.deadline);
  reduce(instance, bounds, setting.switches, meter);
  if (!bounds.is_settled() && setting.switches.greedy) offer_greedy_match(instance, bounds);
  if (!bounds.is_settled()) enter_methods(instance);
}

void Schedule::enter_methods(const methods::Instance& instance) {
  const methods::Switches& on = setting_.switches;
  const std::uint64_t size = instance.order() + instance.graph.edge_count();
  // A first turn must be long enough to pay for the method's set-up.
  const auto enter = [&](std::unique_ptr<methods::Method> method, std::uint64_t length) {
    if (method)
      contenders_.push_back(
          {std::move(method), length * (on.first_turn + on.first_turn * size / 1000)});
  };
  if (on.annealing) enter(make_annealing(instance), 1);
  if (on.rotation) enter(make_rotation(instance), 1);
  if (on.deepening) enter(make_deepening(instance, on, setting_.searches, setting_.wants_match), 1);
  if (on.elimination) enter(make_elimination(instance, on), 2);
  if (on.sweep) enter(make_sweep(instance, on), 4);
  if (on.linear) enter(make_linear(instance, bounds_, on), 64);
  if (on.clauses) enter(make_clauses(instance, on), 4);
  if (on.halves) enter(make_halves(setting_, instance), 16);
}

Schedule::Contender* Schedule::next_in_turn() {
  Contender* next = nullptr;
  std::uint64_t least = 0;
  for (Contender& contender : contenders_) {
    const unsigned share = contender.method->share(bounds_);
    if (share == 0) continue;
    const std::uint64_t claim = (contender.spent + contender.turn) / share;
    if (next && claim >= least) continue;
    next = &contender;
    least = claim;
  }
  return next;
}

std::uint64_t Schedule::run(std::uint64_t effort) {
  std::uint64_t total = 0;
  while (total < effort && !bounds_.is_settled()) {
    Contender* const next = next_in_turn();
    has_given_up_ = next == nullptr;
    if (has_given_up_) break;
    methods::Meter meter(setting_.deadline, next->turn);
    meter.check_time();
    next->method->take_turn(bounds_, meter);
    const std::uint64_t work = std::max(meter.work(), next->turn / 4);
    total += work;
    next->spent += work;
    next->turn = std::max(next->turn, next->spent);
  }
  return total;
}

void settle(const Setting& setting, const GraphView& graph, methods::Bounds& bounds,
            std::uint64_t effort) {
  methods::Instance instance(setting.kind, setting.dominating, graph);
  Schedule schedule(setting, instance, bounds);
  schedule.run(effort);
  if (schedule.has_given_up()) throw Error("every method that is switched on has given up");
}

}  // namespace dompat::engine
