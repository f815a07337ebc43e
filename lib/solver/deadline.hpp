#pragma once

#include <atomic>
#include <chrono>

namespace dompat {

/// When a solver must give up. Any thread may ask; asking reads the clock, so do it rarely.
struct Deadline {
  using Clock = std::chrono::steady_clock;

  Clock::time_point end = Clock::time_point::max();
  const std::atomic<bool>* cancelled = nullptr;
  const Deadline* outer = nullptr;  ///< one that holds as well

  bool expired() const {
    return (cancelled != nullptr && cancelled->load(std::memory_order_relaxed)) ||
           (end != Clock::time_point::max() && Clock::now() >= end) ||
           (outer != nullptr && outer->expired());
  }
};

}  // namespace dompat
