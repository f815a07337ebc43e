#pragma once

#include <cadical.hpp>
#include <initializer_list>
#include <memory>
#include <utility>

namespace dompat {

inline constexpr int satisfiable = 10;
inline constexpr int unsatisfiable = 20;

/// A solver that prints nothing, is deaf to CADICAL_* variables, and takes variables that were not
/// declared. Any thread may make one.
std::unique_ptr<CaDiCaL::Solver> quiet_cadical(
    std::initializer_list<std::pair<const char*, int>> options = {});

}  // namespace dompat
