// k-domination. A vertex outside S needs k neighbours in it, so a new member serves what it still
// needed itself, and one need of each neighbour.
#include <algorithm>
#include <iterator>

#include "invariants/components.hpp"
#include "invariants/cover_search.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

template <unsigned Words>
class MultipleSearch {
 public:
  MultipleSearch(const BitGraph<Words>& graph, std::int64_t demand, methods::Meter& meter)
      : graph_(graph),
        demand_(static_cast<int>(std::min<std::int64_t>(demand, graph.order()))),
        meter_(meter) {}

  std::optional<std::int64_t> find(std::int64_t most) {
    most_ = most;
    return extend({{}, graph_.vertices(), graph_.vertices()});
  }

 private:
  using Set = VertexSet<Words>;

  struct State {
    Set members;
    Set candidates;
    Set needy;

    void add(const Set& set) {
      members |= set;
      candidates -= set;
      needy -= set;
    }
  };

  std::optional<std::int64_t> extend(State state) {
    for (;;) {
      meter_.spend(std::uint64_t{10} * Words * graph_.order());
      if (meter_.is_used_up()) throw OverBudget();
      if (!propagate(state)) return std::nullopt;
      const std::int64_t size = state.members.size();
      if (size > most_) return std::nullopt;
      if (state.needy.empty()) return size;
      const Vertex before = state.candidates.size();
      if (!prune(state, (most_ - size) * unit_price)) return std::nullopt;
      if (state.candidates.size() < before) continue;

      const Set choices = graph_.around(scarcest_) & state.candidates;
      Vertex best = choices.first();
      for (const Vertex v : choices) best = gain_[v] > gain_[best] ? v : best;
      Set chosen;
      chosen.add(best);
      State with = state;
      with.add(chosen);
      if (const auto found = extend(with)) return found;
      state.candidates -= chosen;
    }
  }

  /// Works out the needs, and adds the members that they force.
  bool propagate(State& state) {
    for (;;) {
      Set forced;
      int least_spare = std::numeric_limits<int>::max();
      for (const Vertex v : state.needy) {
        need_[v] = demand_ - static_cast<int>((graph_.of(v) & state.members).size());
        if (need_[v] <= 0) {
          state.needy.remove(v);
          continue;
        }
        const Set helpers = graph_.of(v) & state.candidates;
        int spare = static_cast<int>(helpers.size()) - need_[v];
        if (state.candidates.has(v)) {
          if (spare++ < 0) forced.add(v);
        } else if (spare <= 0) {
          if (spare < 0) return false;
          forced |= helpers;
        }
        scarcest_ = spare < least_spare ? v : scarcest_;
        least_spare = std::min(least_spare, spare);
      }
      if (forced.empty()) return true;
      state.add(forced);
    }
  }

  /// Drops the candidates that would waste more than the slack. Returns false if there is none.
  bool prune(State& state, std::int64_t slack) {
    const auto own_need = [&](Vertex v) {
      return state.needy.has(v) ? static_cast<Vertex>(need_[v]) : 0;
    };
    for (const Vertex v : state.candidates)
      gain_[v] = own_need(v) + (graph_.of(v) & state.needy).size();
    for (const Vertex v : state.needy) {
      Vertex gain = 1;
      for (const Vertex w : graph_.around(v) & state.candidates) gain = std::max(gain, gain_[w]);
      price_[v] = unit_price / gain;
      slack -= std::int64_t{price_[v]} * need_[v];
    }
    if (slack < 0) return false;
    if (slack >= unit_price) return true;
    for (const Vertex v : state.candidates) {
      std::int64_t waste = unit_price - std::int64_t{price_[v]} * own_need(v);
      for (const Vertex w : graph_.of(v) & state.needy) waste -= price_[w];
      if (waste > slack) state.candidates.remove(v);
    }
    return true;
  }

  const BitGraph<Words>& graph_;
  const int demand_;
  methods::Meter& meter_;
  std::int64_t most_ = 0;
  Vertex scarcest_ = 0;
  std::array<int, BitGraph<Words>::capacity> need_{};
  std::array<Vertex, BitGraph<Words>::capacity> gain_{};
  std::array<std::uint32_t, BitGraph<Words>::capacity> price_{};
};

/// S has k neighbours of v exactly if it still has one after any k - 1 are left out. So each such
/// rest, with v, gets a new vertex to dominate. A dominating set can swap that vertex for v.
/// A vertex of degree below k is in S anyway, which spares a hub the choices among its leaves.
std::optional<Reduction> as_plain_domination(const Adjacency& graph, std::int64_t demand) {
  Reduction reduction{graph.order(), graph.edges_if([](Vertex, Vertex) { return true; })};
  std::vector<Vertex> helpers;
  for (Vertex v = 0; v < graph.order(); ++v) {
    helpers.clear();
    std::ranges::copy_if(graph.of(v), std::back_inserter(helpers),
                         [&](Vertex w) { return graph.degree(w) >= demand; });
    const std::int64_t need = demand - (graph.degree(v) - std::ssize(helpers));
    if (need <= 0) continue;
    std::vector<char> left_out(helpers.size());
    std::fill_n(left_out.begin(), std::min<std::int64_t>(need - 1, std::ssize(helpers)), 1);
    do {
      const Vertex rest = reduction.add_vertex();
      reduction.edges.push_back({v, rest});
      for (std::size_t index = 0; index < helpers.size(); ++index) {
        if (left_out[index] == 0) reduction.edges.push_back({helpers[index], rest});
      }
      if (reduction.edges.size() > Reduction::max_edges) return std::nullopt;
    } while (std::prev_permutation(left_out.begin(), left_out.end()));
  }
  return reduction;
}

}  // namespace

void multiple_domination(Subject& graph, Inquiry& inquiry) {
  if (inquiry.parameter == 0) return inquiry.exactly(0);
  if (inquiry.parameter == 1) return distance_domination(graph, inquiry);
  sum_over_components(graph, inquiry, [](Subject& component, Inquiry& part) {
    search_or_reduce<MultipleSearch>(component, part, as_plain_domination);
  });
}

}  // namespace dompat::invariants
