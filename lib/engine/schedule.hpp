#pragma once

#include <memory>
#include <vector>

#include "engine/resources.hpp"
#include "methods/descent/descent.hpp"
#include "methods/problem/method.hpp"

namespace dompat::engine {

/// Lets the methods take turns on an instance. Its functions throw methods::OutOfTime, and then
/// leave the bounds valid.
class Schedule {
 public:
  /// Reduces the instance. The arguments must outlive the schedule. `begun` is an unfinished
  /// descent in the same host.
  Schedule(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds,
           const methods::Descent* begun = nullptr);

  /// Goes on until the bounds are settled, the meter is used up, or every method has given up.
  void run(methods::Meter& meter);

  bool has_given_up() const { return has_given_up_; }

 private:
  struct Contender {
    MethodId id;
    std::unique_ptr<methods::Method> method;
    std::uint64_t turn;  ///< the budget of the next one
    std::uint64_t spent = 0;
  };

  void enter_methods(const methods::Instance& instance, const methods::Descent* begun);
  void plan_round(const methods::Meter& meter);
  void take_round(methods::Meter& meter);
  void record(Contender& contender, std::uint64_t work);

  const Resources& resources_;
  methods::Bounds& bounds_;
  std::vector<Contender> contenders_;
  std::vector<Contender*> round_;  ///< those whose turns come next, in order
  std::uint64_t work_ = 0;
  bool has_given_up_ = false;
};

/// Runs a schedule to its end, or for that much work.
void settle(const Resources& resources, methods::Instance& instance, methods::Bounds& bounds,
            const methods::Descent* begun, std::uint64_t effort = methods::Meter::unlimited);

}  // namespace dompat::engine
