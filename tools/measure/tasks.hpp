// What dompat-measure can do for the benchmark. main.cpp's help describes each task.
#pragma once

#include <chrono>

#include "tools/common/command.hpp"

namespace dompat::tools {

void time_solver(const Arguments& arguments);
void time_serial_stages(const Arguments& arguments);
void write_sparse_graph(const Arguments& arguments);

inline double seconds_since(Deadline::Clock::time_point start) {
  return std::chrono::duration<double>(Deadline::Clock::now() - start).count();
}

}  // namespace dompat::tools
