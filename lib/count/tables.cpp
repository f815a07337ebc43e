#include "count/tables.hpp"

#include "count/tuning.hpp"
#include "methods/problem/policy.hpp"

namespace dompat::count {

Tables::Tables(const methods::Instance& instance, const methods::Switches& switches,
               const Request& request)
    : instance_(instance),
      switches_(switches),
      request_(request),
      window_{request.most, request.most + 1 - (switches.count_slack ? request.least : 0)},
      is_priced_(switches.prices && instance.dominating &&
                 request.most - request.least < tuning::max_priced_sizes &&
                 !methods::policy::is_dense(instance.order(), instance.graph.edge_count())),
      planner_(instance, switches, window_.terms, is_priced_),
      has_given_up_(!switches.count_tables || instance.kind == Kind::graph) {}

bool Tables::is_promising(std::uint64_t turn) const {
  return !has_given_up_ && planner_.best() &&
         planner_.best()->cost / tuning::promising_turns <= turn;
}

std::uint64_t Tables::share_of(std::uint64_t turn) const {
  const bool is_favoured = turns_ == 0 || is_promising(turn);
  return turn / 4 * (is_favoured ? tuning::promising_quarters : tuning::doubtful_quarters);
}

bool Tables::take_turn(methods::Meter& meter) {
  if (has_given_up_) return false;
  ++turns_;
  if (planner_.improve(meter)) start_pass(meter);
  while (pass_) {
    const TablePass::Progress progress = pass_->run(meter);
    if (progress == TablePass::Progress::unfinished) return false;
    if (progress == TablePass::Progress::out_of_memory) break;
    if (matches().is_zero() || window_.most - matches().lowest() < window_.terms) return true;
    // The smallest match was smaller than the guess, so the wanted sizes lay outside the window.
    window_.terms = window_.most - matches().lowest() + 1;
    start_pass(meter);
  }
  give_up();
  return false;
}

void Tables::give_up() {
  has_given_up_ = true;
  pass_.reset();
  circuit_.reset();
}

void Tables::start_pass(methods::Meter& meter) {
  constexpr std::size_t bytes_for_a_vertex = 1000;  // so that no tree is too large
  pass_.reset();
  const std::optional<Plan>& plan = planner_.best();
  if (!plan) return;
  if (is_priced_ && plan->is_sweep && !prices_) prices_ = find_prices(instance_, true, meter);
  if (request_.keeps_sets) circuit_ = std::make_unique<Circuit>(instance_.order());
  // A vector that grows needs its old memory beside the new.
  const std::size_t max_bytes =
      switches_.memory_bytes / 3 * 2 + bytes_for_a_vertex * instance_.order();
  pass_ = make_pass(
      instance_, *plan,
      {window_, request_.minimal, max_bytes, prices_ ? &*prices_ : nullptr, circuit_.get()});
}

}  // namespace dompat::count
