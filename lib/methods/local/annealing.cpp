#include "methods/local/annealing.hpp"

#include <array>
#include <optional>

#include "methods/local/draft.hpp"
#include "methods/problem/arrange.hpp"
#include "methods/problem/random_generator.hpp"

namespace dompat::methods {
namespace {

/// Samples of the exponential distribution with mean 256. Integers, since exp and log may round
/// differently from one CPU to another.
constexpr auto tolerances = [] {
  std::array<std::uint16_t, 4096> table{};
  std::uint64_t tail = std::uint64_t{1} << 44U;
  std::uint16_t value = 0;
  for (std::size_t i = table.size(); i-- > 0;) {
    for (; tail > (2 * i + 1) << 31U; tail -= tail / 256) ++value;
    table[i] = value;
  }
  return table;
}();

/// What each fault adds to the energy.
struct Penalties {
  int undominated = 100;
  int wrong_link = 85;
  int part = 135;
  int cycle = 135;
  int size = 95;  ///< for each vertex beyond the wanted sizes
  int hottest = 26;
  int coldest = 10;
};

class Annealing final : public Method {
 public:
  explicit Annealing(const Instance& instance) : instance_(instance) {
    if (!instance.traits.connected) penalties_.part = 0;
    if (!instance.traits.acyclic) penalties_.cycle = 0;
  }

  unsigned share(const Bounds& bounds) const override {
    if (work_since_gain_ > policy::annealing_despair) return policy::token_share;
    if (work_since_gain_ > policy::local_patience) return policy::stalled_annealing_share;
    return bounds.upper == 0 ? policy::local_share_without_match : policy::usual_share;
  }

  void take_turn(Bounds& bounds, Meter& meter) override {
    constexpr int stages = 16;
    if (!draft_) start();
    if (open_.empty()) return;
    work_since_gain_ += meter.budget();
    for (int stage = 0; stage < stages && !bounds.is_settled(); ++stage) {
      const int heat =
          penalties_.hottest * stages - (penalties_.hottest - penalties_.coldest) * stage;
      const std::uint64_t end = meter.budget() / stages * (stage + 1);
      while (meter.work() <= end && !bounds.is_settled()) {
        work_ = 0;
        for (int move = 0; move < 64; ++move)
          try_flip(bounds, heat * tolerances[random_.next() >> 20U] / (256 * stages));
        meter.spend(work_);
      }
    }
  }

 private:
  void start() {
    draft_.emplace(instance_);
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (instance_.choice[v] == Choice::open) open_.push_back(v);
    }
  }

  int energy(const Faults& change) const {
    return penalties_.undominated * change.undominated +
           penalties_.wrong_link * change.wrong_links + penalties_.part * change.parts +
           penalties_.cycle * change.cycles;
  }

  void try_flip(Bounds& bounds, int tolerance) {
    Draft& draft = *draft_;
    const Vertex v = open_[random_.below(open_.size())];
    const bool adds = !draft.has(v);
    work_ += 8 + 2 * instance_.graph.degree(v);
    const std::int64_t larger = draft.size + (adds ? 1 : 0);
    const std::int64_t least = bounds.has_floor ? static_cast<std::int64_t>(bounds.lower) : 1;
    const int pull = larger > bounds.ceiling ? penalties_.size
                     : larger <= least       ? -2 * penalties_.undominated
                                             : 0;
    tolerance -= adds ? pull : -pull;

    // The best case comes first, as it needs no search.
    const int links = draft.chosen_neighbours(v);
    const int hoped = adds ? links : std::min(links, 1);
    Faults change = draft.change(v, hoped);
    if (energy(change) > tolerance) return;
    if (instance_.traits.connected && links > 1) {
      const int more = (adds ? 1 : -1) * (hoped - draft.parts_around(v, work_));
      change.parts += more;
      change.cycles += more;
      if (energy(change) > tolerance) return;
    }
    draft.flip(v, change);
    work_ += 12;
    if (!draft.is_match() || !bounds.can_use(draft.size)) return;
    bounds.offer(arranged(instance_, draft.members()));
    work_ += 20 * std::uint64_t{instance_.order()};
    work_since_gain_ = 0;
  }

  const Instance& instance_;
  Penalties penalties_;
  RandomGenerator random_;
  std::optional<Draft> draft_;
  std::vector<Vertex> open_;
  std::uint64_t work_ = 0;
  std::uint64_t work_since_gain_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_annealing(const Instance& instance) {
  if (instance.traits.loose || instance.traits.max_links == 2) return nullptr;
  return std::make_unique<Annealing>(instance);
}

}  // namespace dompat::methods
