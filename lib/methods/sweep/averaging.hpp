#pragma once

#include <memory>

#include "methods/problem/method.hpp"

namespace dompat::methods {

/// An exact sweep for vertex-transitive graphs. Null if the graph plainly is none.
std::unique_ptr<Method> make_averaging(const Instance& instance, const Switches& switches);

}  // namespace dompat::methods
