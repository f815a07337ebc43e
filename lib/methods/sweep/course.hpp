#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "methods/frontier/rules.hpp"
#include "methods/problem/prices.hpp"

namespace dompat::methods {

/// The steps of a sweep in one direction.
struct Course {
  Layout layout;
  std::vector<Step> steps;
  unsigned width = 0;  ///< the vertices of its largest frontier

  /// Entry i: no match that is still wanted wastes less in the first i steps.
  std::vector<std::int64_t> least_waste;
};

/// Nothing if the frontier outgrows the slots.
std::optional<Course> plot_course(const Adjacency& graph, std::span<const Vertex> order);

/// Charges each term of the waste at the first step whose choices prove it. So the waste of the
/// first vertices in one direction, and of the others in the opposite one, share no term.
class Toll {
 public:
  Toll(const Instance& instance, const Prices& prices)
      : instance_(instance),
        traits_(instance.traits),
        prices_(prices),
        entered_(instance.order()),
        earlier_(instance.order()) {}

  /// Must be called for each step in turn.
  void enter(const Step& step);

  /// `before` is the state from which the move was made.
  template <class Partial>
  std::int64_t charge(const Partial& before, const Move& move) const {
    const Slots partners = before.chosen & edges_;
    const unsigned count = count_slots(partners);
    if (move.taken == 0) {
      return leaving_ + price_ * (beyond(count, 1) - beyond(count, free_)) + for_ends(move);
    }
    std::int64_t waste = choosing_ + for_ends(move) + sum(edges_ & ~partners & before.served);
    for (const Ahead& next : ahead_) {
      Slots dominators = before.chosen & next.slots;
      if (next.free == 2) dominators &= dominators - 1;
      waste += dominators != 0 ? next.price : 0;
    }
    if (partners == 0) return waste;
    if (traits_.loose) {
      const Slots unused = partners & ~move.taken;
      return waste + sum(unused) + price_ * (count_slots(unused) - beyond(count, free_));
    }
    if (instance_.kind == Kind::any) return waste + sum(partners) + price_;
    if (instance_.kind == Kind::total) return waste + sum(partners & before.served);
    return waste + (instance_.kind == Kind::connected ? 2 * prices_.highest * move.cycles : 0);
  }

 private:
  /// A later neighbour of the step's vertex.
  struct Ahead {
    Slots slots;  ///< its neighbours so far
    unsigned free;
    std::int64_t price;
  };

  static std::int64_t beyond(unsigned count, unsigned free) {
    return count > free ? count - free : 0;
  }

  /// How many chosen neighbours the vertex might have without waste.
  unsigned free_neighbours(Vertex v) const {
    return traits_.connected && instance_.allows(v) ? traits_.max_links : 1;
  }

  std::int64_t sum(Slots slots) const {
    std::int64_t total = 0;
    while (slots != 0) total += slot_price_[pop_slot(slots)];
    return total;
  }

  /// The base assumed that a path ends where that gains most.
  std::int64_t for_ends(const Move& move) const {
    if (move.path_ends == 0) return 0;
    return prices_.highest * (count_slots(move.path_ends) + count_slots(move.unlinked)) -
           sum(move.path_ends) - sum(move.unlinked);
  }

  const Instance& instance_;
  Traits traits_;
  const Prices& prices_;
  std::vector<bool> entered_;
  std::vector<Slots> earlier_;  ///< for a vertex still to come, its neighbours so far
  std::array<std::int64_t, slot_count> slot_price_{};

  // The current step.
  Slots edges_ = 0;
  unsigned free_ = 0;
  std::int64_t price_ = 0;
  std::int64_t choosing_ = 0;
  std::int64_t leaving_ = 0;
  std::vector<Ahead> ahead_;
};

}  // namespace dompat::methods
