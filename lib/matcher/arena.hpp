#pragma once

#include <oneapi/tbb/info.h>

#include <algorithm>

namespace dompat {

/// The threads that share one search, when a caller asks for that many, or with 0 for every CPU.
inline int arena_size(unsigned threads) {
  if (threads == 1) return 1;
  const auto cpus = static_cast<unsigned>(tbb::info::default_concurrency());
  return static_cast<int>(threads == 0 ? cpus : std::min(threads, cpus));
}

}  // namespace dompat
