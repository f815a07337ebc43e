#pragma once

#include <cstdint>
#include <limits>

#include "solver/deadline.hpp"

namespace dompat::methods {

/// Thrown through a method when the deadline has passed.
struct OutOfTime {};

/// Counted work, and how much of it lay off the critical path.
struct Effort {
  std::uint64_t work = 0;
  std::uint64_t overlapped = 0;
};

/// Counts work, in units of about a nanosecond. Only the deadline depends on the clock.
class Meter {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max() / 4;

  explicit Meter(const Deadline& deadline, std::uint64_t budget = unlimited)
      : deadline_(deadline), budget_(budget) {}

  /// Throws OutOfTime.
  void spend(std::uint64_t units) {
    work_ += units;
    if (work_ < next_poll_) return;
    next_poll_ = work_ + poll_interval;
    check_time();
  }

  /// Spends what was counted on other meters.
  void charge(const Effort& effort) {
    overlapped_ += effort.overlapped;
    spend(effort.work);
  }

  void check_time() const {
    if (deadline_.expired()) throw OutOfTime();
  }

  bool is_used_up() const { return work_ >= budget_; }
  std::uint64_t budget() const { return budget_; }
  std::uint64_t left() const { return is_used_up() ? 0 : budget_ - work_; }
  std::uint64_t work() const { return work_; }
  Effort effort() const { return {work_, overlapped_}; }
  const Deadline& deadline() const { return deadline_; }

 private:
  static constexpr std::uint64_t poll_interval = 200'000;

  const Deadline& deadline_;
  std::uint64_t budget_;
  std::uint64_t work_ = 0;
  std::uint64_t overlapped_ = 0;
  std::uint64_t next_poll_ = poll_interval;
};

}  // namespace dompat::methods
