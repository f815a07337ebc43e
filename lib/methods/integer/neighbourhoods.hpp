#pragma once

#include "methods/integer/domain.hpp"
#include "methods/problem/random_generator.hpp"

namespace dompat::methods::integer {

/// Chooses columns to fix at 1, so that the rest is easy and likely to hold a better solution.
class Neighbourhoods {
 public:
  /// Whether they have had too little work beside the proof's.
  bool is_due(std::uint64_t own_work, std::uint64_t other_work, unsigned depth) const;

  /// `values` solve the relaxation. The domain ends as it began.
  std::vector<Fixing> next(Domain& domain, std::span<const double> values,
                           const Incumbent& incumbent, Meter& meter);

  /// Takes note of how the last one went.
  void record(bool has_improved, bool was_exhausted);

 private:
  std::vector<Column> around_relaxation(const Domain& domain, std::span<const double> values);
  std::vector<Column> around_incumbent(const Domain& domain, std::span<const double> values,
                                       const Solution& ones, Meter& meter);

  RandomGenerator random_;
  unsigned attempts_ = 0;
  unsigned failures_ = 0;  ///< since the last improvement
  double freed_ = 0.3;     ///< the part of the ones that is left open
};

}  // namespace dompat::methods::integer
