#include "engine/components.hpp"

#include <algorithm>
#include <vector>

#include "methods/problem/pieces.hpp"

namespace dompat::engine {
namespace {

using methods::Bounds;

struct Component {
  std::vector<Vertex> vertices;  ///< ascending
  Vertex lower = 0;
  Vertex upper = 0;  ///< 0 until it has a match
  std::vector<Vertex> incumbent = {};
};

/// Visits the components in rounds of rising effort, so that a hard one cannot hide an easy answer.
class Sum {
 public:
  Sum(const Resources& resources, const methods::Instance& host,
      std::vector<std::vector<Vertex>> pieces, Bounds& whole)
      : resources_(resources),
        host_(host),
        whole_(whole),
        unit_(host.traits.unit()),
        unmatched_(pieces.size()),
        unfinished_(pieces.size()) {
    for (std::vector<Vertex>& piece : pieces) {
      std::sort(piece.begin(), piece.end());
      components_.push_back({std::move(piece), unit_});
      lower_ += unit_;
    }
  }

  void run() {
    whole_.raise(lower_);
    for (std::uint64_t effort = resources_.switches.first_turn * 100; !whole_.is_settled();
         effort *= 4) {
      try {
        for (Component& component : components_) {
          if (!is_settled() && component.lower != component.upper) visit(component, effort);
        }
      } catch (const methods::OutOfTime&) {
        report();
        throw;
      }
      report();
    }
  }

 private:
  bool is_settled() const {
    return whole_.is_settled() ||
           (unmatched_ == 0 && upper_ <= std::min(whole_.enough, whole_.ceiling));
  }

  void visit(Component& component, std::uint64_t effort) {
    const auto order = static_cast<Vertex>(component.vertices.size());
    Bounds part{.sizes = {unit_, order, unit_}, .lower = component.lower, .ceiling = order};
    // The others need at least their lower bounds, and do with their matches.
    const auto room = static_cast<Vertex>(whole_.ceiling - (lower_ - component.lower));
    part.cap(component.upper == 0 ? room : std::min(room, component.upper - 1));
    const std::uint64_t others = upper_ - component.upper;
    part.enough =
        unmatched_ > 0 ? order : whole_.enough - std::min<std::uint64_t>(others, whole_.enough);

    const Graph graph = methods::induced_subgraph(host_.graph, component.vertices);
    methods::Instance instance(host_.kind, host_.dominating, GraphView(graph));
    methods::Meter(resources_.deadline).check_time();
    try {
      // A new visit starts afresh, so the last open component is not interrupted.
      settle(resources_, instance, part, nullptr,
             unfinished_ == 1 ? methods::Meter::unlimited : effort);
    } catch (const methods::OutOfTime&) {
      take_over(part, room, component);
      throw;
    }
    take_over(part, room, component);
  }

  void take_over(Bounds& part, Vertex room, Component& component) {
    if (part.upper != 0) {
      unmatched_ -= component.upper == 0 ? 1 : 0;
      upper_ = upper_ - component.upper + part.upper;
      component.upper = part.upper;
      component.incumbent = std::move(part.incumbent);
    }
    std::uint64_t bound = part.lower > part.ceiling ? room + unit_ : part.lower;
    if (component.upper != 0) bound = std::min<std::uint64_t>(bound, component.upper);
    lower_ += bound - component.lower;
    component.lower = static_cast<Vertex>(bound);
    unfinished_ -= component.lower == component.upper ? 1 : 0;
    whole_.raise(lower_);
  }

  void report() {
    if (unmatched_ > 0 || !whole_.can_use(upper_)) return;
    std::vector<Vertex> match;
    for (const Component& component : components_) {
      for (const Vertex v : component.incumbent) match.push_back(component.vertices[v]);
    }
    if (match.size() < upper_) return whole_.offer_size(static_cast<Vertex>(upper_));
    whole_.offer(std::move(match));
  }

  const Resources& resources_;
  const methods::Instance& host_;
  Bounds& whole_;
  Vertex unit_;
  std::vector<Component> components_;
  std::size_t unmatched_;
  std::size_t unfinished_;
  std::uint64_t lower_ = 0;  ///< sums over the components
  std::uint64_t upper_ = 0;
};

}  // namespace

void settle_by_components(const Resources& resources, methods::Instance& host, Bounds& bounds,
                          const methods::Descent* begun) {
  const methods::Traits& traits = host.traits;
  if (host.dominating && !traits.connected && resources.switches.components &&
      bounds.sizes.step == traits.unit()) {
    std::vector<std::vector<Vertex>> pieces = methods::pieces_of(host.graph);
    if (pieces.size() > 1 && bounds.sizes.least <= pieces.size() * traits.unit()) {
      return Sum(resources, host, std::move(pieces), bounds).run();
    }
  }
  settle(resources, host, bounds, begun);
}

}  // namespace dompat::engine
