#pragma once

#include "methods/integer/programme.hpp"

namespace dompat::methods::integer {

/// Chvátal-Gomory cuts whose multipliers are multiples of 1/2 or 1/3: rows that follow from the
/// given ones for all columns of 0 or 1, but that the values break. The deepest come first.
std::vector<Row> modular_cuts(std::span<const Row> rows, std::span<const double> values,
                              Meter& meter);

}  // namespace dompat::methods::integer
