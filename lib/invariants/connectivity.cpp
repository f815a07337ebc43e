// Even's test. Put the vertices in any order. A separator of fewer than k vertices either parts two
// of the first k, or parts some later vertex from all earlier ones. So a graph is k-connected if
// each such pair has k disjoint paths, and each later vertex k disjoint paths to earlier ones.
#include <algorithm>
#include <numeric>
#include <random>

#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

/// Counts disjoint paths by augmenting, in a network where each vertex is an entry and an exit.
template <class Neighbours>
class Fan {
 public:
  Fan(Subject& subject, const Neighbours& graph, methods::Meter& meter)
      : graph_(graph),
        meter_(meter),
        nodes_(subject.for_each_vertex(Node{})),
        entered_(subject.memory()),
        exits_(subject.memory()),
        used_(subject.memory()) {
    for (Scratch<Vertex>* list : {&entered_, &exits_, &used_}) list->reserve(graph.order());
  }

  void set_target(Vertex v, bool is_target) { nodes_[v].is_target = is_target; }

  /// How many paths lead from `source` to targets and share only it, up to `enough`.
  std::int64_t paths_from(Vertex source, std::int64_t enough) {
    std::int64_t paths = 0;
    meter_.spend(4 * std::uint64_t{graph_.degree(source)});
    for (const Vertex w : graph_.of(source)) {
      if (!nodes_[w].is_target) continue;
      nodes_[used_.emplace_back(w)].previous = source;
      ++paths;
    }
    while (paths < enough && augment(source)) ++paths;
    for (const Vertex v : used_) nodes_[v].previous = no_vertex;
    used_.clear();
    return paths;
  }

 private:
  struct Node {
    Vertex previous = no_vertex;  ///< on the path that uses it
    Vertex entry_from = no_vertex;
    Vertex exit_from = no_vertex;
    bool is_target = false;
  };

  bool augment(Vertex source) {
    const Vertex target = search(source);
    for (Vertex w = target; w != no_vertex;) {
      const Vertex u = nodes_[w].entry_from;
      nodes_[used_.emplace_back(w)].previous = u == w ? no_vertex : u;
      w = u == source ? no_vertex : nodes_[u].exit_from;
    }
    for (const Vertex v : entered_) nodes_[v].entry_from = no_vertex;
    entered_.clear();
    return target != no_vertex;
  }

  /// From the entry of a used vertex, the only way on is back along its path.
  Vertex search(Vertex source) {
    const auto enter = [&](Vertex w, Vertex from) {
      Node& node = nodes_[w];
      if (w == source || node.entry_from != no_vertex) return false;
      node.entry_from = from;
      entered_.push_back(w);
      const Vertex exit = node.previous == no_vertex ? w : node.previous;
      if (exit != source) nodes_[exits_.emplace_back(exit)].exit_from = w;
      return node.is_target && exit == w;
    };
    exits_.assign(1, source);
    for (std::size_t next = 0; next < exits_.size();) {
      const Vertex u = exits_[next++];
      meter_.spend(4 * std::uint64_t{graph_.degree(u)});
      if (nodes_[u].previous != no_vertex) enter(u, u);
      for (const Vertex w : graph_.of(u)) {
        if (enter(w, u)) return w;
      }
    }
    return no_vertex;
  }

  const Neighbours& graph_;
  methods::Meter& meter_;
  Scratch<Node> nodes_;
  Scratch<Vertex> entered_;
  Scratch<Vertex> exits_;
  Scratch<Vertex> used_;
};

template <class Neighbours>
void test_connectivity(Subject& subject, const Neighbours& graph, Inquiry& inquiry) {
  for (Vertex v = 0; v < graph.order(); ++v) inquiry.at_most(graph.degree(v));
  if (!inquiry.is_open()) return;
  Scratch<Vertex> order = subject.for_each_vertex(no_vertex);
  std::iota(order.begin(), order.end(), 0);
  // In a random order, the j-th vertex finds an earlier one among its n / j nearest.
  if (!subject.is_small())
    std::shuffle(order.begin(), order.end(), std::minstd_rand(graph.order()));

  Fan fan(subject, graph, inquiry.meter);
  const auto test = [&](Vertex source) {
    const std::int64_t paths = fan.paths_from(source, inquiry.ceiling());
    if (paths < inquiry.ceiling()) inquiry.at_most(paths);
  };
  Vertex first = 0;
  for (; first < inquiry.ceiling(); ++first) {
    for (const Vertex w : graph.of(order[first])) fan.set_target(w, true);
    for (Vertex earlier = 0; earlier < first; ++earlier) {
      if (!graph.adjacent(order[first], order[earlier])) test(order[earlier]);
    }
    for (const Vertex w : graph.of(order[first])) fan.set_target(w, false);
  }
  for (Vertex next = 0; next < graph.order() && inquiry.is_open(); ++next) {
    if (next >= first) test(order[next]);
    fan.set_target(order[next], true);
  }
  if (inquiry.is_open()) inquiry.at_least(inquiry.ceiling());
}

}  // namespace

void connectivity(Subject& graph, Inquiry& inquiry) {
  graph.with_neighbours(
      [&](const auto& neighbours) { test_connectivity(graph, neighbours, inquiry); });
}

}  // namespace dompat::invariants
