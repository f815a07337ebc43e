#pragma once

#include <vector>

#include "count/task.hpp"

namespace dompat::count {

/// Appends what Solver::count_members gives. Throws OutOfTime.
void count_members(Task& task, const CopyRequest& request, std::vector<MemberCount>& counts);

}  // namespace dompat::count
