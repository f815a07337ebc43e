#pragma once

#include <atomic>
#include <chrono>
#include <cmath>
#include <optional>

#include "dompat/error.hpp"
#include "solver/deadline.hpp"

namespace dompat {

using Timeout = std::optional<std::chrono::duration<double>>;

/// Throws UsageError for nonsense, and gives no limit for a time that would overflow the clock.
inline Timeout checked_timeout(Timeout timeout) {
  if (!timeout) return timeout;
  if (std::isnan(timeout->count()) || timeout->count() < 0) {
    throw UsageError("the timeout must be a number of seconds, at least 0");
  }
  return *timeout < std::chrono::years(100) ? timeout : std::nullopt;
}

inline Deadline deadline_after(Timeout timeout, const std::atomic<bool>* cancelled) {
  using Clock = Deadline::Clock;
  if (!timeout) return {.cancelled = cancelled};
  return {Clock::now() + std::chrono::duration_cast<Clock::duration>(*timeout), cancelled};
}

}  // namespace dompat
