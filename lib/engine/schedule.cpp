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

Schedule::Schedule(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds)
    : resources_(resources), bounds_(bounds) {
  methods::Meter meter(resources.deadline);
  reduce(instance, bounds, resources.switches, meter);
  if (!bounds.is_settled() && resources.switches.greedy) offer_greedy_match(instance, bounds);
  if (!bounds.is_settled()) enter_methods(instance);
}

void Schedule::enter_methods(const methods::Instance& instance) {
  using namespace methods::policy;
  const methods::Switches& on = resources_.switches;
  const std::uint64_t size = instance.order() + instance.graph.edge_count();
  const auto enter = [&](std::unique_ptr<methods::Method> method, std::uint64_t length) {
    if (method)
      contenders_.push_back(
          {std::move(method),
           length * (on.first_turn + on.first_turn * size / graph_size_per_turn)});
  };
  if (on.annealing) enter(make_annealing(instance), local_first_turn);
  if (on.rotation) enter(make_rotation(instance), local_first_turn);
  if (on.deepening)
    enter(make_deepening(instance, on, resources_.searches, resources_.wants_match),
          deepening_first_turn);
  if (on.elimination) enter(make_elimination(instance, on), elimination_first_turn);
  if (on.sweep) enter(make_sweep(instance, on), sweep_first_turn);
  if (on.linear) enter(make_linear(instance, bounds_, on), linear_first_turn);
  if (on.clauses) enter(make_clauses(instance, on), clauses_first_turn);
  if (on.halves) enter(make_halves(resources_, instance), halves_first_turn);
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
    methods::Meter meter(resources_.deadline, next->turn);
    meter.check_time();
    next->method->take_turn(bounds_, meter);
    const std::uint64_t work = std::max(meter.work(), next->turn / 4);
    total += work;
    next->spent += work;
    next->turn = std::max(next->turn, next->spent);
  }
  return total;
}

void settle(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds,
            std::uint64_t effort) {
  Schedule schedule(resources, instance, bounds);
  schedule.run(effort);
  if (schedule.has_given_up()) throw Error("every method that is switched on has given up");
}

}  // namespace dompat::engine
