// Chooses the methods for a question, and shares the work among them.
//
// No method wins everywhere, and which will win is hard to foresee. So they take turns, and pass
// each other their bounds and best match. A method's turns double in length, and the next turn goes
// to the one that will then have had least for its share. Work is counted and never timed, so the
// same method wins with the same match on every machine.
//
// Once a question has shown itself to be hard, consecutive turns form a round. Each starts from the
// bounds as they were before the round, so they can run side by side. The earliest turn that
// settles the question has the last word, as it would on one thread.
#include "engine/schedule.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "engine/halves.hpp"
#include "methods/clauses/clauses.hpp"
#include "methods/deepening/deepening.hpp"
#include "methods/elimination/elimination.hpp"
#include "methods/linear/linear.hpp"
#include "methods/local/annealing.hpp"
#include "methods/local/greedy.hpp"
#include "methods/local/rotation.hpp"
#include "methods/models/branch_and_cut.hpp"
#include "methods/problem/rounds.hpp"
#include "methods/reduce/reduce.hpp"
#include "methods/sweep/averaging.hpp"
#include "methods/sweep/sweep.hpp"

namespace dompat::engine {
namespace {

/// A turn that may run beside others.
struct Turn {
  methods::Bounds bounds;
  methods::Effort effort;
  std::atomic<bool> is_overtaken = false;  ///< an earlier turn has settled the question
  bool was_cut_short = false;

  void take(methods::Method& method, std::uint64_t budget, const Deadline& outer) {
    const Deadline deadline{.cancelled = &is_overtaken, .outer = &outer};
    methods::Meter meter(deadline, budget);
    try {
      meter.check_time();
      method.take_turn(bounds, meter);
    } catch (const methods::OutOfTime&) {
      was_cut_short = true;
    }
    effort = meter.effort();
  }
};

}  // namespace

Schedule::Schedule(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds,
                   const methods::Descent* begun)
    : resources_(resources), bounds_(bounds) {
  methods::Meter meter(resources.deadline);
  reduce(instance, bounds, resources.switches, meter);
  resources.statistics[MethodId::arguments].work += meter.work();
  if (bounds.is_settled()) {
    ++resources.statistics[MethodId::arguments].settled;
    return;
  }
  if (resources.switches.greedy) offer_greedy_match(instance, bounds);
  if (bounds.is_settled()) {
    ++resources.statistics[MethodId::greedy].settled;
    return;
  }
  enter_methods(instance, begun);
}

void Schedule::enter_methods(const methods::Instance& instance, const methods::Descent* begun) {
  using namespace methods::policy;
  using enum MethodId;
  const methods::Switches& on = resources_.switches;
  const std::uint64_t size = instance.order() + instance.graph.edge_count();
  const std::uint64_t unit = on.first_turn + on.first_turn * size / graph_size_per_turn;
  const auto enter = [&](MethodId id, std::unique_ptr<methods::Method> method, std::uint64_t turn) {
    if (method) contenders_.push_back({id, std::move(method), turn * unit});
  };
  if (on.bitset_search) {
    enter(bitset_search,
          make_descent(instance, on, resources_.searches.tuning(), resources_.wants_match, begun),
          descent_first_turn);
  }
  if (on.annealing) enter(annealing, make_annealing(instance), local_first_turn);
  if (on.rotation) enter(rotation, make_rotation(instance), local_first_turn);
  if (on.deepening) {
    enter(deepening, make_deepening(instance, on, resources_.searches, resources_.wants_match),
          deepening_first_turn);
  }
  if (on.elimination) enter(elimination, make_elimination(instance, on), elimination_first_turn);
  if (on.sweep) enter(sweep, make_sweep(instance, on), sweep_first_turn);
  if (on.averaging) enter(sweep, make_averaging(instance, on), averaging_first_turn);
  if (on.linear) enter(linear, make_linear(instance, bounds_, on), linear_first_turn);
  if (on.branch_and_cut) {
    enter(branch_and_cut, make_branch_and_cut(instance, bounds_, on), branch_and_cut_first_turn);
  }
  if (on.clauses) enter(clauses, make_clauses(instance, on), clauses_first_turn);
  if (on.halves) enter(halves, make_halves(resources_, instance), halves_first_turn);
}

/// A round ends with the first method that can fill every idle thread, or before one would have a
/// second turn. So threads seldom work on a turn that one thread would never have reached.
void Schedule::plan_round(const methods::Meter& meter) {
  const methods::Switches& on = resources_.switches;
  const bool is_hard = on.rounds && work_ >= methods::policy::turns_before_rounds * on.first_turn;
  round_.clear();
  std::uint64_t planned = 0;
  do {
    Contender* next = nullptr;
    std::uint64_t least = 0;
    for (Contender& contender : contenders_) {
      const unsigned share = contender.method->share(bounds_);
      if (share == 0) continue;
      const std::uint64_t due = contender.spent + contender.turn;
      const std::uint64_t claim = (std::ranges::count(round_, &contender) + 1) * due / share;
      if (next != nullptr && claim >= least) continue;
      next = &contender;
      least = claim;
    }
    if (next == nullptr || std::ranges::count(round_, next) > 0) return;
    round_.push_back(next);
    planned += next->turn;
  } while (is_hard && !round_.back()->method->divides_work() && planned < meter.left());
}

void Schedule::record(Contender& contender, std::uint64_t work) {
  resources_.statistics[contender.id].work += work;
  work_ += work;
  contender.spent += std::max(work, contender.turn / 4);  // Or one that is stuck has every turn.
  contender.turn = std::max(contender.turn, contender.spent);
}

void Schedule::take_round(methods::Meter& meter) {
  std::vector<Turn> turns(round_.size());
  for (Turn& turn : turns) turn.bounds = bounds_;
  methods::side_by_side(turns.size(), [&](std::size_t index) {
    if (turns[index].is_overtaken) return;
    turns[index].take(*round_[index]->method, round_[index]->turn, meter.deadline());
    if (!turns[index].bounds.is_settled()) return;
    for (std::size_t later = index + 1; later < turns.size(); ++later) {
      turns[later].is_overtaken = true;
    }
  });

  std::vector<methods::Effort> efforts;
  bool is_complete = true;
  for (std::size_t index = 0; index < turns.size() && !bounds_.is_settled(); ++index) {
    bounds_.merge(std::move(turns[index].bounds));
    is_complete = is_complete && !turns[index].was_cut_short;
    efforts.push_back(turns[index].effort);
    record(*round_[index], efforts.back().work);
    if (bounds_.is_settled()) ++resources_.statistics[round_[index]->id].settled;
  }
  charge_round(efforts, meter);
  if (!is_complete) throw methods::OutOfTime();
}

void Schedule::run(methods::Meter& meter) {
  while (!meter.is_used_up() && !bounds_.is_settled()) {
    plan_round(meter);
    has_given_up_ = round_.empty();
    if (has_given_up_) return;
    take_round(meter);
  }
}

void settle(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds,
            const methods::Descent* begun, std::uint64_t effort) {
  Schedule schedule(resources, instance, bounds, begun);
  methods::Meter meter(resources.deadline, effort);
  try {
    schedule.run(meter);
  } catch (const methods::OutOfTime&) {
    resources.statistics.overlapped += meter.effort().overlapped;
    throw;
  }
  resources.statistics.overlapped += meter.effort().overlapped;
  if (schedule.has_given_up()) throw Error("every method that is switched on has given up");
}

}  // namespace dompat::engine
