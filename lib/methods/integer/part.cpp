#include "methods/integer/part.hpp"

#include <algorithm>
#include <utility>

#include "methods/integer/modular_cuts.hpp"
#include "methods/integer/rounding.hpp"
#include "methods/integer/tuning.hpp"
#include "methods/problem/policy.hpp"

namespace dompat::methods::integer {

Part::Part(Subprogramme subprogramme, const Setting& setting)
    : programme_(std::move(subprogramme.programme)),
      origins_(std::move(subprogramme.origins)),
      setting_(setting) {}

bool Part::divides_work() const {
  if (rest_) return rest_->divides_work();
  return root_ && root_->forest && root_->forest->size() > 1;
}

void Part::append_solution(Solution& solution) const {
  for (const Column column : incumbent_.solution) solution.push_back(origins_[column]);
}

void Part::advance(Cost limit, Meter& meter) {
  incumbent_.limit = std::min(incumbent_.limit, limit);
  const std::pair before(lower(), upper());
  while (!is_finished() && !meter.is_used_up() && before == std::pair(lower(), upper()))
    step(meter);
  if (!is_finished()) return;
  root_.reset();
  rest_.reset();
}

/// What was ruled out for the sake of the limit may lie just beyond it.
void Part::raise(Cost bound) {
  lower_ = std::max(lower_, std::min(bound, incumbent_.limit + 1));
}

/// Not in the midst of cutting, whose cuts would be lost.
bool Part::wants_restart(const Root& root) const {
  return setting_.switches.presolve && programme_.lazy == nullptr &&
         100 * root.domain.trail().size() > tuning::restart_percent * programme_.width() &&
         (root.forest || root.objectives.size() < tuning::stall_rounds);
}

bool Part::wants_neighbourhood(const Root& root) const {
  return setting_.switches.rounding && programme_.lazy == nullptr &&
         setting_.depth < tuning::max_neighbourhood_depth &&
         programme_.width() >= tuning::min_neighbourhood_width &&
         root.neighbourhoods.is_due(root.neighbourhood_work, root.cutting_work + root.tree_work,
                                    setting_.depth);
}

void Part::step(Meter& meter) {
  if (rest_) {
    if (!rest_->is_finished(incumbent_.limit)) rest_->advance(incumbent_.limit, meter);
    if (rest_->upper() < upper()) incumbent_.offer(rest_->solution(), rest_->upper());
    return raise(rest_->lower());
  }
  if (!root_) root_ = std::make_unique<Root>(programme_, setting_.max_bytes, meter);
  Root& root = *root_;
  if (root.domain.has_failed() ||
      (root.bound && !root.bound->tighten(root.domain, incumbent_.limit, meter))) {
    return raise(infinite_cost);
  }
  const std::uint64_t start = meter.work();
  if (wants_restart(root)) {
    rest_ = std::make_unique<Minimiser>(programme_, root.domain.fixings(), setting_, meter);
    root_.reset();
  } else if (!root.forest) {
    cut(root, meter);
    root.cutting_work += meter.work() - start;
  } else if (wants_neighbourhood(root)) {
    search_neighbourhood(root, meter);
    root.neighbourhood_work += meter.work() - start;
  } else {
    search_forest(root, *root.forest, meter);
    root.tree_work += meter.work() - start;
  }
}

/// Solves the root once more, and then adds rows or plants the tree.
void Part::cut(Root& root, Meter& meter) {
  Relaxation& relaxation = root.relaxation;
  const Relaxation::Outcome outcome = relaxation.solve(
      root.domain, incumbent_.limit, std::max(meter.left(), 20 * relaxation.bytes()), meter);
  raise(root.bound.emplace(relaxation.bound(root.domain, meter)).least());
  if (outcome == Relaxation::Outcome::paused || is_finished()) return;
  if (outcome == Relaxation::Outcome::optimal) {
    if (relaxation.has_room() && relaxation.add_broken_rows(programme_, meter)) return;
    if (setting_.switches.rounding)
      incumbent_.offer(programme_, round_and_repair(root.domain, relaxation.values(), meter));
    if (is_finished() || add_cuts(root, meter)) return;
  }
  relaxation.drop_idle_rows(0, meter);
  root.forest.emplace(std::make_unique<Tree>(root.domain, relaxation, setting_.switches.rounding));
}

bool Part::add_cuts(Root& root, Meter& meter) const {
  Relaxation& relaxation = root.relaxation;
  std::vector<double>& objectives = root.objectives;
  objectives.push_back(relaxation.objective());
  const std::size_t window = tuning::stall_rounds;
  const double gap = static_cast<double>(incumbent_.limit) - objectives.back();
  const bool has_stalled =
      objectives.size() > window &&
      objectives.back() - objectives[objectives.size() - 1 - window] <
          tuning::stall_part * std::clamp(gap, 0.5, 0.02 * objectives.back() + 0.5);
  if (has_stalled || !relaxation.has_room() || !setting_.switches.cutting_planes) return false;
  if (setting_.depth > 0 && objectives.size() > tuning::neighbourhood_cut_rounds) return false;
  std::vector<Row> cuts;
  if (programme_.lazy != nullptr) cuts = programme_.lazy->violated_by(relaxation.values(), meter);
  if (cuts.empty()) cuts = modular_cuts(relaxation.rows(), relaxation.values(), meter);
  if (cuts.empty()) return false;
  relaxation.drop_idle_rows(tuning::root_idle_patience, meter);
  relaxation.add(std::move(cuts), meter);
  return true;
}

void Part::search_neighbourhood(Root& root, Meter& meter) {
  const Setting inner{setting_.switches, setting_.max_bytes, setting_.depth + 1};
  Meter own(meter.deadline(), std::max(root.cutting_work, tuning::least_neighbourhood_work));
  Minimiser nearby(programme_,
                   root.neighbourhoods.next(root.domain, root.relaxation.values(), incumbent_, own),
                   inner, own);
  while (!nearby.is_finished(incumbent_.limit) && !own.is_used_up())
    nearby.advance(incumbent_.limit, own);
  meter.charge(own.effort());
  root.neighbourhoods.record(nearby.upper() < upper(), nearby.is_finished(incumbent_.limit));
  if (nearby.upper() < infinite_cost) incumbent_.offer(nearby.solution(), nearby.upper());
}

void Part::search_forest(Root& root, Forest<Tree>& forest, Meter& meter) {
  const std::uint64_t quantum = std::max<std::uint64_t>(
      tuning::least_round_work, tuning::round_work_per_byte * root.relaxation.bytes());
  std::vector<Incumbent> found(forest.size(), {.cost = upper(), .limit = incumbent_.limit});
  forest.run_round(quantum, meter, [&](Tree& tree, std::size_t index, Meter& own) {
    tree.search(found[index], own);
  });
  for (Incumbent& one : found) {
    if (one.cost < upper()) incumbent_.offer(std::move(one.solution), one.cost);
  }
  if (forest.is_exhausted()) return raise(infinite_cost);
  forest.spread(std::min<std::uint64_t>({root.tree_work / (policy::rounds_per_tree * quantum),
                                         policy::max_trees,
                                         setting_.max_bytes / (2 * root.relaxation.bytes())}),
                meter);
}

}  // namespace dompat::methods::integer
