#include "methods/reduce/forcing.hpp"

#include <algorithm>

#include "methods/problem/disjoint_sets.hpp"
#include "methods/reduce/cut_vertices.hpp"

namespace dompat::methods {
namespace {

/// Every vertex has a neighbour in the match, whether it is in or not.
bool force_sole_neighbours(Instance& instance) {
  const auto is_allowed = [&](Vertex w) { return instance.allows(w); };
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (!instance.needs[v]) continue;
    const std::span<const Vertex> around = instance.graph.of(v);
    const auto first = std::ranges::find_if(around, is_allowed);
    if (first == around.end()) return false;
    if (std::none_of(first + 1, around.end(), is_allowed)) instance.choice[*first] = Choice::in;
  }
  return true;
}

/// The match joins the forced vertices by allowed ones, and has no vertex beyond their reach.
bool force_connection(Instance& instance) {
  const auto start = std::ranges::find(instance.choice, Choice::in);
  if (start == instance.choice.end()) return true;
  const CutVertices found = cut_vertices(
      instance.graph, static_cast<Vertex>(start - instance.choice.begin()),
      [&](Vertex v) { return instance.allows(v); }, [&](Vertex v) { return instance.forces(v); });
  for (const Vertex v : found.cuts) instance.choice[v] = Choice::in;
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (found.is_reached[v]) continue;
    if (instance.forces(v)) return false;
    instance.choice[v] = Choice::out;
  }
  return true;
}

/// In an induced tree or path, no vertex has two neighbours in one piece of forced vertices.
bool forbid_cycles(Instance& instance) {
  DisjointSets pieces(instance.order());
  for (const Edge& edge : instance.graph.edges_if(
           [&](Vertex u, Vertex v) { return instance.forces(u) && instance.forces(v); })) {
    if (!pieces.unite(edge.u, edge.v)) return false;
  }
  std::vector<Vertex> last_seen_from(instance.order(), instance.order());
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (instance.choice[v] != Choice::open) continue;
    for (const Vertex w : instance.graph.of(v)) {
      if (!instance.forces(w)) continue;
      Vertex& seen = last_seen_from[pieces.leader_of(w)];
      if (seen == v) instance.choice[v] = Choice::out;
      seen = v;
    }
  }
  return true;
}

/// In an induced path or cycle, no vertex has three neighbours.
bool forbid_branches(Instance& instance) {
  for (Vertex v = 0; v < instance.order(); ++v) {
    const std::span<const Vertex> around = instance.graph.of(v);
    const auto links = std::ranges::count_if(around, [&](Vertex w) { return instance.forces(w); });
    if (links > 2 && instance.forces(v)) return false;
    if (links > 2) instance.choice[v] = Choice::out;
    if (links < 2 || !instance.forces(v)) continue;
    for (const Vertex w : around) {
      if (!instance.forces(w)) instance.choice[w] = Choice::out;
    }
  }
  return true;
}

}  // namespace

bool force_links(Instance& instance, Meter& meter) {
  const Traits& traits = instance.traits;
  meter.spend(30 * (instance.order() + instance.graph.edge_count()));
  if (!force_sole_neighbours(instance)) return false;
  if (!traits.loose && traits.acyclic && !forbid_cycles(instance)) return false;
  if (!traits.loose && traits.max_links == 2 && !forbid_branches(instance)) return false;
  return force_connection(instance);
}

}  // namespace dompat::methods
