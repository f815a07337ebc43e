#pragma once

#include <memory>

#include "methods/problem/method.hpp"

namespace dompat::methods {

/// Branch and bound on the linear programme of domination, with orbital branching. Null unless the
/// kind is `any`, `independent`, `total` or `matching`, no size is too small, and the table fits.
std::unique_ptr<Method> make_linear(const Instance& instance, const Bounds& bounds,
                                    const Switches& switches);

}  // namespace dompat::methods
