#pragma once

#include "count/task.hpp"

namespace dompat::count {

/// Turns a matching set into a witness: ascending, pair by pair, or along its path or cycle.
void put_in_order(Task& task, Witness& set, methods::Meter& meter);

}  // namespace dompat::count
