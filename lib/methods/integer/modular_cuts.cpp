// Add up some rows, divide by a prime p, and round every factor and the right side up. That is
// sound for any choice of rows, as the left side is then an integer; floating point only guides the
// choice. A column near 1 is written as 1 less its complement first.
//
// Rounding the right side gains its residue modulo p. Against that stand each row's surplus, and
// each column's value times the residue of its factor. Gaussian elimination modulo p removes the
// largest of those losses first.
#include "methods/integer/modular_cuts.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_set>
#include <utility>

#include "methods/integer/tuning.hpp"

namespace dompat::methods::integer {
namespace {

/// A cut that is still to be worked out.
struct Recipe {
  std::int32_t prime;
  std::vector<Cell> multipliers;  ///< of rows
  double depth;                   ///< roughly the distance by which it cuts the values off
};

bool is_complemented(double value) {
  return value > 0.5;
}

std::int32_t residue_of(std::int64_t number, std::int32_t prime) {
  return static_cast<std::int32_t>((number % prime + prime) % prime);
}

class ModularSystem {
 public:
  ModularSystem(std::span<const Row> rows, std::span<const double> values, std::int32_t prime,
                Meter& meter)
      : rows_(rows),
        values_(values),
        prime_(prime),
        meter_(meter),
        losses_(values.size() + rows.size()),
        users_(losses_.size()) {
    for (Column column = 0; column < values.size(); ++column)
      losses_[column] = std::min(values[column], 1 - values[column]);
    for (std::size_t row = 0; row < rows.size(); ++row) add_row(row);
  }

  void find_cuts(std::vector<Recipe>& recipes) {
    std::vector<std::uint32_t> order;
    for (std::uint32_t term = 0; term < losses_.size(); ++term) {
      if (losses_[term] > tuning::tolerance && !users_[term].empty()) order.push_back(term);
    }
    // Among nearly equal losses the rarest term goes first, which keeps the sums short.
    std::ranges::stable_sort(order, {}, [&](std::uint32_t term) {
      return std::pair(-static_cast<int>(losses_[term] * tuning::loss_grades + 0.01),
                       users_[term].size());
    });
    meter_.spend(100 * order.size() + 10 * losses_.size());
    for (const std::uint32_t term : order) eliminate(term, recipes);
  }

 private:
  /// A sum of rows, modulo the prime. Its terms are the fractional columns, and then the rows.
  struct Sum {
    std::vector<Cell> terms;
    std::int32_t gain;
    bool was_pivot = false;
  };

  std::int32_t residue(std::int64_t number) const { return residue_of(number, prime_); }

  static std::int32_t factor_in(const Sum& sum, std::uint32_t term) {
    const auto at = std::ranges::lower_bound(sum.terms, term, {}, &Cell::index);
    return at != sum.terms.end() && at->index == term ? at->factor : 0;
  }

  void add_row(std::size_t index) {
    const Row& row = rows_[index];
    const auto own_term = static_cast<std::uint32_t>(values_.size() + index);
    losses_[own_term] = std::max(row.surplus(values_), 0.0);
    meter_.spend(20 + 8 * row.cells.size());
    if (losses_[own_term] > tuning::max_cut_row_surplus) return;
    std::int64_t least = row.least;
    std::vector<Cell> terms;
    for (const Cell& cell : row.cells) {
      const bool flips = is_complemented(values_[cell.index]);
      least -= flips ? cell.factor : 0;
      if (losses_[cell.index] <= tuning::tolerance) continue;
      const std::int32_t factor = residue(flips ? cell.factor : -cell.factor);
      if (factor != 0) terms.push_back({cell.index, factor});
    }
    terms.push_back({own_term, 1});
    for (const Cell& term : terms) users_[term.index].push_back(sums_.size());
    sums_.push_back({std::move(terms), residue(-least)});
  }

  void eliminate(std::uint32_t term, std::vector<Recipe>& recipes) {
    std::vector<std::size_t> users = std::move(users_[term]);
    meter_.spend(40 * users.size());
    std::erase_if(users, [&](std::size_t user) { return factor_in(sums_[user], term) == 0; });
    Sum* pivot = nullptr;
    for (const std::size_t user : users) {
      Sum& sum = sums_[user];
      if (!sum.was_pivot && (pivot == nullptr || sum.terms.size() < pivot->terms.size()))
        pivot = &sum;
    }
    if (pivot == nullptr) return;
    pivot->was_pivot = true;
    const std::int32_t own = factor_in(*pivot, term);
    for (const std::size_t user : users) {
      const std::int32_t other = factor_in(sums_[user], term);
      if (&sums_[user] == pivot || other == 0) continue;
      // Modulo 2 and 3, each factor is its own inverse.
      add_multiple(user, *pivot, residue(std::int64_t{-other} * own));
      examine(sums_[user], recipes);
    }
    // No later sum can make up for a loss that large.
    if (losses_[term] > 1) pivot->terms = {};
  }

  void add_multiple(std::size_t target, const Sum& source, std::int32_t multiple) {
    Sum& sum = sums_[target];
    merged_.clear();
    auto own = sum.terms.begin();
    for (const Cell& term : source.terms) {
      for (; own != sum.terms.end() && own->index < term.index; ++own) merged_.push_back(*own);
      std::int32_t factor = term.factor * multiple;
      if (own != sum.terms.end() && own->index == term.index) {
        factor += (own++)->factor;
      } else if (losses_[term.index] > tuning::tolerance) {
        users_[term.index].push_back(target);
      }
      while (factor >= prime_) factor -= prime_;
      if (factor != 0) merged_.push_back({term.index, factor});
    }
    merged_.insert(merged_.end(), own, sum.terms.end());
    meter_.spend(50 + 8 * (sum.terms.size() + source.terms.size()));
    if (merged_.size() > tuning::max_sum_terms) merged_.clear();
    sum.terms = merged_;
    sum.gain = residue(sum.gain + std::int64_t{source.gain} * multiple);
  }

  /// Of a sum's multiples, only the one that gains most can be a deep cut.
  void examine(const Sum& sum, std::vector<Recipe>& recipes) {
    if (sum.gain == 0 || sum.terms.empty()) return;
    const bool negates = sum.gain != prime_ - 1;
    const auto factor_of = [&](const Cell& term) {
      return negates ? prime_ - term.factor : term.factor;
    };
    double excess = prime_ - 1;
    for (const Cell& term : sum.terms) {
      excess -= factor_of(term) * losses_[term.index];
      if (excess < prime_ * tuning::min_violation) return;
    }
    Recipe recipe{prime_, {}, 0};
    std::size_t cells = 1;
    for (const Cell& term : sum.terms) {
      if (term.index < values_.size()) continue;
      const auto row = static_cast<std::uint32_t>(term.index - values_.size());
      recipe.multipliers.push_back({row, factor_of(term)});
      cells += rows_[row].cells.size() * factor_of(term);
    }
    recipe.depth = excess / std::sqrt(static_cast<double>(prime_ * cells));
    meter_.spend(100 + 10 * sum.terms.size());
    recipes.push_back(std::move(recipe));
  }

  std::span<const Row> rows_;
  std::span<const double> values_;
  std::int32_t prime_;
  Meter& meter_;
  std::vector<double> losses_;                   ///< for each term
  std::vector<std::vector<std::size_t>> users_;  ///< the sums that have, or once had, each term
  std::vector<Sum> sums_;
  std::vector<Cell> merged_;
};

/// `factors` has a 0 for each column, before and after.
Row rounded_sum(const Recipe& recipe, std::span<const Row> rows, std::span<const double> values,
                std::vector<std::int64_t>& factors, Meter& meter) {
  const auto divided_up = [&](std::int64_t number) {
    return (number + residue_of(-number, recipe.prime)) / recipe.prime;
  };
  std::int64_t least = 0;
  std::vector<Column> columns;
  for (const Cell& multiplier : recipe.multipliers) {
    const Row& row = rows[multiplier.index];
    least += multiplier.factor * row.least;
    for (const Cell& cell : row.cells) {
      if (factors[cell.index] == 0) columns.push_back(cell.index);
      factors[cell.index] += std::int64_t{multiplier.factor} * cell.factor;
    }
    meter.spend(30 * row.cells.size());
  }
  std::ranges::sort(columns);
  Row cut;
  for (const Column column : columns) {
    const std::int64_t factor = std::exchange(factors[column], 0);
    const bool flips = is_complemented(values[column]);
    const std::int64_t rounded = flips ? -divided_up(-factor) : divided_up(factor);
    if (flips) least += recipe.prime * rounded - factor;
    if (rounded != 0) cut.cells.push_back({column, static_cast<std::int32_t>(rounded)});
  }
  cut.least = divided_up(least);
  cut.saturate();
  return cut;
}

/// Long rows slow every pivot. The limit on the factors also keeps later sums from overflowing.
bool is_handy(const Row& cut) {
  return cut.cells.size() <= tuning::max_cut_cells &&
         std::ranges::all_of(cut.cells, [](const Cell& cell) {
           return std::abs(cell.factor) <= tuning::max_cut_factor;
         });
}

}  // namespace

std::vector<Row> modular_cuts(std::span<const Row> rows, std::span<const double> values,
                              Meter& meter) {
  std::vector<Recipe> recipes;
  for (const std::int32_t prime : {2, 3})
    ModularSystem(rows, values, prime, meter).find_cuts(recipes);
  std::ranges::stable_sort(recipes, std::greater<>(), &Recipe::depth);

  // Cuts from the same rows do much the same.
  std::vector<Row> cuts;
  std::vector<unsigned> uses(rows.size());
  std::vector<std::int64_t> factors(values.size());
  for (const Recipe& recipe : recipes) {
    std::size_t used = 0;
    for (const Cell& multiplier : recipe.multipliers) used += uses[multiplier.index];
    meter.spend(200);
    if (used > recipe.multipliers.size()) continue;
    for (const Cell& multiplier : recipe.multipliers) ++uses[multiplier.index];
    Row cut = rounded_sum(recipe, rows, values, factors, meter);
    if (is_handy(cut) && cut.surplus(values) < -tuning::tolerance) cuts.push_back(std::move(cut));
  }
  return cuts;
}

}  // namespace dompat::methods::integer
