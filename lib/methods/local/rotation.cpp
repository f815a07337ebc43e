#include "methods/local/rotation.hpp"

#include <algorithm>

#include "methods/local/strand.hpp"
#include "methods/problem/random_generator.hpp"

namespace dompat::methods {
namespace {

class Rotation final : public Method {
 public:
  explicit Rotation(const Instance& instance) : instance_(instance), graph_(instance.graph) {}

  unsigned share(const Bounds& bounds) const override {
    const std::uint64_t order = std::min<Vertex>(instance_.order(), 1U << 20U);
    if (work_ > policy::local_patience + policy::rotation_patience_per_pair * order * order) {
      return policy::stalled_rotation_share;
    }
    if (bounds.upper != 0) return policy::usual_share;
    return order <= 64 ? policy::local_share_without_match : policy::long_rotation_share;
  }

  void take_turn(Bounds& bounds, Meter& meter) override {
    work_ += meter.budget();
    Strand strand(instance_);
    // A longer path must be kept colder, for all of it to dominate at once.
    odds_ = bounds.upper == 0 ? std::max<Vertex>(20, instance_.order() / 7) : 12;
    while (!meter.is_used_up() && !bounds.is_settled()) {
      meter.spend(move(strand, bounds));
      if (!strand.path().empty()) offer(strand, bounds);
    }
  }

 private:
  // Of 64 moves, by trials on sparse regular graphs. A stuck end is freed best from the other.
  static constexpr std::uint32_t reversals = 5;
  static constexpr std::uint32_t loose_reversals = 2;
  static constexpr std::uint32_t retreats = 19;

  void offer(Strand& strand, Bounds& bounds) const {
    const std::vector<Vertex>& path = strand.path();
    if (!closes_later_) {
      if (strand.waiting() > 0 || !bounds.can_use(path.size())) return;
      if (instance_.traits.acyclic || graph_.adjacent(path.front(), path.back()))
        bounds.offer(path);
      return;
    }
    // The vertex that closes it may dominate the last few.
    if (strand.waiting() > graph_.max_degree()) return;
    for (const Vertex w : graph_.of(path.back())) {
      if (strand.has(w) || strand.reach(w) != 2 || !bounds.can_use(path.size() + 1)) continue;
      if (!graph_.adjacent(w, path.front())) continue;
      strand.push(w);
      if (strand.waiting() == 0) bounds.offer(path);
      strand.pop();
    }
  }

  /// Returns its work.
  std::uint64_t move(Strand& strand, const Bounds& bounds) {
    if (strand.path().empty()) {
      const Vertex start = random_.below(instance_.order());
      if (instance_.allows(start)) strand.push(start);
      return 20;
    }
    const std::span<const Vertex> around = graph_.of(strand.path().back());
    const std::uint64_t work = 20 + 4 * around.size();
    const std::uint32_t luck = random_.below(64);
    if (luck < (instance_.traits.loose ? loose_reversals : reversals))
      return work + strand.reverse_from(0);
    const bool may_grow = strand.path().size() + (closes_later_ ? 1 : 0) < bounds.ceiling;
    // Retreating frees the path from a dead end, which no rotation leaves.
    if (around.empty() || strand.path().size() + (closes_later_ ? 1 : 0) > bounds.ceiling) {
      strand.pop();
    } else if (instance_.traits.loose) {
      return work + move_loosely(strand, around, luck, may_grow);
    } else if (luck < reversals + retreats) {
      const std::int64_t before = strand.waiting();
      const Vertex head = strand.pop();
      if (!accepts(strand.waiting() - before)) strand.push(head);
    } else {
      Vertex w = around[random_.below(around.size())];
      // The way back is no move, and in a cubic graph it is a third of all.
      if (strand.has(w)) w = around[random_.below(around.size())];
      return work + move_induced(strand, w, may_grow);
    }
    return work;
  }

  std::uint64_t move_loosely(Strand& strand, std::span<const Vertex> around, std::uint32_t luck,
                             bool may_grow) {
    if (luck < 5) {
      do {
        strand.pop();
      } while (!strand.path().empty() && luck == 2 && random_.below(4) > 0);
      return 0;
    }
    const std::size_t first = random_.below(around.size());
    for (std::size_t i = 0; luck >= 16 && may_grow && i < around.size(); ++i) {
      const Vertex w = around[(first + i) % around.size()];
      if (strand.has(w) || !instance_.allows(w)) continue;
      strand.push(w);
      return 0;
    }
    return strand.has(around[first]) ? strand.reverse_from(strand.place(around[first]) + 1) : 0;
  }

  /// Appends w. If it also touches an earlier vertex, it takes the place of the one after that, and
  /// the rest of the path turns round.
  std::uint64_t move_induced(Strand& strand, Vertex w, bool may_grow) {
    if (strand.has(w) || !instance_.allows(w) || strand.reach(w) > 3) return 0;
    if (strand.reach(w) == 1) {
      if (may_grow) strand.push(w);
      return 0;
    }
    const std::vector<Vertex>& path = strand.path();
    std::size_t pivot = path.size();
    for (const Vertex u : graph_.of(w)) pivot = std::min<std::size_t>(pivot, strand.place(u));
    const Vertex lost = path[pivot + 1];
    if (strand.reach(w) == 3 && !graph_.adjacent(w, lost)) return 0;
    const std::int64_t before = strand.waiting();
    strand.count(w, 1);
    strand.count(lost, -1);
    if (accepts(strand.waiting() - before)) {
      strand.replace(pivot + 1, w);
      return 30 + strand.reverse_from(pivot + 2);
    }
    strand.count(lost, 1);
    strand.count(w, -1);
    return 30;
  }

  /// Each further waiting vertex makes a move less likely.
  bool accepts(std::int64_t loss) {
    while (loss > 0 && random_.below(odds_) == 0) --loss;
    return loss <= 0;
  }

  const Instance& instance_;
  const Adjacency& graph_;
  /// An induced path needs one more vertex to become a cycle.
  bool closes_later_ = instance_.traits.is_cycle() && !instance_.traits.loose;
  RandomGenerator random_;
  unsigned odds_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_rotation(const Instance& instance) {
  if (instance.traits.max_links != 2) return nullptr;
  return std::make_unique<Rotation>(instance);
}

}  // namespace dompat::methods
