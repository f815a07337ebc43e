#pragma once

#include "count/task.hpp"

namespace dompat::count {

/// Visits what Solver::list_member does, for a member that fits into the host. Throws OutOfTime.
void list_member(Task& task, unsigned member, const CopyVisitor& visit);

}  // namespace dompat::count
