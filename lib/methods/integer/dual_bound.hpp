// The only way from floating point to a conclusion.
//
// Give each row a price y >= 0. A solution x has no row below its `least`, so
//
//   cost(x) >= sum of y least + sum over the columns of x (cost - sum of y factor),
//
// and the last sum is smallest where each open column with a negative *reduced cost* is 1. This
// holds for any prices, so they are rounded to integers and all else is exact. Wrong prices only
// give a weak bound.
#pragma once

#include "methods/integer/domain.hpp"

namespace dompat::methods::integer {

class DualBound {
 public:
  /// For the solutions in the domain, all of which must obey the rows.
  DualBound(const Domain& domain, std::span<const Row> rows, std::span<const double> prices,
            Meter& meter);

  /// No solution is cheaper. At most infinite_cost.
  Cost least() const;

  /// Fixes each open column whose other value would take the bound past the limit. Returns false if
  /// the domain has no solution within the limit.
  bool tighten(Domain& domain, Cost limit, Meter& meter) const;

 private:
  __extension__ using Wide = __int128;
  static constexpr std::int64_t unit = std::int64_t{1} << 30U;

  Wide bound_ = 0;
  std::vector<Wide> reduced_costs_;
};

}  // namespace dompat::methods::integer
