// Cheap arguments that come before any method. Each takes about linear time.
#pragma once

#include "methods/problem/method.hpp"

namespace dompat::methods {

/// Bounds the size from below, settles vertices, and may settle the bounds. Afterwards a
/// connected kind has no match of one vertex left to find.
void reduce(Instance& instance, Bounds& bounds, const Switches& switches, Meter& meter);

}  // namespace dompat::methods
