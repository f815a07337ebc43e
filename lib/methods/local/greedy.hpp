#pragma once

#include "methods/problem/method.hpp"

namespace dompat::methods {

/// Offers a dominating match, in about linear time, for the kinds that always have one once the
/// reductions have found no obstacle.
void offer_greedy_match(const Instance& instance, Bounds& bounds);

}  // namespace dompat::methods
