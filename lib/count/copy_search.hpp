// Meets the copies of one member in turn: by the fixed-size search, and beyond its limit by
// backtracking. Both functions stop when the meter's budget is used up, and throw OutOfTime.
#pragma once

#include <cstdint>
#include <optional>

#include "count/task.hpp"

namespace dompat::count {

std::optional<std::uint64_t> count_by_search(Task& task, unsigned member, methods::Meter& meter);

/// Returns false if it stopped for the budget.
bool list_by_search(Task& task, unsigned member, methods::Meter& meter, const CopyVisitor& visit);

}  // namespace dompat::count
