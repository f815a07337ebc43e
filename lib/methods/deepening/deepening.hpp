#pragma once

#include <memory>

#include "methods/problem/method.hpp"
#include "methods/problem/search_cache.hpp"

namespace dompat::methods {

/// Settles one size after another in the whole host, by the fixed-size search or beyond its limit
/// by backtracking. It needs little memory and never gives up, so every question ends. Without
/// `wants_match` it may report sizes alone, and can then share its search with idle threads.
std::unique_ptr<Method> make_deepening(const Instance& instance, const Switches& switches,
                                       SearchCache& searches, bool wants_match);

}  // namespace dompat::methods
