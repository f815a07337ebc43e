#include "methods/reduce/link_rules.hpp"

#include <algorithm>

#include "methods/problem/pieces.hpp"
#include "methods/reduce/forcing.hpp"

namespace dompat::methods {
namespace {

/// Each rule turns any match into one that is no larger and obeys it.
class Exchanges {
 public:
  Exchanges(Instance& instance, Meter& meter)
      : instance_(instance), graph_(instance.graph), meter_(meter) {}

  void pass() {
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (instance_.choice[v] == Choice::open && is_dispensable(v))
        instance_.choice[v] = Choice::out;
      if (instance_.needs[v]) exempt_beside(v);
    }
  }

 private:
  /// Longer lists are not compared, which keeps a pass linear.
  static constexpr Vertex max_list = 64;

  template <class Keep>
  void list_neighbours(Vertex v, Keep keep) {
    meter_.spend(10 + 3 * std::uint64_t{graph_.degree(v)});
    list_.clear();
    std::ranges::copy_if(graph_.of(v), std::back_inserter(list_), keep);
  }

  bool reaches_list(Vertex w) {
    return std::ranges::all_of(list_, [&](Vertex u) {
      meter_.spend(10);
      return u == w || graph_.adjacent(u, w);
    });
  }

  /// Calls visit(w) for vertices that reach the whole list, until it returns true.
  template <class Visit>
  bool any_reaching_list(Visit visit) {
    if (list_.empty() || list_.size() > max_list) return false;
    const Vertex rarest = std::ranges::min(list_, {}, [&](Vertex w) { return graph_.degree(w); });
    const auto passes = [&](Vertex w) { return reaches_list(w) && visit(w); };
    return passes(rarest) ||
           (graph_.degree(rarest) <= max_list && std::ranges::any_of(graph_.of(rarest), passes));
  }

  /// A vertex that reaches all that v links to or dominates can take its place in a connected set.
  /// In an induced tree or path it must bring no further links; if it is there already, then v is a
  /// leaf. And if each possible neighbour of v reaches all that, v can simply go.
  bool is_dispensable(Vertex v) {
    list_neighbours(v, [&](Vertex w) { return instance_.needs[w] || instance_.allows(w); });
    const auto is_other = [&](Vertex w) { return w != v && instance_.allows(w); };
    if (instance_.kind == Kind::connected) return any_reaching_list(is_other);
    const auto is_twin = [&](Vertex w) {
      meter_.spend(10);
      return is_other(w) && std::ranges::all_of(graph_.of(w), [&](Vertex u) {
               return !is_other(u) || graph_.adjacent(u, v);
             });
    };
    if (!instance_.traits.loose && any_reaching_list(is_twin)) return true;
    return list_.size() <= max_list &&
           std::ranges::all_of(list_, [&](Vertex w) { return !is_other(w) || reaches_list(w); });
  }

  /// Whoever dominates v also dominates a vertex that all of v's dominators reach. Only one that is
  /// out may be exempt, as the prices count on all others.
  void exempt_beside(Vertex v) {
    list_neighbours(v, [&](Vertex w) { return instance_.allows(w); });
    if (instance_.allows(v)) list_.push_back(v);
    any_reaching_list([&](Vertex w) {
      if (w != v && !instance_.allows(w)) instance_.needs[w] = false;
      return false;
    });
  }

  Instance& instance_;
  const Adjacency& graph_;
  Meter& meter_;
  std::vector<Vertex> list_;
};

/// To a connected set, a piece of forced vertices is as good as one vertex. So its first vertex
/// takes over all its edges, and the others become leaves of that.
void contract_forced_pieces(Instance& instance, Meter& meter) {
  std::vector<Vertex> centre(instance.order());
  std::iota(centre.begin(), centre.end(), 0);
  std::vector<Edge> edges;
  for (const auto& piece :
       pieces_of(instance.graph, [&](Vertex v) { return instance.forces(v); })) {
    for (const Vertex v : std::span(piece).subspan(1)) {
      centre[v] = piece.front();
      edges.push_back({piece.front(), v});
    }
  }
  if (edges.empty()) return;
  for (const Edge& edge :
       instance.graph.edges_if([&](Vertex u, Vertex v) { return centre[u] != centre[v]; })) {
    edges.push_back({centre[edge.u], centre[edge.v]});
  }
  meter.spend(100 * edges.size());
  simplify(edges);
  instance.graph = Adjacency(GraphView(instance.order(), edges));
}

}  // namespace

bool apply_link_rules(Instance& instance, bool minimises, Meter& meter) {
  constexpr unsigned max_passes = 12;
  for (unsigned pass = 1;; ++pass) {
    const auto open = std::ranges::count(instance.choice, Choice::open);
    if (minimises) {
      instance.exempt_dominated();
      if (instance.kind == Kind::connected) contract_forced_pieces(instance, meter);
      Exchanges(instance, meter).pass();
    }
    const auto still_open = std::ranges::count(instance.choice, Choice::open);
    if (still_open == instance.order()) return true;
    if (!force_links(instance, meter)) return false;
    if (pass == max_passes || std::ranges::count(instance.choice, Choice::open) == open)
      return true;
  }
}

}  // namespace dompat::methods
