#pragma once

#include "methods/frontier/step.hpp"
#include "methods/problem/bounds.hpp"

namespace dompat::methods {

/// What a step did to reach a state.
struct Move {
  Slots taken = 0;      ///< as Origin::detail
  unsigned cycles = 0;  ///< links within one component
  Slots retired = 0;    ///< the chosen vertices that left
  Slots unlinked = 0;   ///< those of them that are a whole path,
  Slots path_ends = 0;  ///< and those that are an end of one
};

/// How states follow from each other. A state is refused only when it breaks the kind for good.
template <bool Connected>
class Rules {
 public:
  using Partial = State<Connected>;

  Rules(const Instance& instance, const Bounds& bounds)
      : instance_(instance),
        traits_(instance.traits),
        sizes_(bounds.sizes),
        floor_(bounds.has_floor ? sizes_.least : 0),
        period_(sizes_.step > traits_.unit() && sizes_.most > sizes_.least ? sizes_.step : 1) {}

  /// Calls emit(state, move) for each state that can follow.
  template <class Emit>
  void advance(Partial state, const Step& step, Emit emit) const {
    const Slots own = slot_bit(step.slot);
    if (!step.introduces) {
      return (state.chosen & own) != 0 ? take(state, step, emit) : leave(state, step, emit);
    }
    const Choice choice = instance_.choice[step.vertex];
    if (choice != Choice::in) leave(state, step, emit);
    if (choice == Choice::out || state.closed != 0) return;
    state.chosen |= own;
    if (traits_.min_links == 0 && traits_.max_links != 2) state.served |= own;
    if constexpr (Connected) state.components.label[step.slot] = step.slot + 1;
    take(state, step, emit);
  }

  /// Merges partial matches that have no edge in common, and agree on the slots that they share.
  bool join(Partial& state, const Partial& other) const {
    const Slots both_linked = state.chosen & other.chosen & state.served & other.served;
    if (traits_.max_links == 1 && both_linked != 0) return false;
    if ((state.full & other.served) != 0 || (other.full & state.served) != 0) return false;
    if (state.ends + other.ends > 2 || (state.closed & other.closed) != 0) return false;
    state.ends += other.ends;
    state.closed |= other.closed;
    state.phase = phase_of(state.phase + other.phase);
    if constexpr (Connected) {
      if (!join_components(state, other)) return false;
    }
    state.chosen |= other.chosen;
    state.served |= other.served;
    state.full |= other.full;
    return traits_.max_links != 2 || fill(state, both_linked);
  }

  /// For a state with an empty frontier.
  bool is_match(const Partial& state) const {
    return (!Connected || state.closed != 0) && state.phase >= floor_ &&
           state.phase % period_ == sizes_.least % period_;
  }

  /// Whether too few vertices are left to reach the least size.
  bool falls_short(const Partial& state, std::uint64_t unretired) const {
    return state.phase + unretired < floor_;
  }

 private:
  std::uint32_t phase_of(std::uint32_t count) const {
    if (count < floor_) return count;
    return period_ == 1 ? floor_ : floor_ + (count - floor_) % period_;
  }

  template <class Emit>
  void leave(Partial state, const Step& step, Emit& emit) const {
    if ((state.chosen & step.edges) != 0 || !instance_.needs[step.vertex]) {
      state.served |= slot_bit(step.slot);
    }
    finish(state, step, {}, emit);
  }

  template <class Emit>
  void take(Partial& state, const Step& step, Emit& emit) const {
    Slots partners = state.chosen & step.edges;
    state.served |= step.edges & ~partners;
    Move move{.taken = slot_bit(step.slot)};
    if (!traits_.loose) {
      while (partners != 0) {
        if (!link(state, step.slot, pop_slot(partners), move)) return;
      }
    }
    // A loose kind tries no link, each one, and each pair.
    while (partners != 0) {
      Partial once = state;
      Move one = move;
      if (!link(once, step.slot, pop_slot(partners), one)) continue;
      for (Slots rest = traits_.max_links == 2 ? partners : 0; rest != 0;) {
        Partial twice = once;
        Move two = one;
        if (link(twice, step.slot, pop_slot(rest), two)) finish(twice, step, two, emit);
      }
      finish(once, step, one, emit);
    }
    finish(state, step, move, emit);
  }

  bool link(Partial& state, unsigned a, unsigned b, Move& move) const {
    const Slots both = slot_bit(a) | slot_bit(b);
    const Slots linked = state.served & both;
    if (traits_.max_links < 2 ? linked != 0 : (state.full & both) != 0) return false;
    state.served |= both;
    move.taken |= both;
    if constexpr (Connected) {
      if (!state.components.unite(a, b)) {
        if (traits_.acyclic) return false;
        ++move.cycles;
      }
    }
    return traits_.max_links != 2 || fill(state, linked);
  }

  bool fill(Partial& state, Slots slots) const {
    state.full |= slots;
    return withdraw(state, slots);
  }

  /// These vertices take no more links. A component that can take none must be the whole match.
  static bool withdraw(Partial& state, Slots slots) {
    if constexpr (Connected) {
      while (slots != 0) {
        if (state.components.remove(pop_slot(slots))) continue;
        if (state.closed != 0 || !state.components.is_empty()) return false;
        state.closed = 1;
      }
    }
    return true;
  }

  template <class Emit>
  void finish(Partial& state, const Step& step, Move move, Emit& emit) const {
    move.retired = state.chosen & step.retires;
    const Slots unserved = step.retires & ~state.served;
    const Slots unfilled = move.retired & ~state.full;
    if (traits_.is_path()) {
      move.unlinked = unserved & move.retired;
      move.path_ends = unfilled;
      const unsigned ends = state.ends + count_slots(unfilled) + count_slots(move.unlinked);
      if (ends > 2) return;
      state.ends = ends;
    }
    if (unserved != move.unlinked || (traits_.is_cycle() && unfilled != 0)) return;
    if (!withdraw(state, unfilled)) return;
    if (floor_ > 0 || period_ > 1) state.phase = phase_of(state.phase + count_slots(move.retired));
    state.chosen &= ~step.retires;
    state.served &= ~step.retires;
    state.full &= ~step.retires;
    emit(state, move);
  }

  bool join_components(Partial& state, const Partial& other) const {
    auto& label = state.components.label;
    // A vertex that is full on one side has no link on the other, and is a component by itself.
    for (Slots rest = other.full; rest != 0;) label[pop_slot(rest)] = 0;
    const Slots open = other.chosen & ~other.full & ~state.full;
    for (Slots rest = open; rest != 0;) {
      const unsigned slot = pop_slot(rest);
      if (label[slot] == 0) label[slot] = static_cast<std::uint8_t>(slot + 1);
      const unsigned leader = other.components.label[slot] - 1U;
      if (leader != slot && !state.components.unite(slot, leader) && traits_.acyclic) return false;
    }
    return state.closed == 0 || state.components.is_empty();
  }

  const Instance& instance_;
  Traits traits_;
  Sizes sizes_;
  std::uint32_t floor_;   ///< sizes below it are counted exactly,
  std::uint32_t period_;  ///< and the others modulo this
};

}  // namespace dompat::methods
