#pragma once

#include "methods/integer/domain.hpp"

namespace dompat::methods::integer {

/// Rounds the values to a solution within the domain, and repairs it greedily. It may fail. The
/// domain ends as it began.
std::optional<Solution> round_and_repair(Domain& domain, std::span<const double> values,
                                         Meter& meter);

}  // namespace dompat::methods::integer
