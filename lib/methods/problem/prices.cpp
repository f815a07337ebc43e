#include "methods/problem/prices.hpp"

#include <algorithm>
#include <utility>

namespace dompat::methods {
namespace {

class Pricing {
 public:
  Pricing(const Instance& instance, Meter& meter)
      : instance_(instance),
        meter_(meter),
        own_count_(instance.traits.connected        ? -1
                   : instance.traits.min_links == 0 ? 1
                                                    : 0) {
    now_.of.resize(instance.order());
    now_.choosing.resize(instance.order());
    now_.leaving.resize(instance.order());
    evaluate();
    best = now_;
  }

  /// The best equal prices make the vertices of some degree free.
  void try_equal_prices() {
    std::vector<bool> tried(instance_.graph.max_degree() + 2);
    for (Vertex u = 0; u < instance_.order(); ++u) {
      std::int64_t reach = instance_.needs[u] ? own_count_ : 0;
      for (const Vertex w : instance_.graph.of(u)) reach += instance_.needs[w] ? 1 : 0;
      if (reach <= 0 || !instance_.allows(u) || tried[reach]) continue;
      tried[reach] = true;
      for (Vertex v = 0; v < instance_.order(); ++v) {
        now_.of[v] = instance_.needs[v] ? Prices::unit / reach : 0;
      }
      keep_if_better();
    }
  }

  /// Subgradient ascent. The direction is smoothed, since the plain one zigzags.
  void climb() {
    constexpr int rounds = 240;
    constexpr std::int64_t scale = 256;
    now_ = best;
    std::int64_t stride = std::max<std::int64_t>(best.highest, Prices::unit / 64) / 8;
    std::vector<std::int64_t> drift(instance_.order());
    for (int round = 0; round < rounds; ++round) {
      for (Vertex v = 0; v < instance_.order(); ++v) {
        if (!instance_.needs[v]) continue;
        std::int64_t shortfall = 1 - own_count_ * taken_[v];
        for (const Vertex u : instance_.graph.of(v)) shortfall -= taken_[u];
        drift[v] += (scale * std::max<std::int64_t>(shortfall, -4) - drift[v]) / 4;
        now_.of[v] =
            std::clamp<std::int64_t>(now_.of[v] + stride * drift[v] / scale, 0, 4 * Prices::unit);
      }
      keep_if_better();
      stride -= stride / 48;
    }
  }

  Prices best;

 private:
  void evaluate() {
    const Traits& traits = instance_.traits;
    taken_.resize(instance_.order());
    now_.highest = *std::ranges::max_element(now_.of);
    now_.base = traits.connected && !traits.is_cycle() ? -2 * now_.highest : 0;
    for (Vertex v = 0; v < instance_.order(); ++v) {
      std::int64_t reduced = Prices::unit - own_count_ * now_.of[v];
      for (const Vertex w : instance_.graph.of(v)) reduced -= now_.of[w];
      const Choice choice = instance_.choice[v];
      const bool taken = choice == Choice::in || (choice == Choice::open && reduced < 0);
      taken_[v] = taken ? 1 : 0;
      now_.base += now_.of[v] + (taken ? reduced : 0);
      now_.choosing[v] = taken ? 0 : reduced;
      now_.leaving[v] = taken ? -reduced : 0;
    }
    meter_.spend(6 * (instance_.order() + instance_.graph.edge_count()));
  }

  void keep_if_better() {
    evaluate();
    if (now_.base > best.base) best = now_;
  }

  const Instance& instance_;
  Meter& meter_;
  std::int64_t own_count_;
  Prices now_;
  std::vector<std::int64_t> taken_;
};

}  // namespace

Prices find_prices(const Instance& instance, bool optimise, Meter& meter) {
  Pricing pricing(instance, meter);
  if (optimise && instance.dominating) {
    pricing.try_equal_prices();
    const bool must_be_equal = instance.traits.connected && instance.traits.max_links > 2;
    if (!instance.graph.is_regular() && !must_be_equal) pricing.climb();
  }
  return std::move(pricing.best);
}

}  // namespace dompat::methods
