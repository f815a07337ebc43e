#pragma once

#include <memory>

#include "methods/problem/method.hpp"

namespace dompat::methods {

/// Solves the instance as a sparse integer programme. Null unless a match must dominate, no size is
/// too small or left out, and the kind has a model.
std::unique_ptr<Method> make_branch_and_cut(const Instance& instance, const Bounds& bounds,
                                            const Switches& switches);

}  // namespace dompat::methods
