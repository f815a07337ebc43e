#pragma once

#include <memory>
#include <vector>

#include "engine/resources.hpp"
#include "methods/problem/method.hpp"

namespace dompat::engine {

/// Lets the methods take turns on an instance. Its functions throw methods::OutOfTime, and then
/// leave the bounds valid.
class Schedule {
 public:
  /// Reduces the instance. The arguments must outlive the schedule.
  Schedule(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds);

  /// Goes on until the bounds are settled, that much more work is done, or every method has given
  /// up. Returns the work.
  std::uint64_t run(std::uint64_t effort);

  bool has_given_up() const { return has_given_up_; }

 private:
  struct Contender {
    std::unique_ptr<methods::Method> method;
    std::uint64_t turn;  ///< the budget of the next one
    std::uint64_t spent = 0;
  };

  void enter_methods(const methods::Instance& instance);
  Contender* next_in_turn();

  const Resources& resources_;
  methods::Bounds& bounds_;
  std::vector<Contender> contenders_;
  bool has_given_up_ = false;
};

/// Runs a schedule to its end, or for that much work.
void settle(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds,
            std::uint64_t effort = methods::Meter::unlimited);

}  // namespace dompat::engine
