#pragma once

#include "methods/integer/programme.hpp"

namespace dompat::methods::integer {

/// Erases rows that another implies.
void drop_dominated_rows(Programme& programme, Meter& meter);

/// Fixings that some cheapest solution obeys, all at once.
std::vector<Fixing> dominated_columns(const Programme& programme, Meter& meter);

}  // namespace dompat::methods::integer
