#include "methods/reduce/reduce.hpp"

#include <algorithm>

#include "methods/problem/pieces.hpp"
#include "methods/reduce/counting.hpp"
#include "methods/reduce/cover_rules.hpp"
#include "methods/reduce/cut_vertices.hpp"
#include "methods/reduce/link_rules.hpp"

namespace dompat::methods {
namespace {

/// A leaf needs its neighbour in the match whether it is in or not, unless members may be isolated.
/// A connected match without a cut vertex lies on one side of it, and leaves the other undominated.
void force_vertices(Instance& instance) {
  if (instance.traits.connected) {
    for (const Vertex v : cut_vertices(instance.graph)) instance.choice[v] = Choice::in;
  }
  for (Vertex v = 0; instance.traits.min_links > 0 && v < instance.order(); ++v) {
    if (instance.graph.degree(v) == 1) instance.choice[instance.graph.of(v).front()] = Choice::in;
  }
}

/// Whether the neighbours that may be chosen are few and all adjacent.
bool is_simplicial(const Instance& instance, Vertex v) {
  constexpr Vertex max_tested_degree = 128;
  if (instance.graph.degree(v) > max_tested_degree) return false;
  for (const Vertex a : instance.graph.of(v)) {
    if (!instance.allows(a)) continue;
    for (const Vertex b : instance.graph.of(v)) {
      if (b < a && instance.allows(b) && !instance.graph.adjacent(a, b)) return false;
    }
  }
  return true;
}

/// A vertex of a cycle has two neighbours on it, and in a hole those are not adjacent. Returns
/// false if a forced vertex cannot.
bool peel_for_cycles(Instance& instance, bool only_holes, Meter& meter) {
  std::vector<Vertex> allowed(instance.order());
  std::vector<Vertex> suspects(instance.order());
  for (Vertex v = 0; v < instance.order(); ++v) {
    allowed[v] = instance.graph.degree(v);
    suspects[v] = v;
  }
  while (!suspects.empty()) {
    const Vertex v = suspects.back();
    suspects.pop_back();
    meter.spend(100);
    if (!instance.allows(v)) continue;
    if (allowed[v] >= 2 && !(only_holes && is_simplicial(instance, v))) continue;
    if (instance.choice[v] == Choice::in) return false;
    instance.choice[v] = Choice::out;
    for (const Vertex w : instance.graph.of(v)) {
      --allowed[w];
      suspects.push_back(w);
    }
  }
  return true;
}

/// A path, tree or connected set of two or more vertices that holds a leaf also holds the leaf's
/// neighbour, and is a smaller match without the leaf.
void drop_leaves(Instance& instance) {
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (instance.graph.degree(v) == 1) instance.choice[v] = Choice::out;
  }
}

/// An edge does nothing for a vertex that is out and already dominated by a forced one. In `any`,
/// edges do nothing but dominate.
void drop_idle_edges(Instance& instance) {
  instance.exempt_dominated();
  const auto is_idle = [&](Vertex v) { return !instance.allows(v) && !instance.needs[v]; };
  const auto serves = [&](Vertex u, Vertex v) { return instance.allows(u) && instance.needs[v]; };
  const std::vector<Edge> kept = instance.graph.edges_if([&](Vertex u, Vertex v) {
    if (instance.kind == Kind::any) return serves(u, v) || serves(v, u);
    return !is_idle(u) && !is_idle(v) && (instance.allows(u) || instance.allows(v));
  });
  if (kept.size() < instance.graph.edge_count()) {
    instance.graph = Adjacency(GraphView(instance.order(), kept));
  }
}

/// Narrows the range of sizes, and notes which of its ends matter.
void bound_size(const Instance& instance, Bounds& bounds, const Switches& switches) {
  const Traits& traits = instance.traits;
  std::uint64_t smallest = traits.min_links + 1;
  if (instance.dominating && switches.counting_bound) {
    smallest = std::max(smallest, counting_bound(instance));
  }
  // With nothing to dominate, the empty set has most kinds.
  bounds.has_floor = bounds.sizes.least > smallest || (!instance.dominating && !traits.connected);
  bounds.has_limit = std::uint64_t{bounds.ceiling} + bounds.sizes.step <= instance.order();
  bounds.raise(smallest);
  if (switches.counting_bound) bounds.cap(counting_ceiling(instance));
  if (!traits.connected || bounds.lower > 1) return;
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (!instance.dominating || instance.graph.degree(v) + 1 == instance.order()) {
      return bounds.offer({v});
    }
  }
  bounds.raise(2);
}

bool is_impossible(const Instance& instance, const Bounds& bounds) {
  const Traits& traits = instance.traits;
  const Sizes& sizes = bounds.sizes;
  if (bounds.only_even && sizes.least % 2 == 1 &&
      (sizes.step % 2 == 0 || sizes.most == sizes.least)) {
    return true;
  }
  if (!instance.dominating) return false;
  // A dominating set meets every component, and so holds every isolated vertex.
  for (Vertex v = 0; traits.min_links > 0 && v < instance.order(); ++v) {
    if (instance.graph.degree(v) == 0) return true;
  }
  return traits.connected && pieces_of(instance.graph).size() > 1;
}

}  // namespace

void reduce(Instance& instance, Bounds& bounds, const Switches& switches, Meter& meter) {
  const Traits& traits = instance.traits;
  bounds.only_even = switches.parity && traits.is_cycle() && !two_colouring(instance.graph).empty();
  bound_size(instance, bounds, switches);
  if (bounds.is_settled()) return;
  if (is_impossible(instance, bounds)) return bounds.exhaust();
  if (instance.dominating && switches.forced_vertices) force_vertices(instance);

  if (traits.is_cycle() && switches.useless_vertices &&
      !peel_for_cycles(instance, !traits.loose && bounds.sizes.least > 3, meter)) {
    return bounds.exhaust();
  }
  // The rules below swap a match for one that is no larger, which must then be wanted too.
  const bool minimises =
      instance.dominating && !bounds.has_floor && bounds.sizes.step == 1 && !traits.is_cycle();
  if (minimises && traits.connected && switches.useless_vertices) drop_leaves(instance);
  if (minimises && (instance.kind == Kind::any || instance.kind == Kind::total) &&
      switches.cover_rules) {
    apply_cover_rules(instance, meter);
  }
  if (instance.dominating && traits.connected && switches.link_rules &&
      !apply_link_rules(instance, minimises, meter)) {
    return bounds.exhaust();
  }
  drop_idle_edges(instance);
  bounds.raise(std::ranges::count(instance.choice, Choice::in));
  bounds.cap(
      static_cast<Vertex>(instance.order() - std::ranges::count(instance.choice, Choice::out)));
}

}  // namespace dompat::methods
