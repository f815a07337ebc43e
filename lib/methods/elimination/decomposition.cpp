#include "methods/elimination/decomposition.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "methods/elimination/edge_set.hpp"

namespace dompat::methods {
namespace {

class LeastFill {
 public:
  LeastFill(const Adjacency& graph, unsigned max_width, unsigned attempt, Meter& meter)
      : later(graph.order()),
        graph_(graph),
        max_width_(max_width),
        attempt_(attempt),
        meter_(meter),
        degree_(graph.order()),
        gone_(graph.order()),
        edges_(graph.edge_count()) {
    for (Vertex v = 0; v < graph.order(); ++v) {
      later[v].assign(graph.of(v).begin(), graph.of(v).end());
      degree_[v] = graph.degree(v);
      for (const Vertex w : graph.of(v)) {
        if (w < v) edges_.insert(w, v);
      }
    }
    for (Vertex v = 0; v < graph.order(); ++v) enqueue(v);
  }

  /// Returns whether every vertex went.
  bool run() {
    while (!queue_.empty()) {
      const auto [rank, v] = queue_.top();
      queue_.pop();
      if (gone_[v] || degree_[v] > max_width_) continue;
      if (rank_of(v) <= rank) eliminate(v);
    }
    return order.size() == graph_.order();
  }

  std::vector<Vertex> order;
  std::vector<std::vector<Vertex>> later;  ///< a vertex's neighbours at its turn

 private:
  using Ranked = std::pair<unsigned, Vertex>;

  template <class Visit>
  void for_each_pair_beside(Vertex v, Visit visit) {
    std::vector<Vertex>& around = later[v];
    std::erase_if(around, [&](Vertex w) { return gone_[w]; });
    meter_.spend(80 + 2 * around.size() * around.size());
    for (std::size_t i = 1; i < around.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) visit(around[j], around[i]);
    }
  }

  unsigned rank_of(Vertex v) {
    unsigned gaps = 0;
    for_each_pair_beside(v, [&](Vertex a, Vertex b) { gaps += edges_.contains(a, b) ? 0 : 1; });
    const unsigned noise =
        ((v + 1) * 0x9e3779b1U ^ attempt_ * 0x85ebca6bU) * 0xc2b2ae35U >> (27U + attempt_ % 3);
    return 4 * gaps + 2 * degree_[v] + (attempt_ == 0 || gaps <= 1 ? 0 : noise);
  }

  void enqueue(Vertex v) {
    if (degree_[v] <= max_width_) queue_.emplace(rank_of(v), v);
  }

  void eliminate(Vertex v) {
    for_each_pair_beside(v, [&](Vertex a, Vertex b) {
      if (!edges_.insert(a, b)) return;
      later[a].push_back(b);
      later[b].push_back(a);
      ++degree_[a];
      ++degree_[b];
    });
    gone_[v] = true;
    order.push_back(v);
    for (const Vertex w : later[v]) {
      --degree_[w];
      enqueue(w);
    }
  }

  const Adjacency& graph_;
  unsigned max_width_;
  unsigned attempt_;
  Meter& meter_;
  std::vector<Vertex> degree_;
  std::vector<bool> gone_;
  EdgeSet edges_;  ///< with the fill
  std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> queue_;
};

class Speller {
 public:
  Speller(const Adjacency& graph, const LeastFill& elimination)
      : graph_(graph),
        turn_(graph.order()),
        waiting_(graph.order(), Operation::none),
        done_(graph.edge_count()) {
    std::vector<std::uint8_t>& slot_of = result.layout.slot_of;
    slot_of.resize(graph.order());
    for (Vertex turn = graph.order(); turn-- > 0;) {
      const Vertex v = elimination.order[turn];
      turn_[v] = turn;
      Slots taken = 0;
      for (const Vertex w : elimination.later[v]) taken |= slot_bit(slot_of[w]);
      slot_of[v] = static_cast<std::uint8_t>(std::countr_one(taken));
    }
  }

  void eliminate(Vertex v, const std::vector<Vertex>& later) {
    std::vector<Vertex> bag(later);
    bag.push_back(v);
    std::uint32_t table = waiting_[v];
    // Edges come as early as they can, since they rule states out.
    for (const Vertex u : later) {
      if (holds(table, u)) add_step(table, u, bag, false);
    }
    if (!holds(table, v) && later.size() > 1) add_step(table, v, bag, false);
    for (const Vertex u : later) {
      if (!holds(table, u)) add_step(table, u, bag, false);
    }
    add_step(table, v, bag, true);
    const auto parent = std::ranges::min_element(later, {}, [&](Vertex w) { return turn_[w]; });
    join_into(parent == later.end() ? root_ : waiting_[*parent], table);
  }

  Decomposition result;

 private:
  Slots scope_of(std::uint32_t table) const {
    return table == Operation::none ? 0 : result.operations[table].scope;
  }

  /// For a vertex of the table's bag.
  bool holds(std::uint32_t table, Vertex v) const {
    return (scope_of(table) & slot_bit(result.layout.slot_of[v])) != 0;
  }

  std::uint32_t append(const Operation& operation) {
    result.operations.push_back(operation);
    return static_cast<std::uint32_t>(result.operations.size() - 1);
  }

  void add_step(std::uint32_t& table, Vertex v, const std::vector<Vertex>& bag, bool retires) {
    Step step{.vertex = v, .slot = result.layout.slot_of[v], .introduces = !holds(table, v)};
    for (const Vertex u : bag) {
      if (holds(table, u) && graph_.adjacent(u, v) && done_.insert(u, v)) {
        result.layout.add_edge(step, u);
      }
    }
    if (retires) step.retires = slot_bit(step.slot);
    if (!step.introduces && !retires && step.edges == 0) return;
    const Slots scope = (scope_of(table) | slot_bit(step.slot)) & ~step.retires;
    table = append({.input = table, .scope = scope, .step = step});
  }

  void join_into(std::uint32_t& waiting, std::uint32_t table) {
    const Slots a = scope_of(waiting);
    const Slots b = scope_of(table);
    waiting = waiting == Operation::none ? table : append({waiting, table, a | b, a & b});
  }

  const Adjacency& graph_;
  std::vector<Vertex> turn_;
  std::vector<std::uint32_t> waiting_;  ///< the joined tables of each vertex's children
  std::uint32_t root_ = Operation::none;
  EdgeSet done_;
};

/// A table grows about threefold with each slot, and a join has a pair for each shared one.
void estimate(Decomposition& plan) {
  for (const Operation& operation : plan.operations) {
    plan.width = std::max(plan.width, count_slots(operation.scope));
    std::uint64_t cost = 4;
    for (Slots rest = operation.scope; rest != 0;) {
      cost = (operation.shared & slot_bit(pop_slot(rest))) != 0 ? cost * 4 : cost * 11 / 4;
    }
    plan.cost += cost;
  }
}

}  // namespace

std::optional<Decomposition> decompose(const Instance& instance, unsigned max_width,
                                       unsigned attempt, Meter& meter) {
  const Adjacency& graph = instance.graph;
  // Each vertex takes no more edges with it than that.
  if (graph.edge_count() > std::uint64_t{max_width} * graph.order()) return std::nullopt;
  LeastFill elimination(graph, max_width, attempt, meter);
  if (!elimination.run()) return std::nullopt;
  Speller speller(graph, elimination);
  for (const Vertex v : elimination.order) {
    speller.eliminate(v, elimination.later[v]);
    meter.spend(200 + 100 * elimination.later[v].size());
  }
  estimate(speller.result);
  return std::move(speller.result);
}

}  // namespace dompat::methods
