#pragma once

#include <memory>

#include "methods/problem/method.hpp"
#include "methods/sweep/course.hpp"

namespace dompat::methods {

/// How much a match may waste in the first steps.
struct Quota {
  std::size_t steps = 0;
  std::int64_t waste = 0;
  std::int64_t for_an_end = 0;  ///< what each end of a path takes from it
};

struct PassLimits {
  /// With room for that many bytes of states, and less for the way back from them.
  PassLimits(const Traits& traits, const Switches& switches, std::size_t bytes);

  Vertex most = 0;           ///< larger matches are passed over
  std::size_t beam = 0;      ///< about so many states are kept after each step
  std::size_t lenience = 0;  ///< or up to this many, while none has been dropped
  Quota quota;

  bool dominance;
  std::size_t slice_size;
  std::size_t max_states;   ///< that a step may make
  std::size_t max_beam;     ///< which as a rule makes no more than that
  std::size_t max_origins;  ///< only so many of the latest are kept
};

/// One sweep along a course. A state's waste never falls.
///
/// A state dies when its waste, with the least that the opposite course found for the other
/// vertices, leaves no room for a wanted match. Every such match therefore survives to the end, or
/// wastes at least as much as a state that was dropped. Both give lower bounds.
class Pass {
 public:
  virtual ~Pass() = default;

  virtual bool is_over() const = 0;
  virtual void take_step(Meter& meter) = 0;
  /// Whether it has dropped no state so far.
  virtual bool is_exact() const = 0;
  /// Once it is over.
  virtual void report(Bounds& bounds, Meter& meter) = 0;
};

/// `opposite` may be null. The instance, the prices and the courses must outlive the pass.
std::unique_ptr<Pass> make_pass(const Instance& instance, const Prices& prices,
                                const Bounds& bounds, const PassLimits& limits, Course& course,
                                const Course* opposite);

}  // namespace dompat::methods
