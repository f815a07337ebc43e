// A column for each edge that may be a pair. Each vertex in need has a row: some pair touches its
// neighbours. In an induced matching, at most one pair touches each clique.
//
// `paired` needs no rows that keep its pairs apart. If a pair shares one end with the others, its
// second end can take a free neighbour instead; and if it has none, all that it dominates is in the
// match, so the pair can go. That leaves a set cover, which presolve shrinks well.
#include "methods/integer/tuning.hpp"
#include "methods/models/cliques.hpp"
#include "methods/models/model.hpp"

namespace dompat::methods::models {
namespace {

class PairModel final : public Model {
 public:
  PairModel(const Instance& instance, std::size_t max_cells, Meter& meter)
      : Model(max_cells),
        instance_(instance),
        pairs_(instance.graph.edges_if(
            [&](Vertex u, Vertex v) { return instance.allows(u) && instance.allows(v); })),
        pairs_at_(instance.order()),
        hub_column_(instance.order(), no_column),
        is_inside_(instance.order()) {
    for (const Edge& pair : pairs_) {
      const Column column = add_column(1);
      for (const Vertex end : {pair.u, pair.v}) pairs_at_[end].push_back(column);
    }
    for (Vertex v = 0; v < instance.order(); ++v) describe_vertex(v, meter);
    const auto is_forced = [&](Vertex v) { return instance.choice[v] == Choice::in; };
    for (Vertex v = 0; v < instance.order(); ++v) {
      if (instance.needs[v] && std::ranges::none_of(instance.graph.of(v), is_forced))
        add_row(touching(instance.graph.of(v), 1), 1, meter);
    }
    if (instance.traits.loose) return;
    for (const std::vector<Vertex>& clique : covering_cliques(instance, meter))
      add_row(touching(clique, -1), -1, meter);
  }

  std::vector<Vertex> match_of(const Solution& solution) const override {
    std::vector<Vertex> match;
    std::vector<bool> is_taken(instance_.order());
    const auto take = [&](Vertex u, Vertex v) {
      match.insert(match.end(), {u, v});
      is_taken[u] = is_taken[v] = true;
    };
    std::vector<Vertex> singles;
    for (const Column column : solution) {
      if (column >= pairs_.size()) continue;
      const auto [u, v] = pairs_[column];
      if (is_taken[u] || is_taken[v]) {
        singles.push_back(is_taken[u] ? v : u);
      } else {
        take(u, v);
      }
    }
    // The reductions may have dropped the edges to a vertex's free neighbours.
    const Adjacency host(instance_.host);
    for (const Vertex v : singles) {
      const auto partner = std::ranges::find_if(host.of(v), [&](Vertex w) { return !is_taken[w]; });
      if (!is_taken[v] && partner != host.of(v).end()) take(v, *partner);
    }
    return match;
  }

 private:
  /// Listing a hub's pairs in the row of each neighbour would take the square of its degree, so a
  /// column says whether it has one.
  void describe_vertex(Vertex v, Meter& meter) {
    const auto own_pairs = [&](std::int32_t factor) {
      std::vector<Cell> cells;
      for (const Column pair : pairs_at_[v]) cells.push_back({pair, factor});
      if (hub_column_[v] != no_column) cells.push_back({hub_column_[v], -factor});
      return cells;
    };
    const bool is_forced = instance_.choice[v] == Choice::in;
    if (is_forced) add_row(own_pairs(1), 1, meter);
    if (pairs_at_[v].size() <= integer::tuning::max_listed_pairs) return;
    hub_column_[v] = add_column(0);
    add_row(own_pairs(1), 0, meter);
    if (!instance_.traits.loose) add_row(own_pairs(-1), 0, meter);
  }

  /// The number of pairs with an end among the vertices, times the factor.
  std::vector<Cell> touching(std::span<const Vertex> vertices, std::int32_t factor) {
    const auto is_hub = [&](Vertex v) { return hub_column_[v] != no_column; };
    std::vector<Vertex> hubs;
    std::ranges::copy_if(vertices, std::back_inserter(hubs), is_hub);
    std::vector<Cell> cells;
    for (const Vertex hub : hubs) {
      is_inside_[hub] = true;
      cells.push_back({hub_column_[hub], factor});
    }
    for (const Vertex v : vertices) {
      if (is_hub(v)) continue;
      for (const Column pair : pairs_at_[v]) {
        if (!is_inside_[pairs_[pair].u] && !is_inside_[pairs_[pair].v])
          cells.push_back({pair, factor});
      }
    }
    // A pair of two hubs has been counted twice, which only a limit cannot bear.
    for (std::size_t i = 0; factor < 0 && i < hubs.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) cells.push_back({pair_of(hubs[i], hubs[j]), -factor});
    }
    for (const Vertex hub : hubs) is_inside_[hub] = false;
    return cells;
  }

  /// The pairs at a vertex ascend with their other ends.
  Column pair_of(Vertex u, Vertex v) const {
    return *std::ranges::lower_bound(pairs_at_[u], v, {}, [&](Column pair) {
      return pairs_[pair].u == u ? pairs_[pair].v : pairs_[pair].u;
    });
  }

  const Instance& instance_;
  std::vector<Edge> pairs_;  ///< the first columns
  std::vector<std::vector<Column>> pairs_at_;
  std::vector<Column> hub_column_;
  std::vector<bool> is_inside_;  ///< all false between calls
};

}  // namespace

std::unique_ptr<Model> pair_model(const Instance& instance, std::size_t max_cells, Meter& meter) {
  return std::make_unique<PairModel>(instance, max_cells, meter);
}

}  // namespace dompat::methods::models
