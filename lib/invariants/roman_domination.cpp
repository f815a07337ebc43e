// A vertex of S costs 2 and serves its closed neighbourhood. Any other vertex can pay 1 for itself.
#include "invariants/components.hpp"
#include "invariants/cover_search.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

template <unsigned Words>
class RomanSearch {
 public:
  RomanSearch(const BitGraph<Words>& graph, std::int64_t /*parameter*/, methods::Meter& meter)
      : graph_(graph), meter_(meter) {}

  std::optional<std::int64_t> find(std::int64_t most) {
    most_ = most;
    return extend(graph_.vertices(), graph_.vertices(), 0);
  }

 private:
  using Set = VertexSet<Words>;

  std::optional<std::int64_t> extend(Set open, Set candidates, std::int64_t cost) {
    for (;;) {
      meter_.spend(std::uint64_t{10} * Words * graph_.order());
      if (meter_.is_used_up()) throw OverBudget();
      if (!prune(open, candidates, cost)) return std::nullopt;
      if (candidates.empty()) {
        cost += open.size();
        return cost <= most_ ? std::optional(cost) : std::nullopt;
      }
      const Vertex chosen = best_for_scarcest(open, candidates);
      candidates.remove(chosen);
      if (const auto found = extend(open - graph_.around(chosen), candidates, cost + 2))
        return found;
    }
  }

  /// Drops the candidates that cannot help. Returns false if the cost must pass the limit.
  bool prune(const Set& open, Set& candidates, std::int64_t cost) {
    for (const Vertex v : candidates) {
      gain_[v] = (graph_.around(v) & open).size();
      if (gain_[v] <= 2) candidates.remove(v);
    }
    std::int64_t slack = (most_ - cost) * unit_price;
    for (const Vertex v : open) {
      Vertex gain = 2;
      for (const Vertex w : graph_.around(v) & candidates) gain = std::max(gain, gain_[w]);
      price_[v] = 2 * unit_price / gain;
      slack -= price_[v];
    }
    if (slack < 0) return false;
    if (slack >= std::int64_t{2} * unit_price) return true;
    for (const Vertex v : candidates) {
      std::int64_t waste = std::int64_t{2} * unit_price;
      for (const Vertex w : graph_.around(v) & open) waste -= price_[w];
      if (waste > slack) candidates.remove(v);
    }
    return true;
  }

  Vertex best_for_scarcest(const Set& open, const Set& candidates) const {
    Set choices = candidates;
    Vertex fewest = no_vertex;
    for (const Vertex v : open) {
      const Set near = graph_.around(v) & candidates;
      const Vertex count = near.size();
      if (count == 0 || count >= fewest) continue;
      fewest = count;
      choices = near;
    }
    Vertex best = choices.first();
    for (const Vertex v : choices) best = gain_[v] > gain_[best] ? v : best;
    return best;
  }

  const BitGraph<Words>& graph_;
  methods::Meter& meter_;
  std::int64_t most_ = 0;
  std::array<Vertex, BitGraph<Words>::capacity> gain_{};
  std::array<std::uint32_t, BitGraph<Words>::capacity> price_{};
};

/// Each vertex gets a switch, which is adjacent to its closed neighbourhood and to the centre of a
/// path on three vertices. An independent dominating set has that centre, or for 2 more the switch
/// and both ends. The old vertices lose their edges, so one that no switch dominates costs 1.
std::optional<Reduction> as_independent_domination(const Adjacency& graph,
                                                   std::int64_t /*parameter*/) {
  const Vertex order = graph.order();
  if (4 * std::size_t{order} + 2 * graph.edge_count() > Reduction::max_edges) return std::nullopt;
  Reduction reduction{.order = order, .kind = Kind::independent, .offset = -std::int64_t{order}};
  for (Vertex v = 0; v < order; ++v) {
    const Vertex on = reduction.add_vertex();
    const Vertex centre = reduction.add_vertex();
    for (const Vertex w : graph.of(v)) reduction.edges.push_back({w, on});
    reduction.edges.insert(reduction.edges.end(), {{v, on},
                                                   {on, centre},
                                                   {centre, reduction.add_vertex()},
                                                   {centre, reduction.add_vertex()}});
  }
  return reduction;
}

}  // namespace

void roman_domination(Subject& graph, Inquiry& inquiry) {
  sum_over_components(graph, inquiry, [](Subject& component, Inquiry& part) {
    search_or_reduce<RomanSearch>(component, part, as_independent_domination);
  });
}

}  // namespace dompat::invariants
