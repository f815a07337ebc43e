// Edmonds' blossom algorithm with Gabow's labels, after a greedy start in the manner of Karp and
// Sipser. Boost.Graph's version recurses along each augmenting path, and searches the whole graph
// again for the next one.
//
// A phase grows alternating trees from all single vertices at once. Where two trees meet, it
// augments and leaves both alone from then on. So a phase takes nearly linear time, and usually
// pairs a good part of the single vertices. One that pairs none proves the matching largest.
#include "graph/matching.hpp"

#include <utility>

namespace dompat {
namespace {

class Blossoms {
 public:
  Blossoms(const Adjacency& graph, std::span<const Vertex> pairs, std::size_t size,
           const WorkListener& may_go_on)
      : graph_(graph), size_(size), may_go_on_(may_go_on), nodes_(graph.order()) {
    for (std::size_t i = 0; i < pairs.size(); i += 2) pair_up(pairs[i], pairs[i + 1]);
  }

  bool run() {
    start_greedily();
    for (std::size_t before = ~std::size_t{0}; before != matched_ && !is_done();) {
      before = matched_;
      run_phase();
    }
    return !is_stopped_;
  }

  void write(std::vector<Vertex>& pairs) const {
    pairs.clear();
    pairs.reserve(matched_);
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (!is_single(v) && v < nodes_[v].mate) pairs.insert(pairs.end(), {v, nodes_[v].mate});
    }
  }

 private:
  static constexpr Vertex none = ~Vertex{0};

  struct Node {
    Vertex mate = none;
    Vertex single_neighbours = 0;  ///< during the greedy start

    // During a phase.
    Vertex root = none;
    Vertex leader = 0;  ///< leads to the base of its blossom
    /// Why it is outer: its mate was reached from `u`, or else the edge closed a blossom.
    Edge label{none, none};
    bool is_outer = false;
    std::uint64_t mark = 0;
  };

  bool is_single(Vertex v) const { return nodes_[v].mate == none; }
  bool is_done() const { return matched_ >= size_ || is_stopped_; }

  std::span<const Vertex> scan(Vertex v) {
    is_stopped_ = is_stopped_ || !may_go_on_(20 + 10 * std::uint64_t{graph_.degree(v)});
    return graph_.of(v);
  }

  void pair_up(Vertex u, Vertex v) {
    nodes_[u].mate = v;
    nodes_[v].mate = u;
    matched_ += 2;
  }

  /// A vertex with one single neighbour left goes first, since pairing those two is no mistake.
  void start_greedily() {
    queue_.reserve(graph_.order());
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (!is_single(v)) continue;
      for (const Vertex w : scan(v)) nodes_[v].single_neighbours += is_single(w) ? 1 : 0;
      if (nodes_[v].single_neighbours == 1) queue_.push_back(v);
    }
    for (Vertex next = 0; next < graph_.order() && !is_done();) {
      const Vertex v = queue_.empty() ? next++ : queue_.back();
      if (!queue_.empty()) queue_.pop_back();
      if (is_single(v) && nodes_[v].single_neighbours > 0) pair_with_loneliest(v);
    }
  }

  void pair_with_loneliest(Vertex v) {
    Vertex best = none;
    for (const Vertex w : scan(v)) {
      if (!is_single(w)) continue;
      if (best == none || nodes_[w].single_neighbours < nodes_[best].single_neighbours) best = w;
    }
    pair_up(v, best);
    for (const Vertex end : {v, best}) {
      for (const Vertex w : scan(end)) {
        if (is_single(w) && --nodes_[w].single_neighbours == 1) queue_.push_back(w);
      }
    }
  }

  void run_phase() {
    queue_.clear();
    for (Vertex v = 0; v < graph_.order(); ++v) {
      nodes_[v] = {.mate = nodes_[v].mate, .leader = v};
      if (is_single(v)) make_outer(v, v, {none, none});
    }
    if (queue_.size() < 2) return;
    for (std::size_t done = 0; done < queue_.size() && !is_done(); ++done) {
      const Vertex v = queue_[done];
      for (const Vertex w : scan(v)) {
        if (!is_single(nodes_[v].root)) break;
        follow(v, w);
      }
    }
  }

  void follow(Vertex v, Vertex w) {
    const Vertex root = nodes_[v].root;
    Node& other = nodes_[w];
    if (other.root == none) {
      other.root = root;
      make_outer(other.mate, root, {v, none});
    } else if (other.is_outer && other.root == root) {
      shrink_blossom(v, w);
    } else if (other.is_outer && is_single(other.root)) {
      augment(v, w);
    }
  }

  void make_outer(Vertex v, Vertex root, Edge label) {
    nodes_[v].root = root;
    nodes_[v].label = label;
    nodes_[v].is_outer = true;
    queue_.push_back(v);
  }

  Vertex base_of(Vertex v) {
    while (nodes_[v].leader != v) v = nodes_[v].leader = nodes_[nodes_[v].leader].leader;
    return v;
  }

  Vertex base_above(Vertex base) { return is_single(base) ? none : base_of(nodes_[base].label.u); }

  /// Climbs from both sides in turn, so that the work is in proportion to what is then shrunk.
  Vertex common_base(Vertex a, Vertex b) {
    for (++mark_;; std::swap(a, b)) {
      if (a == none) continue;
      if (std::exchange(nodes_[a].mark, mark_) == mark_) return a;
      a = base_above(a);
    }
  }

  void shrink_blossom(Vertex v, Vertex w) {
    if (base_of(v) == base_of(w)) return;
    const Vertex top = common_base(base_of(v), base_of(w));
    for (const Vertex side : {v, w}) {
      for (Vertex base = base_of(side); base != top; base = base_above(base)) {
        const Vertex inner = nodes_[base].mate;
        make_outer(inner, nodes_[base].root, {v, w});
        nodes_[base].leader = nodes_[inner].leader = top;
      }
    }
  }

  /// Each task gives an outer vertex a new mate, and then mends the path from it towards its root.
  void augment(Vertex v, Vertex w) {
    tasks_.assign({{w, v}, {v, w}});
    while (!tasks_.empty()) {
      const auto [outer, mate] = tasks_.back();
      tasks_.pop_back();
      const Vertex jilted = std::exchange(nodes_[outer].mate, mate);
      if (jilted == none || nodes_[jilted].mate != outer) continue;
      const Edge label = nodes_[outer].label;
      if (label.v == none) {
        nodes_[jilted].mate = label.u;
        tasks_.push_back({label.u, jilted});
      } else {
        tasks_.insert(tasks_.end(), {{label.v, label.u}, label});
      }
    }
    matched_ += 2;
  }

  const Adjacency& graph_;
  std::size_t size_;
  const WorkListener& may_go_on_;
  std::vector<Node> nodes_;
  std::vector<Vertex> queue_;
  std::vector<Edge> tasks_;
  std::size_t matched_ = 0;
  std::uint64_t mark_ = 0;
  bool is_stopped_ = false;
};

}  // namespace

bool grow_matching(const Adjacency& graph, std::vector<Vertex>& pairs, std::size_t size,
                   const WorkListener& may_go_on) {
  Blossoms blossoms(graph, pairs, size, may_go_on);
  const bool is_finished = blossoms.run();
  blossoms.write(pairs);
  return is_finished;
}

}  // namespace dompat
