#include "engine/halves.hpp"

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include "methods/problem/pieces.hpp"

namespace dompat::engine {
namespace {

class Halves final : public methods::Method {
 public:
  Halves(const Resources& resources, const methods::Instance& whole, std::vector<bool> side)
      : whole_(whole),
        side_(std::move(side)),
        switches_(resources.switches),
        resources_{switches_, resources.searches, resources.statistics, resources.deadline, true} {
    switches_.deepening = false;  // It looks at the host, where every vertex is in need.
    switches_.memory_bytes /= 16;
  }

  unsigned share(const methods::Bounds& /*bounds*/) const override {
    if (!halves_.empty() && std::ranges::all_of(halves_, &Half::is_over)) return 0;
    return whole_.kind == Kind::total ? methods::policy::total_halves_share
                                      : methods::policy::matching_halves_share;
  }

  void take_turn(methods::Bounds& bounds, methods::Meter& meter) override {
    if (halves_.empty()) {
      add_half(false);
      add_half(true);
    }
    for (Half& half : halves_) {
      if (half.is_over()) continue;
      meter.spend(half.schedule->run(meter.budget() / 2));
      report(bounds);
      if (bounds.is_settled()) return;
    }
  }

 private:
  struct Half {
    methods::Instance instance;
    methods::Bounds bounds;
    std::optional<Schedule> schedule = {};

    bool is_over() const { return bounds.is_settled() || schedule->has_given_up(); }
    std::uint64_t bound() const { return bounds.is_settled() ? bounds.upper : bounds.lower; }
  };

  void add_half(bool chosen_side) {
    const Vertex order = whole_.order();
    Half& half = halves_.emplace_back(
        Half{{Kind::any, true, whole_.host}, {.sizes = {1, order}, .ceiling = order}});
    for (Vertex v = 0; v < order; ++v) {
      half.instance.needs[v] = side_[v] != chosen_side;
      if (side_[v] != chosen_side) half.instance.choice[v] = methods::Choice::out;
    }
    half.schedule.emplace(resources_, half.instance, half.bounds);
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
  Resources resources_;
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
