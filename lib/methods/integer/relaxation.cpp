// Clp takes the same path on every CPU as long as it stays away from LAPACK, whose kernels are
// chosen at run time. It calls that only to factorise the dense end of a basis, which is switched
// off here. Its own code is scalar, its random numbers belong to the model, and it gets no limit in
// seconds.
#include "methods/integer/relaxation.hpp"

#include <ClpEventHandler.hpp>
#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>
#include <algorithm>
#include <cmath>
#include <utility>

#include "methods/integer/tuning.hpp"
#include "methods/problem/random_generator.hpp"

namespace dompat::methods::integer {
namespace {

std::size_t factor_cells(const ClpSimplex& simplex) {
  const ClpFactorization& factors = *simplex.factorization();
  return static_cast<std::size_t>(std::max(factors.numberElementsL(), 0)) +
         static_cast<std::size_t>(std::max(factors.numberElementsU(), 0)) +
         static_cast<std::size_t>(std::max(factors.numberElementsR(), 0));
}

/// Counts the work of one solve, and stops it between two pivots. Nothing is thrown through Clp.
class PivotWatch final : public ClpEventHandler {
 public:
  struct Limits {
    const Deadline& deadline;
    std::uint64_t max_work;
    std::size_t max_factor_cells;
    std::size_t cells;
    std::uint64_t work = 0;
    bool is_too_large = false;
  };

  explicit PivotWatch(Limits& limits) : limits_(&limits) {}

  ClpEventHandler* clone() const override { return new PivotWatch(*this); }

  int event(Event which) override {
    constexpr int go_on = -1;
    constexpr int stop = 0;
    if (which != endOfIteration) return go_on;
    const std::size_t cells = factor_cells(*model_);
    limits_->work += static_cast<std::uint64_t>(
        tuning::pivot_work * std::sqrt(static_cast<double>(limits_->cells + cells)));
    limits_->is_too_large = cells > limits_->max_factor_cells;
    return limits_->is_too_large || limits_->work > limits_->max_work || limits_->deadline.expired()
               ? stop
               : go_on;
  }

 private:
  Limits* limits_;
};

}  // namespace

Relaxation::Relaxation(const Programme& programme, std::size_t max_bytes, Meter& meter)
    : simplex_(std::make_unique<ClpSimplex>()), max_bytes_(max_bytes), values_(programme.width()) {
  if (count_cells(programme.rows) * tuning::bytes_per_cell > max_bytes) throw ProgrammeTooLarge();
  simplex_->setLogLevel(0);
  simplex_->scaling(0);
  simplex_->factorization()->setDenseThreshold(0);
  constexpr unsigned always_give_a_ray = 32U | 2097152U;
  simplex_->setSpecialOptions(always_give_a_ray);
  constexpr int never_perturb = 102;
  simplex_->setPerturbation(never_perturb);

  // Equal costs would tie in nearly every pivot. Prices for lower costs suit the true ones too.
  const double spread =
      std::min(tuning::max_perturbation, tuning::max_total_perturbation / programme.width());
  RandomGenerator random;
  std::vector<double> costs;
  for (const Cost cost : programme.costs)
    costs.push_back(tuning::cost_scale *
                    (static_cast<double>(cost) - spread * random.below(1U << 16U) / (1U << 16U)));
  const std::vector<CoinBigIndex> starts(costs.size() + 1);
  const std::vector<double> ones(costs.size(), 1);
  simplex_->loadProblem(static_cast<int>(costs.size()), 0, starts.data(), nullptr, nullptr, nullptr,
                        ones.data(), costs.data(), nullptr, nullptr);
  std::vector<Row> rows;
  std::ranges::copy_if(programme.rows, std::back_inserter(rows),
                       [](const Row& row) { return row.least > 0; });
  first_added_ = rows.size();
  add(std::move(rows), meter);
  simplex_->createStatus();
  meter.spend(tuning::new_simplex_work);
}

Relaxation::Relaxation(const Relaxation& other)
    : simplex_(std::make_unique<ClpSimplex>(*other.simplex_)),
      max_bytes_(other.max_bytes_),
      rows_(other.rows_),
      cells_(other.cells_),
      first_added_(other.first_added_),
      ages_(other.ages_),
      next_serial_(other.next_serial_),
      values_(other.values_) {}

Relaxation::~Relaxation() = default;

std::size_t Relaxation::bytes() const {
  return tuning::bytes_per_cell * cells_ + tuning::bytes_per_line * (rows_.size() + values_.size());
}

void Relaxation::add(std::vector<Row> rows, Meter& meter) {
  if (rows.empty()) return;
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> columns;
  std::vector<double> factors;
  std::vector<double> least;
  std::vector<double> most;
  for (Row& row : rows) {
    for (const Cell& cell : row.cells) {
      columns.push_back(static_cast<int>(cell.index));
      factors.push_back(cell.factor);
    }
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    least.push_back(static_cast<double>(row.least));
    // A bound that no sum reaches keeps every basis feasible for the dual method.
    most.push_back(static_cast<double>(row.least + row.room() + 1));
    rows_.push_back(std::move(row));
    ages_.push_back({next_serial_++});
  }
  simplex_->addRows(static_cast<int>(least.size()), least.data(), most.data(), starts.data(),
                    columns.data(), factors.data());
  cells_ += columns.size();
  is_factorised_ = false;
  meter.spend(10 * cells_);
}

bool Relaxation::add_broken_rows(const Programme& programme, Meter& meter) {
  std::vector<Row> broken;
  for (const Row& row : programme.rows) {
    if (row.least > 0) continue;
    meter.spend(5 + row.cells.size());
    if (row.surplus(values_) < -tuning::tolerance) broken.push_back(row);
  }
  const bool found = !broken.empty();
  add(std::move(broken), meter);
  return found;
}

void Relaxation::drop_idle_rows(unsigned patience, Meter& meter) {
  std::vector<int> dropped;
  std::size_t kept = first_added_;
  for (std::size_t row = first_added_; row < rows_.size(); ++row) {
    const bool is_idle = simplex_->getRowStatus(static_cast<int>(row)) == ClpSimplex::basic;
    ages_[kept] = {ages_[row].serial, is_idle ? ages_[row].idle_calls + 1 : 0};
    if (ages_[kept].idle_calls > patience) {
      dropped.push_back(static_cast<int>(row));
      cells_ -= rows_[row].cells.size();
    } else {
      std::swap(rows_[kept++], rows_[row]);
    }
  }
  if (dropped.empty()) return;
  rows_.resize(kept);
  ages_.resize(kept);
  simplex_->deleteRows(static_cast<int>(dropped.size()), dropped.data());
  is_factorised_ = false;
  meter.spend(10 * cells_);
}

void Relaxation::set_bounds(const Domain& domain) {
  for (Column column = 0; column < values_.size(); ++column) {
    const double least = domain.is_one(column) ? 1 : 0;
    const double most = domain.is_open(column) ? 1 : least;
    if (simplex_->columnLower()[column] != least || simplex_->columnUpper()[column] != most)
      simplex_->setColumnBounds(static_cast<int>(column), least, most);
  }
}

Relaxation::Outcome Relaxation::solve(const Domain& domain, Cost limit, std::uint64_t max_work,
                                      Meter& meter) {
  if (bytes() > max_bytes_) throw ProgrammeTooLarge();
  set_bounds(domain);
  simplex_->setDualObjectiveLimit(tuning::cost_scale *
                                  (static_cast<double>(limit) + 10 * tuning::tolerance));
  const std::size_t lines = rows_.size() + values_.size();
  PivotWatch::Limits limits{meter.deadline(), max_work,
                            (max_bytes_ - bytes()) / tuning::bytes_per_factor_cell, cells_};
  const PivotWatch watch(limits);
  simplex_->passInEventHandler(&watch);
  constexpr int keep_work_areas = 1;
  constexpr int reuse_work_areas = 2 | 4;
  simplex_->dual(0, keep_work_areas | (is_factorised_ ? reuse_work_areas : 0));
  is_factorised_ = true;
  meter.spend(limits.work + tuning::solve_work + tuning::solve_work_per_line * lines +
              tuning::solve_work_per_cell * cells_);
  meter.check_time();
  if (limits.is_too_large) throw ProgrammeTooLarge();

  const double* const solution = simplex_->primalColumnSolution();
  for (Column column = 0; column < values_.size(); ++column)
    values_[column] = solution[column] > 0 ? std::min(solution[column], 1.0) : 0;
  if (simplex_->isProvenOptimal()) return Outcome::optimal;
  if (simplex_->isProvenPrimalInfeasible()) return Outcome::hopeless;
  return limits.work > max_work ? Outcome::paused : Outcome::failed;
}

double Relaxation::objective() const {
  return simplex_->objectiveValue() / tuning::cost_scale;
}

/// Where the rows contradict each other, the bound grows without end along Clp's ray.
DualBound Relaxation::bound(const Domain& domain, Meter& meter) const {
  std::vector<double> prices(simplex_->dualRowSolution(),
                             simplex_->dualRowSolution() + rows_.size());
  for (double& price : prices) price /= tuning::cost_scale;
  DualBound plain(domain, rows_, prices, meter);
  if (!simplex_->isProvenPrimalInfeasible() || !simplex_->rayExists()) return plain;
  prices.assign(simplex_->internalRay(), simplex_->internalRay() + rows_.size());
  for (double& price : prices) price *= -tuning::ray_length;
  DualBound far(domain, rows_, prices, meter);
  return far.least() > plain.least() ? far : plain;
}

Relaxation::Basis Relaxation::basis() const {
  Basis basis{{simplex_->statusArray(), simplex_->statusArray() + values_.size()}, {}};
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    if (simplex_->getRowStatus(static_cast<int>(row)) != ClpSimplex::basic)
      basis.tight_rows.push_back(ages_[row].serial);
  }
  return basis;
}

void Relaxation::restore(const Basis& basis) {
  std::ranges::copy(basis.columns, simplex_->statusArray());
  auto tight = basis.tight_rows.begin();
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    while (tight != basis.tight_rows.end() && *tight < ages_[row].serial) ++tight;
    const bool is_tight = tight != basis.tight_rows.end() && *tight == ages_[row].serial;
    simplex_->setRowStatus(static_cast<int>(row),
                           is_tight ? ClpSimplex::atLowerBound : ClpSimplex::basic);
  }
  is_factorised_ = false;
}

}  // namespace dompat::methods::integer
