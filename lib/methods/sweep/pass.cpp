#include "methods/sweep/pass.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "methods/sweep/layer.hpp"

namespace dompat::methods {
namespace {

template <bool Connected>
class PassOver final : public Pass {
 public:
  PassOver(const Instance& instance, const Prices& prices, const Rules<Connected>& rules,
           const PassLimits& limits, Course& course, const Course* opposite)
      : instance_(instance),
        prices_(prices),
        rules_(rules),
        limits_(limits),
        course_(course),
        opposite_(opposite),
        toll_(instance, prices),
        layer_(instance.traits, limits.slice_size),
        allowed_(prices.waste_of(limits.most)),
        bound_(allowed_ + 1) {}

  bool is_over() const override { return done_ == course_.steps.size(); }
  bool is_exact() const override { return least_dropped_ == infinite_waste; }

  void take_step(Meter& meter) override {
    if (trails_.length() + std::min(layer_.size(), limits_.beam) > limits_.max_origins) {
      trails_ = {};
      first_on_trail_ = done_;
    }
    const Step& step = course_.steps[done_++];
    const bool is_lenient = is_exact() && layer_.size() <= limits_.lenience;
    const std::int64_t cut =
        layer_.deal(step, is_lenient ? layer_.size() : limits_.beam, trails_, meter);
    note_loss(cut, done_ - 1);

    const Outcome outcome = advance(step, meter);
    note_loss(outcome.least_lost, done_);
    std::int64_t& least = course_.least_waste[done_];
    least = std::max(least, std::min(least_dropped_, outcome.least_waste));
  }

  void report(Bounds& bounds, Meter& meter) override {
    std::optional<Item> best;
    layer_.for_each([&](const Item& entry) {
      if (rules_.is_match(entry.state) && (!best || entry.waste < best->waste)) best = entry;
    });
    if (best) {
      bound_ = std::min(bound_, best->waste);
      bounds.offer(retrace(best->origin, meter));
    }
    bounds.raise(prices_.least_size(bound_));
  }

 private:
  using Item = Entry<Connected>;
  using Outcome = typename Layer<Connected>::Outcome;

  /// The least that the vertices after so many steps waste.
  std::int64_t rest_after(std::size_t steps) const {
    return opposite_ != nullptr ? opposite_->least_waste[course_.steps.size() - steps] : 0;
  }

  void note_loss(std::int64_t waste, std::size_t steps) {
    least_dropped_ = std::min(least_dropped_, waste);
    bound_ = std::min(bound_, waste + rest_after(steps));
  }

  Outcome advance(const Step& step, Meter& meter) {
    toll_.enter(step);
    const std::int64_t allowed = allowed_ - rest_after(done_);
    const std::int64_t quota = done_ <= limits_.quota.steps ? limits_.quota.waste : infinite_waste;
    const std::int64_t for_an_end = limits_.quota.for_an_end;
    const std::size_t unretired = course_.steps.size() - done_ + slot_count;
    const auto expand = [&](const Item& before, StateTable<Connected>& table) {
      rules_.advance(before.state, step, [&](const State<Connected>& state, const Move& move) {
        const std::int64_t waste = before.waste + toll_.charge(before.state, move);
        if (waste > allowed || waste + state.ends * for_an_end > quota) return;
        if (rules_.falls_short(state, unretired)) return;
        table.add({state,
                   waste,
                   before.size + count_slots(move.retired),
                   {before.origin.parent, move.taken}});
      });
    };
    const bool thins = limits_.dominance && step.retires != 0 && --steps_to_thinning_ <= 0;
    const Outcome outcome = layer_.advance(limits_.max_states, thins, meter, expand);
    // Where few states outdo others, looking for them at each step would not pay.
    const std::size_t made = outcome.made;
    const std::size_t gone = made - layer_.size();
    if (thins) steps_to_thinning_ = 4 * gone >= made ? 1 : 10 * gone >= made ? 3 : 6;
    return outcome;
  }

  /// A pass repeats exactly, so origins that were not kept are found again.
  std::vector<Vertex> retrace(Origin origin, Meter& meter) {
    Retracing retracing(course_.layout);
    layer_ = {instance_.traits, limits_.slice_size};
    for (std::size_t step = course_.steps.size(); step-- > 0;) {
      retracing.undo(course_.steps[step], origin);
      if (step < first_on_trail_) {
        trails_ = {};
        PassOver again(instance_, prices_, rules_, limits_, course_, opposite_);
        while (again.done_ <= step) again.take_step(meter);
        trails_ = std::move(again.trails_);
        first_on_trail_ = again.first_on_trail_;
      }
      origin = trails_.origin_of(origin.parent);
    }
    return retracing.match(instance_);
  }

  const Instance& instance_;
  const Prices& prices_;
  Rules<Connected> rules_;
  PassLimits limits_;
  Course& course_;
  const Course* opposite_;
  Toll toll_;
  Layer<Connected> layer_;
  Trails trails_;
  std::int64_t allowed_;
  std::int64_t bound_;  ///< on the waste of the matches that it has lost
  std::int64_t least_dropped_ = infinite_waste;
  std::size_t done_ = 0;
  std::size_t first_on_trail_ = 0;  ///< the first step whose parents are still on the trails
  int steps_to_thinning_ = 1;
};

}  // namespace

PassLimits::PassLimits(const Traits& traits, const Switches& switches, std::size_t bytes)
    : dominance(switches.dominance),
      slice_size(slice_size_for(switches)),
      max_states(bytes / (traits.connected ? StateTable<true>::entry_bytes
                                           : StateTable<false>::entry_bytes)),
      // A layer has the beam before a step, and two to four times as much after it.
      max_beam(max_states / (traits.loose ? 10 : 5)),
      max_origins(std::min(bytes / 5 * 2 / sizeof(Origin), Trails::max_length)) {}

std::unique_ptr<Pass> make_pass(const Instance& instance, const Prices& prices,
                                const Bounds& bounds, const PassLimits& limits, Course& course,
                                const Course* opposite) {
  if (instance.traits.connected) {
    return std::make_unique<PassOver<true>>(instance, prices, Rules<true>(instance, bounds), limits,
                                            course, opposite);
  }
  return std::make_unique<PassOver<false>>(instance, prices, Rules<false>(instance, bounds), limits,
                                           course, opposite);
}

}  // namespace dompat::methods
