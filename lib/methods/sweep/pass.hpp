#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "methods/frontier/dominance.hpp"
#include "methods/sweep/course.hpp"

namespace dompat::methods {

struct PassLimits {
  std::size_t beam = 0;      ///< the states that are kept after each step
  std::size_t lenience = 0;  ///< or up to this many, while none has been dropped
  bool dominance = true;
  std::size_t max_origins = 0;  ///< only so many of the latest are kept
};

/// One sweep along a course. A state's waste never falls.
///
/// A state dies when its waste, with the least that the opposite course found for the other
/// vertices, leaves no room for a wanted match. Every such match therefore survives to the end, or
/// wastes at least as much as a state that the beam dropped. Both give lower bounds.
template <bool Connected>
class Pass {
 public:
  Pass(const Instance& instance, const Prices& prices, Bounds& bounds, const PassLimits& limits)
      : instance_(instance),
        prices_(prices),
        bounds_(bounds),
        limits_(limits),
        rules_(instance, bounds),
        toll_(instance, prices),
        dominance_(instance.traits) {}

  /// `opposite` may be null.
  void run(Course& course, const Course* opposite, Meter& meter) {
    std::int64_t bound = sweep(course, opposite, course.steps.size(), meter);
    const Item* best = nullptr;
    for (const Item& entry : layer_) {
      if (rules_.is_match(entry.state) && (!best || entry.waste < best->waste)) best = &entry;
    }
    if (best) {
      bound = std::min(bound, best->waste);
      bounds_.offer(retrace(course, opposite, best - layer_.data(), meter));
    }
    bounds_.raise(prices_.least_size(bound));
  }

 private:
  using Item = Entry<Connected>;
  static constexpr std::int64_t infinite = std::numeric_limits<std::int64_t>::max() / 4;

  /// Takes the steps before `end`. Returns a bound on the waste of the matches that it lost.
  std::int64_t sweep(Course& course, const Course* opposite, std::size_t end, Meter& meter) {
    const std::int64_t allowed = prices_.waste_of(bounds_.ceiling);
    std::int64_t least_dropped = infinite;
    std::int64_t bound = allowed + 1;
    layer_.resize(1);
    for (std::size_t done = 1; done <= end; ++done) {
      const std::size_t left = course.steps.size() - done;
      const std::int64_t rest = opposite ? opposite->least_waste[left] : 0;
      advance(course.steps[done - 1], allowed - rest, left, meter);
      const bool is_lenient = least_dropped == infinite && layer_.size() <= limits_.lenience;
      const std::int64_t dropped = is_lenient ? infinite : trim(meter);
      least_dropped = std::min(least_dropped, dropped);
      bound = std::min(bound, dropped + rest);
      std::int64_t least = least_dropped;
      for (const Item& entry : layer_) least = std::min(least, entry.waste);
      course.least_waste[done] = std::max(course.least_waste[done], least);
      keep_origins();
    }
    return bound;
  }

  void advance(const Step& step, std::int64_t allowed, std::size_t left, Meter& meter) {
    toll_.enter(step);
    table_.start(layer_.size(), std::move(spare_));
    meter.spend(100);
    for (std::uint32_t parent = 0; parent < layer_.size(); ++parent) {
      const Item& before = layer_[parent];
      rules_.advance(before.state, step, [&](const State<Connected>& state, const Move& move) {
        const std::int64_t waste = before.waste + toll_.charge(before.state, move);
        if (waste > allowed || rules_.falls_short(state, left + slot_count)) return;
        table_.add({state, waste, before.size + count_slots(move.retired), {parent, move.taken}});
      });
      meter.spend(Connected ? 70 : 40);
    }
    spare_ = std::exchange(layer_, table_.finish());
    if (!limits_.dominance || step.retires == 0 || --steps_to_thinning_ > 0) return;
    // Where few states outdo others, looking for them at each step would not pay.
    const std::size_t before = layer_.size();
    dominance_.thin(layer_, meter);
    const std::size_t gone = before - layer_.size();
    steps_to_thinning_ = 4 * gone >= before ? 1 : 10 * gone >= before ? 3 : 6;
  }

  /// Of equally wasteful states, those with less left to serve and to connect do better.
  static std::uint64_t rank_of(const Item& entry) {
    const State<Connected>& state = entry.state;
    int debts = static_cast<int>(slot_count) - std::popcount(state.served);
    if constexpr (Connected) {
      for (unsigned slot = 0; slot < slot_count; ++slot) {
        debts += state.components.label[slot] == slot + 1 ? 2 : 0;
      }
      debts += 4 * static_cast<int>(state.ends);
    }
    return static_cast<std::uint64_t>(entry.waste) * 128 + debts;
  }

  /// Returns the least waste among the states that it drops.
  std::int64_t trim(Meter& meter) {
    if (layer_.size() <= limits_.beam) return infinite;
    meter.spend(15 * layer_.size());
    ranks_.resize(layer_.size());
    std::ranges::transform(layer_, ranks_.begin(), rank_of);
    sorted_ = ranks_;
    const auto edge = sorted_.begin() + static_cast<std::ptrdiff_t>(limits_.beam);
    std::nth_element(sorted_.begin(), edge, sorted_.end());
    const std::uint64_t threshold = *edge;
    const auto ties = static_cast<std::size_t>(std::count(ranks_.begin(), ranks_.end(), threshold));
    const auto places = static_cast<std::size_t>(std::count(sorted_.begin(), edge, threshold));
    std::size_t kept = 0;
    std::size_t credit = 0;  // spreads the places evenly over the ties
    for (std::size_t i = 0; i < layer_.size(); ++i) {
      if (ranks_[i] > threshold) continue;
      if (ranks_[i] == threshold) {
        credit += places;
        if (credit < ties) continue;
        credit -= ties;
      }
      layer_[kept++] = layer_[i];
    }
    layer_.resize(kept);
    return static_cast<std::int64_t>(threshold / 128);
  }

  void keep_origins() {
    origin_count_ += layer_.size();
    if (origin_count_ > limits_.max_origins) {
      origins_.clear();
      origin_count_ = layer_.size();
    }
    std::vector<Origin>& origins = origins_.emplace_back(layer_.size());
    std::ranges::transform(layer_, origins.begin(), &Item::origin);
  }

  /// A pass repeats exactly, so origins that were not kept are found again.
  std::vector<Vertex> retrace(Course& course, const Course* opposite, std::size_t index,
                              Meter& meter) {
    Retracing retracing(course.layout);
    layer_ = std::vector<Item>();
    spare_ = std::vector<Item>();
    for (std::size_t step = course.steps.size(); step > 0; --step) {
      if (origins_.empty()) {
        Pass again(instance_, prices_, bounds_, limits_);
        again.sweep(course, opposite, step, meter);
        origins_ = std::move(again.origins_);
      }
      retracing.undo(course.steps[step - 1], origins_.back()[index]);
      index = origins_.back()[index].parent;
      origins_.pop_back();
    }
    return retracing.match(instance_);
  }

  const Instance& instance_;
  const Prices& prices_;
  Bounds& bounds_;
  PassLimits limits_;
  Rules<Connected> rules_;
  Toll toll_;
  Dominance<Connected> dominance_;
  std::vector<Item> layer_;
  std::vector<Item> spare_;
  StateTable<Connected> table_;
  std::vector<std::uint64_t> ranks_;
  std::vector<std::uint64_t> sorted_;
  std::vector<std::vector<Origin>> origins_;
  std::size_t origin_count_ = 0;
  int steps_to_thinning_ = 1;
};

}  // namespace dompat::methods
