#pragma once

#include <memory>

#include "methods/problem/method.hpp"

namespace dompat::methods {

/// Pósa's extensions and rotations of a path, which find long paths and cycles and prove nothing.
/// Null unless the kind is a path or cycle.
std::unique_ptr<Method> make_rotation(const Instance& instance);

}  // namespace dompat::methods
