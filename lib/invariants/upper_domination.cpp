// A dominating set is minimal if each member is *lone*, with no neighbour in the set, or has a
// *ward*, an outside neighbour that only it dominates. Call the vertices that are neither members
// nor chosen wards *idle*. Then twice the size is n + lone - idle.
//
// All neighbours of a lone member are idle. So if a matching gives future lone members neighbours
// of their own, only the unmatched ones can raise lone - idle. At the start that bound is n less
// the fractional matching number, which a bipartite graph's largest independent set attains.
#include "invariants/components.hpp"
#include "invariants/table.hpp"
#include "methods/problem/augment.hpp"

namespace dompat::invariants {
namespace {

template <unsigned Words>
class UpperSearch {
 public:
  UpperSearch(const BitGraph<Words>& graph, Inquiry& inquiry) : graph_(graph), inquiry_(inquiry) {}

  void run() {
    const Set all = graph_.vertices();
    extend({all, all, all, {}});
    if (inquiry_.is_open()) inquiry_.at_most(inquiry_.floor());
  }

 private:
  using Set = VertexSet<Words>;

  struct State {
    Set open;        ///< without a role so far
    Set candidates;  ///< those of them that may become members
    Set undominated;
    Set unaccompanied;  ///< members with a ward that still need a neighbour in the set
    std::int64_t members = 0;
    std::int64_t surplus = 0;  ///< lone - idle

    void make_idle(const Set& set) {
      surplus -= (set & open).size();
      open -= set;
      candidates -= set;
    }
  };

  void extend(State state) {
    while (inquiry_.is_open()) {
      inquiry_.meter.spend(std::uint64_t{10} * Words * graph_.order());
      if (state.undominated.empty() && state.unaccompanied.empty()) {
        return inquiry_.at_least(state.members);
      }
      if (state.members + state.undominated.size() <= inquiry_.floor()) return;
      // A member needs a vertex to itself, and a ward must not be dominated already.
      state.candidates &= state.undominated | graph_.neighbours_of(state.undominated & state.open);
      state.make_idle(state.open - state.candidates - state.undominated);
      if (state.members + state.candidates.size() <= inquiry_.floor()) return;
      const Set choices = scarcest_choices(state);
      if (choices.empty() || !can_pass_floor(state)) return;
      const Vertex v = choices.first();
      state.candidates.remove(v);
      branch_on_member(state, v);
    }
  }

  void branch_on_member(const State& before, Vertex v) {
    State state = before;
    state.open.remove(v);
    state.undominated -= graph_.around(v);
    state.unaccompanied -= graph_.of(v);
    ++state.members;
    if (before.undominated.has(v)) {
      State lone = state;
      ++lone.surplus;
      lone.make_idle(graph_.of(v));
      extend(lone);
      state.unaccompanied.add(v);
    }
    for (const Vertex ward : graph_.of(v) & before.open & before.undominated) {
      State guarding = state;
      guarding.open.remove(ward);
      guarding.candidates -= graph_.around(ward);
      extend(guarding);
    }
  }

  /// The candidates that could serve the vertex which has fewest.
  Set scarcest_choices(const State& state) const {
    Set choices;
    Vertex fewest = no_vertex;
    for (const Vertex v : state.undominated | state.unaccompanied) {
      const Set near = graph_.around(v) & state.candidates;
      const Vertex count = near.size();
      if (count >= fewest) continue;
      fewest = count;
      choices = near;
    }
    return choices;
  }

  bool can_pass_floor(const State& state) {
    const std::int64_t needed = 2 * (inquiry_.floor() + 1) - graph_.order() - state.surplus;
    const Set may_be_lone = state.candidates & state.undominated;
    std::int64_t unmatched = may_be_lone.size();
    if (needed <= 0 || unmatched < needed) return needed <= 0;
    Set single = state.open;
    for (const Vertex v : may_be_lone) {
      Set unseen = state.open;
      if (match(v, single, unseen) && --unmatched < needed) return false;
    }
    return true;
  }

  bool match(Vertex v, Set& single, Set& unseen) {
    if (const Set free = graph_.of(v) & single; !free.empty()) {
      single.remove(free.first());
      mate_[free.first()] = v;
      return true;
    }
    const Set taken = graph_.of(v) & unseen;
    unseen -= taken;
    for (const Vertex w : taken) {
      if (!match(mate_[w], single, unseen)) continue;
      mate_[w] = v;
      return true;
    }
    return false;
  }

  const BitGraph<Words>& graph_;
  Inquiry& inquiry_;
  std::array<Vertex, BitGraph<Words>::capacity> mate_{};
};

/// A largest independent set is a minimal dominating set.
void start_from_independence(Subject& graph, Inquiry& inquiry) {
  Inquiry independent{inquiry.meter, 1, inquiry.most, -1, inquiry.high};
  try {
    independence_number(graph, independent);
  } catch (const methods::OutOfTime&) {
    inquiry.at_least(independent.least);
    throw;
  }
  inquiry.at_least(independent.least);
}

/// The search's first bound, as a matching in the bipartite double cover. Also, outside the set lie
/// all neighbours of a lone member, or else a ward with all its neighbours but one.
void bound_from_above(const Adjacency& graph, Inquiry& inquiry) {
  const Vertex order = graph.order();
  std::vector<Edge> edges;
  Vertex least_degree = order;
  for (Vertex v = 0; v < order; ++v) {
    least_degree = std::min(least_degree, graph.degree(v));
    for (const Vertex w : graph.of(v)) edges.push_back({w, order + v});
  }
  inquiry.at_most(order - least_degree);
  const Adjacency double_cover(GraphView(2 * order, edges));
  const std::int64_t matched = methods::matching_number(double_cover, inquiry.meter);
  inquiry.at_most(order - (matched + 1) / 2);
}

void upper_of_component(Subject& graph, Inquiry& inquiry) {
  if (!graph.is_small()) bound_from_above(graph.lists(), inquiry);
  if (inquiry.is_open()) start_from_independence(graph, inquiry);
  if (!inquiry.is_open() || !graph.can_be_searched()) return;
  graph.with_bits([&](const auto& bits) { UpperSearch(bits, inquiry).run(); });
}

}  // namespace

void upper_domination(Subject& graph, Inquiry& inquiry) {
  sum_over_components(graph, inquiry, upper_of_component);
}

}  // namespace dompat::invariants
