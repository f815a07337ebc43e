#include "engine/halves.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "methods/problem/pieces.hpp"
#include "methods/problem/rounds.hpp"

namespace dompat::engine {
namespace {

class Halves final : public methods::Method {
 public:
  Halves(const Resources& resources, const methods::Instance& whole, std::vector<bool> side)
      : whole_(whole), side_(std::move(side)), switches_(resources.switches), outer_(resources) {
    // These two look at the host, where every vertex is in need.
    switches_.deepening = switches_.bitset_search = false;
    switches_.memory_bytes /= methods::policy::half_memory_part;
  }

  unsigned share(const methods::Bounds& /*bounds*/) const override {
    if (!halves_.empty() && std::ranges::all_of(halves_, &Half::is_over)) return 0;
    return whole_.kind == Kind::total ? methods::policy::total_halves_share
                                      : methods::policy::matching_halves_share;
  }

  void take_turn(methods::Bounds& bounds, methods::Meter& meter) override {
    while (halves_.size() < 2) {
      halves_.emplace_back(instance_for(halves_.empty()), switches_, outer_);
    }
    try {
      run_round(2, meter, meter.budget() / 2,
                [&](std::size_t index, methods::Meter& own) { halves_[index].schedule.run(own); });
    } catch (const methods::OutOfTime&) {
      report(bounds);
      throw;
    }
    report(bounds);
  }

  bool divides_work() const override { return true; }

 private:
  struct Half {
    Half(methods::Instance side, const methods::Switches& switches, const Resources& outer)
        : instance(std::move(side)),
          bounds{.sizes = {1, instance.order()}, .ceiling = instance.order()},
          resources{switches, outer.searches, statistics, outer.deadline, true},
          schedule(resources, instance, bounds) {}

    bool is_over() const { return bounds.is_settled() || schedule.has_given_up(); }
    std::uint64_t bound() const { return bounds.is_settled() ? bounds.upper : bounds.lower; }

    methods::Instance instance;
    methods::Bounds bounds;
    Statistics statistics;  ///< not reported, as all of the work counts for the halves
    Resources resources;
    Schedule schedule;
  };

  methods::Instance instance_for(bool chosen_side) const {
    methods::Instance instance(Kind::any, true, whole_.host);
    for (Vertex v = 0; v < whole_.order(); ++v) {
      instance.needs[v] = side_[v] != chosen_side;
      if (side_[v] != chosen_side) instance.choice[v] = methods::Choice::out;
    }
    return instance;
  }

  void report(methods::Bounds& bounds) const {
    const Half& a = halves_.front();
    const Half& b = halves_.back();
    if (whole_.kind != Kind::total) return bounds.raise(2 * std::max(a.bound(), b.bound()));
    bounds.raise(a.bound() + b.bound());
    if (a.bounds.upper == 0 || b.bounds.upper == 0) return;
    std::vector<Vertex> match = a.bounds.incumbent;
    match.insert(match.end(), b.bounds.incumbent.begin(), b.bounds.incumbent.end());
    bounds.offer(std::move(match));
  }

  const methods::Instance& whole_;
  std::vector<bool> side_;
  methods::Switches switches_;
  const Resources& outer_;
  std::deque<Half> halves_;
};

}  // namespace

std::unique_ptr<methods::Method> make_halves(const Resources& resources,
                                             const methods::Instance& instance) {
  if (!instance.dominating || instance.traits.min_links != 1) return nullptr;
  std::vector<bool> side = methods::two_colouring(Adjacency(instance.host));
  if (side.empty()) return nullptr;
  return std::make_unique<Halves>(resources, instance, std::move(side));
}

}  // namespace dompat::engine
