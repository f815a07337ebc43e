#include "methods/local/greedy.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace dompat::methods {
namespace {

/// Takes whichever vertex dominates most that is new.
class GreedyCover {
 public:
  explicit GreedyCover(const Instance& instance)
      : instance_(instance),
        graph_(instance.graph),
        open_(instance.kind == Kind::total),
        waiting_(instance.needs),
        taken_(instance.order()) {}

  std::vector<Vertex> run() {
    const bool connected = instance_.traits.connected;
    Vertex best = 0;
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (instance_.allows(v) &&
          (!instance_.allows(best) || graph_.degree(v) > graph_.degree(best)))
        best = v;
      if (!connected && instance_.choice[v] == Choice::in) take(v);
    }
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (!connected || v == best) enqueue(v);
    }
    while (!queue_.empty()) {
      const auto [promised, v] = queue_.top();
      queue_.pop();
      if (taken_[v] || (instance_.kind == Kind::independent && !waiting_[v])) continue;
      if (gain(v) == promised) {
        take(v);
      } else {
        enqueue(v);
      }
    }
    return std::move(members_);
  }

 private:
  /// A forced vertex may answer for neighbours that the graph no longer has.
  Vertex gain(Vertex v) const {
    Vertex count = (!open_ && waiting_[v]) || instance_.choice[v] == Choice::in ? 1 : 0;
    for (const Vertex w : graph_.of(v)) count += waiting_[w] ? 1 : 0;
    return count;
  }

  void enqueue(Vertex v) {
    const Vertex count = instance_.allows(v) && !taken_[v] ? gain(v) : 0;
    if (count > 0) queue_.emplace(count, v);
  }

  void take(Vertex v) {
    taken_[v] = true;
    members_.push_back(v);
    if (!open_) waiting_[v] = false;
    for (const Vertex w : graph_.of(v)) {
      const bool is_new = waiting_[w];
      waiting_[w] = false;
      if (is_new && instance_.traits.connected) enqueue(w);
    }
  }

  const Instance& instance_;
  const Adjacency& graph_;
  bool open_;
  std::vector<bool> waiting_;
  std::vector<bool> taken_;
  std::vector<Vertex> members_;
  std::priority_queue<std::pair<Vertex, Vertex>> queue_;
};

/// Each vertex that is not yet dominated is matched to a neighbour, which is then still free.
std::vector<Vertex> greedy_pairs(const Adjacency& graph) {
  std::vector<Vertex> members;
  std::vector<bool> dominated(graph.order());
  for (Vertex v = 0; v < graph.order(); ++v) {
    if (dominated[v]) continue;
    const Vertex partner =
        std::ranges::max(graph.of(v), {}, [&](Vertex w) { return graph.degree(w); });
    for (const Vertex member : {v, partner}) {
      members.push_back(member);
      for (const Vertex w : graph.of(member)) dominated[w] = true;
    }
  }
  return members;
}

}  // namespace

void offer_greedy_match(const Instance& instance, Bounds& bounds) {
  if (!instance.dominating) return;
  if (instance.kind == Kind::paired) {
    bounds.offer(greedy_pairs(instance.graph));
  } else if (instance.traits.grows || instance.kind == Kind::independent) {
    bounds.offer(GreedyCover(instance).run());
  }
}

}  // namespace dompat::methods
