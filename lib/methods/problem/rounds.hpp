// How one graph uses several threads.
//
// Work is cut into tasks that depend on the graph and on the work so far, but never on the number
// of threads. The tasks of a round do not look at each other, and what they found is put together
// in their order once all have ended. So it changes nothing who ran which task, or when.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include "methods/problem/meter.hpp"

namespace dompat::methods {

/// Calls task(index) for each index below `count`, and starts them in that order. The idle threads
/// of the caller's TBB arena, if any, join in. A task may have rounds of its own. After an
/// exception no further task starts, and that of the earliest task is passed on.
///
/// A thread that waits here takes up other work, so the arena's owner must isolate each question.
void side_by_side(std::size_t count, const std::function<void(std::size_t)>& task);

/// Adds the work of a round's tasks to `meter`, and notes how much of it would lie off the critical
/// path with policy::design_cores. Throws OutOfTime.
void charge_round(std::span<const Effort> tasks, Meter& meter);

/// Runs the tasks side by side, each with a meter of its own, and charges the round.
void run_round(std::size_t count, Meter& meter, std::uint64_t budget_each,
               const std::function<void(std::size_t, Meter&)>& task);

}  // namespace dompat::methods
