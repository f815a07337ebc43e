#pragma once

#include "methods/problem/bounds.hpp"
#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"
#include "methods/problem/policy.hpp"
#include "methods/problem/switches.hpp"

namespace dompat::methods {

/// One way of attacking an instance. It is cheap to make, and prepares in its first turn.
/// Its turns may come on any thread, and while other methods have theirs.
class Method {
 public:
  virtual ~Method() = default;

  /// Improves the bounds, within roughly the meter's budget.
  virtual void take_turn(Bounds& bounds, Meter& meter) = 0;

  /// Its claim on the work, beside the others'. Zero once it has given up.
  virtual unsigned share(const Bounds& bounds) const = 0;

  /// Whether its next turn will be mostly rounds of many tasks; see rounds.hpp.
  virtual bool divides_work() const { return false; }
};

}  // namespace dompat::methods
