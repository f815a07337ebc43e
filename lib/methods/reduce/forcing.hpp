#pragma once

#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods {

/// One pass of the rules that hold for every match of a connected kind with two or more vertices.
/// Returns false if no match is left.
bool force_links(Instance& instance, Meter& meter);

}  // namespace dompat::methods
