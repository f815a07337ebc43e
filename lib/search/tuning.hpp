#pragma once

#include "search/cpu.hpp"

namespace dompat {

/// The engine's internal switches, for tests and measurements. None changes an answer.
struct Tuning {
  CpuLevel cpu = default_cpu_level();
};

}  // namespace dompat
