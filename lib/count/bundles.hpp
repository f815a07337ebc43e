// To count sets, each must have exactly one way through the tables. A state of the sweep or the
// elimination will do where it follows from the set alone. Two cases need more, and get it by the
// subset construction for automata. Its states are *bundles* of the original ones.
//
// - In a loose kind a set can be linked in many ways. Its bundle has the states of them all, and it
//   is a match if one of them is.
// - A minimal set is a match while no set with one vertex fewer is. Its bundle has its own state
//   first, and then those of these *rivals*, as far as they are still alive.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <span>
#include <vector>

#include "methods/sweep/course.hpp"

namespace dompat::count {

template <bool Connected>
class BundleRules {
 public:
  using State = methods::State<Connected>;
  using Bundle = std::span<const State>;

  /// What follows from leaving out or taking a step's vertex. Without states, nothing does.
  struct Outcome {
    std::vector<State> states;
    std::int64_t least_charge = 0;
  };

  /// The kinds that can be minimal are not loose.
  BundleRules(const methods::Instance& instance, bool minimal)
      : rules_(instance, {.sizes = {1, instance.order()}, .has_floor = false}), minimal_(minimal) {}

  /// Entry 1 is for a chosen vertex. `toll` may be null.
  const std::array<Outcome, 2>& advance(Bundle bundle, const methods::Step& step,
                                        const methods::Toll* toll) {
    for (Outcome& outcome : outcomes_) {
      outcome.states.clear();
      outcome.least_charge = std::numeric_limits<std::int64_t>::max();
    }
    for (const State& state : own_part(bundle)) {
      rules_.advance(state, step, [&](const State& next, const methods::Move& move) {
        Outcome& outcome = outcomes_[move.taken != 0 ? 1 : 0];
        outcome.states.push_back(next);
        outcome.least_charge =
            std::min(outcome.least_charge, toll != nullptr ? toll->charge(state, move) : 0);
      });
    }
    if (minimal_) advance_rivals(bundle, step);
    for (Outcome& outcome : outcomes_) normalise(outcome.states);
    return outcomes_;
  }

  /// For bundles whose sets agree on the shared slots. Empty if they do not fit.
  Bundle join(Bundle left, Bundle right, methods::Slots shared) {
    joined_.clear();
    for (const State& a : left) {
      // Two rivals make one only if they lack the same vertex, which is then a shared one.
      const bool lacks_own_vertex =
          minimal_ && &a != left.data() && ((a.chosen ^ left.front().chosen) & shared) == 0;
      for (const State& b : lacks_own_vertex ? right.first(1) : right) {
        State both = a;
        if (((a.chosen ^ b.chosen) & shared) == 0 && rules_.join(both, b)) joined_.push_back(both);
        if (minimal_ && joined_.empty()) return {};
      }
    }
    normalise(joined_);
    return joined_;
  }

  /// For a bundle with an empty frontier.
  bool is_match(Bundle bundle) const {
    const auto matches = [&](const State& state) { return rules_.is_match(state); };
    const Bundle own = own_part(bundle);
    return std::ranges::any_of(own, matches) &&
           std::ranges::none_of(bundle.subspan(own.size()), matches);
  }

 private:
  Bundle own_part(Bundle bundle) const { return minimal_ ? bundle.first(1) : bundle; }

  void advance_rivals(Bundle bundle, const methods::Step& step) {
    const bool was_chosen = (bundle.front().chosen & methods::slot_bit(step.slot)) != 0;
    // Taking a new vertex makes a rival of the set that leaves it out.
    if (!outcomes_[0].states.empty() && !outcomes_[1].states.empty()) {
      outcomes_[1].states.push_back(outcomes_[0].states.front());
    }
    for (const State& rival : bundle.subspan(1)) {
      rules_.advance(rival, step, [&](const State& next, const methods::Move& move) {
        std::vector<State>& states = outcomes_[was_chosen || move.taken != 0 ? 1 : 0].states;
        if (!states.empty()) states.push_back(next);
      });
    }
  }

  /// Gives equal bundles equal bytes. A set dies with a rival that looks the same as itself.
  void normalise(std::vector<State>& states) const {
    if (states.size() < 2) return;
    const auto first = states.begin() + (minimal_ ? 1 : 0);
    std::sort(first, states.end(),
              [](const State& a, const State& b) { return words_of(a) < words_of(b); });
    states.erase(std::unique(first, states.end()), states.end());
    if (minimal_ && std::find(first, states.end(), states.front()) != states.end()) states.clear();
  }

  static auto words_of(const State& state) {
    std::array<std::uint64_t, sizeof(State) / 8> words;
    std::memcpy(words.data(), &state, sizeof(State));
    return words;
  }

  methods::Rules<Connected> rules_;
  bool minimal_;
  std::array<Outcome, 2> outcomes_;
  std::vector<State> joined_;
};

}  // namespace dompat::count
