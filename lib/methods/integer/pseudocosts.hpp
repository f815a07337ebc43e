#pragma once

#include <algorithm>
#include <array>

#include "methods/integer/programme.hpp"

namespace dompat::methods::integer {

/// How much fixing each column has raised the programme's value so far, for a change of 1.
class Pseudocosts {
 public:
  explicit Pseudocosts(Column width) : columns_(width) {}

  /// The product of the two branches' gains favours a column that gains in both.
  static double score(double gain_at_zero, double gain_at_one) {
    constexpr double least_gain = 1e-3;
    return std::max(gain_at_zero, least_gain) * std::max(gain_at_one, least_gain);
  }

  /// `value` is the column's before it was fixed.
  void record(Fixing fixing, double value, double gain) {
    const std::size_t side = fixing.value ? 1 : 0;
    const double change = std::max(fixing.value ? 1 - value : value, 0.01);
    for (Mean* const mean : {&columns_[fixing.column][side], &all_[side]}) {
      mean->sum += std::max(gain, 0.0) / change;
      ++mean->count;
    }
  }

  double expected_score(Column column, double value) const {
    return score(value * rate(column, 0), (1 - value) * rate(column, 1));
  }

  bool knows(Column column) const {
    return columns_[column][0].count > 0 && columns_[column][1].count > 0;
  }

 private:
  struct Mean {
    double sum = 0;
    unsigned count = 0;
  };

  double rate(Column column, std::size_t side) const {
    const Mean& mean = columns_[column][side].count > 0 ? columns_[column][side] : all_[side];
    return mean.count > 0 ? mean.sum / mean.count : 1;
  }

  std::vector<std::array<Mean, 2>> columns_;
  std::array<Mean, 2> all_;
};

}  // namespace dompat::methods::integer
