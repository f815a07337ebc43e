#include "methods/integer/tree.hpp"

#include <algorithm>
#include <utility>

#include "methods/integer/rounding.hpp"
#include "methods/integer/tuning.hpp"

namespace dompat::methods::integer {

Tree::Tree(Domain domain, const Relaxation& relaxation, bool rounds)
    : domain_(std::move(domain)),
      relaxation_(relaxation),
      pseudocosts_(domain_.programme().width()),
      rounds_(rounds) {}

void Tree::search(Incumbent& incumbent, Meter& meter) {
  const Cost before = incumbent.cost;
  while (!meter.is_used_up() && incumbent.cost == before && !is_exhausted()) {
    if (!is_at_node_) backtrack(meter);
    is_at_node_ = visit(incumbent, meter);
  }
}

std::optional<std::size_t> Tree::spare_depth() const {
  const auto spare = std::ranges::find_if(path_, &Branch::has_other_side);
  if (spare == path_.end()) return std::nullopt;
  return spare - path_.begin();
}

std::unique_ptr<Tree> Tree::split(Meter& meter) {
  auto other = std::make_unique<Tree>(*this);
  const auto spare = std::ranges::find_if(path_, &Branch::has_other_side);
  spare->has_other_side = false;
  other->path_.resize(spare - path_.begin() + 1);
  other->is_at_node_ = false;
  meter.spend(tuning::new_simplex_work + relaxation_.bytes() / 4);
  return other;
}

void Tree::backtrack(Meter& meter) {
  while (!path_.back().has_other_side) path_.pop_back();
  Branch& branch = path_.back();
  branch.has_other_side = false;
  branch.taken.value = !branch.taken.value;
  domain_.undo_to(branch.trail_length);
  domain_.fix(branch.taken, meter);
  relaxation_.restore(std::exchange(branch.basis, {}));
  has_just_branched_ = true;
}

/// Returns whether the domain is then a node that is still to be visited.
bool Tree::visit(Incumbent& incumbent, Meter& meter) {
  ++nodes_;
  if (!solve_node(incumbent.limit, meter)) return false;
  std::vector<Column> columns = candidates();
  const Cost limit = incumbent.limit;
  round(incumbent, columns.empty(), meter);
  if (incumbent.limit < limit) return true;
  // Only a failure of the floating point leaves open columns here, and then any will do.
  for (Column column = 0; columns.empty() && column < domain_.programme().width(); ++column) {
    if (may_branch_on(column)) columns.push_back(column);
  }
  if (columns.empty()) return false;
  if (std::optional<Branch> branch = choose(columns, limit, meter)) {
    domain_.fix(branch->taken, meter);
    path_.push_back(std::move(*branch));
    has_just_branched_ = true;
  }
  return true;
}

/// Returns false if the node has no solution within the limit.
bool Tree::solve_node(Cost limit, Meter& meter) {
  if (nodes_ % tuning::nodes_per_row_review == 0)
    relaxation_.drop_idle_rows(tuning::tree_idle_patience, meter);
  Cost stop_at = limit;
  for (int pass = 1; !domain_.has_failed(); ++pass) {
    const Relaxation::Outcome outcome =
        relaxation_.solve(domain_, stop_at, Meter::unlimited, meter);
    if (std::exchange(has_just_branched_, false)) {
      const Branch& branch = path_.back();
      const double reached = outcome == Relaxation::Outcome::hopeless
                                 ? static_cast<double>(limit) + 0.1
                                 : relaxation_.objective();
      pseudocosts_.record(branch.taken, branch.value, reached - branch.objective);
    }
    if (!relaxation_.bound(domain_, meter).tighten(domain_, limit, meter)) return false;
    if (outcome != Relaxation::Outcome::optimal) {
      if (std::exchange(stop_at, infinite_cost) == infinite_cost) break;
    } else if ((pass >= tuning::max_solves_per_node && !candidates().empty()) || !add_rows(meter)) {
      break;
    }
  }
  return !domain_.has_failed();
}

bool Tree::add_rows(Meter& meter) {
  const Programme& programme = domain_.programme();
  if (!relaxation_.has_room()) return false;
  if (relaxation_.add_broken_rows(programme, meter)) return true;
  if (programme.lazy == nullptr) return false;
  std::vector<Row> rows = programme.lazy->violated_by(relaxation_.values(), meter);
  const bool found = !rows.empty();
  relaxation_.add(std::move(rows), meter);
  return found;
}

/// Where all columns are decided this finds the solution, if the domain is one.
void Tree::round(Incumbent& incumbent, bool is_integral, Meter& meter) {
  if (!is_integral && (!rounds_ || nodes_ % tuning::nodes_per_rounding != 0)) return;
  std::vector<double> values(relaxation_.values().begin(), relaxation_.values().end());
  for (const Column column : domain_.trail()) values[column] = domain_.is_one(column) ? 1 : 0;
  incumbent.offer(domain_.programme(), round_and_repair(domain_, values, meter));
}

bool Tree::may_branch_on(Column column) const {
  const Programme& programme = domain_.programme();
  return domain_.is_open(column) && (programme.lazy == nullptr || programme.costs[column] > 0);
}

/// The fractional columns, the most promising first.
std::vector<Column> Tree::candidates() const {
  const std::span<const double> values = relaxation_.values();
  std::vector<std::pair<double, Column>> rated;
  for (Column column = 0; column < values.size(); ++column) {
    if (tuning::is_fractional(values[column]) && may_branch_on(column))
      rated.emplace_back(-pseudocosts_.expected_score(column, values[column]), column);
  }
  std::ranges::sort(rated);
  std::vector<Column> columns;
  columns.reserve(rated.size());
  for (const auto& [score, column] : rated) columns.push_back(column);
  return columns;
}

/// Tries out both sides of the columns that it knows too little of. Returns nothing if that has
/// ruled a side out, and so narrowed the domain.
std::optional<Tree::Branch> Tree::choose(std::span<const Column> columns, Cost limit,
                                         Meter& meter) {
  const std::vector<double> values(relaxation_.values().begin(), relaxation_.values().end());
  Branch node{domain_.trail().size(), {}, 0, relaxation_.objective(), relaxation_.basis()};
  Column best = columns.front();
  double best_score = 0;
  int trials_left = tuning::max_trials;
  for (const Column column : columns) {
    node.value = values[column];
    double score = pseudocosts_.expected_score(column, node.value);
    if (!pseudocosts_.knows(column)) {
      if (trials_left-- <= 0) continue;
      const std::optional<double> at_one = try_out({column, true}, node, limit, meter);
      if (!at_one) return std::nullopt;
      const std::optional<double> at_zero = try_out({column, false}, node, limit, meter);
      if (!at_zero) return std::nullopt;
      score = Pseudocosts::score(*at_zero, *at_one);
    }
    if (score <= best_score) continue;
    best = column;
    best_score = score;
  }
  node.taken = {best, true};
  node.value = values[best];
  return node;
}

/// The gain in the objective. If the fixing is hopeless, makes the opposite one instead.
std::optional<double> Tree::try_out(Fixing fixing, const Branch& node, Cost limit, Meter& meter) {
  bool is_hopeless = !domain_.fix(fixing, meter);
  double gain = static_cast<double>(limit) + 0.1 - node.objective;
  if (!is_hopeless) {
    const std::uint64_t work = tuning::trial_work_per_byte * relaxation_.bytes();
    if (relaxation_.solve(domain_, limit, work, meter) == Relaxation::Outcome::hopeless) {
      is_hopeless = relaxation_.bound(domain_, meter).least() > limit;
    } else {
      gain = relaxation_.objective() - node.objective;
    }
    relaxation_.restore(node.basis);
  }
  pseudocosts_.record(fixing, node.value, gain);
  domain_.undo_to(node.trail_length);
  if (!is_hopeless) return gain;
  domain_.fix({fixing.column, !fixing.value}, meter);
  return std::nullopt;
}

}  // namespace dompat::methods::integer
