// The left-right test of de Fraysseix and Rosenstiehl. A graph is planar if each back edge of a
// depth-first tree can go left or right of the tree so that none cross. Edges that must share a
// side form an interval, and a stack holds the pairs of intervals that must not.
#include <algorithm>
#include <utility>

#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

class LeftRightTest {
 public:
  LeftRightTest(Subject& graph, std::size_t edges, methods::Meter& meter)
      : meter_(meter),
        nodes_(graph.for_each_vertex(Node{})),
        preorder_(graph.memory()),
        arcs_(graph.memory()),
        conflicts_(graph.memory()) {
    preorder_.reserve(graph.order());
    arcs_.reserve(edges);
    conflicts_.reserve(edges);
    graph.with_neighbours([&](const auto& neighbours) { orient(neighbours); });
    sort_arcs();
  }

  bool passes() {
    return std::all_of(preorder_.begin(), preorder_.end(),
                       [&](Vertex v) { return nodes_[v].parent != no_vertex || passes_below(v); });
  }

 private:
  using ArcIndex = std::size_t;
  static constexpr ArcIndex no_arc = ~ArcIndex{0};

  struct Node {
    Vertex height = no_vertex;
    Vertex parent = no_vertex;
    // The two lowest heights that back edges from its subtree return to, or else its parent's.
    Vertex low = 0;
    Vertex second_low = 0;
    ArcIndex first_arc = 0;
    ArcIndex next_arc = 0;
    std::size_t conflicts_before = 0;  ///< the height of the stack when it was entered
  };

  struct Arc {
    Vertex from = 0;
    Vertex to = 0;
    Vertex low = 0;
    bool has_second_low = false;
    ArcIndex lower = no_arc;  ///< the next in its interval
  };

  struct Interval {
    ArcIndex lowest = no_arc;
    ArcIndex highest = no_arc;

    bool empty() const { return highest == no_arc; }
  };

  struct Conflict {
    Interval left;
    Interval right;
  };

  template <class Neighbours>
  void orient(const Neighbours& graph) {
    Scratch<Edge> stack(arcs_.get_allocator());
    stack.reserve(arcs_.capacity() + 1);
    for (Vertex root = 0; root < graph.order(); ++root) {
      for (stack.push_back({no_vertex, root}); !stack.empty();) {
        const auto [parent, v] = stack.back();
        stack.pop_back();
        if (nodes_[v].height != no_vertex) continue;
        meter_.spend(100);
        const Vertex base = parent == no_vertex ? 0 : nodes_[parent].height;
        nodes_[preorder_.emplace_back(v)] = {base + 1, parent, base, base};
        for (const Vertex w : graph.of(v)) {
          if (nodes_[w].height == no_vertex) {
            stack.push_back({v, w});
          } else if (w != parent) {
            arcs_.push_back({v, w, nodes_[w].height});
            returns_to(nodes_[v], nodes_[w].height);
          }
        }
      }
    }
  }

  static void returns_to(Node& node, Vertex height) {
    if (height != node.low) node.second_low = std::min(node.second_low, std::max(node.low, height));
    node.low = std::min(node.low, height);
  }

  /// Adds the tree's arcs, and puts those out of each vertex in order, from the outside inwards.
  void sort_arcs() {
    for (std::size_t index = preorder_.size(); index-- > 0;) {
      const Node& node = nodes_[preorder_[index]];
      if (node.parent == no_vertex) continue;
      Node& parent = nodes_[node.parent];
      arcs_.push_back({node.parent, preorder_[index], node.low, node.second_low < parent.height});
      returns_to(parent, node.low);
      returns_to(parent, node.second_low);
    }
    const auto key = [](const Arc& arc) {
      return std::pair(std::uint64_t{arc.from} << 32U | arc.low, arc.has_second_low);
    };
    std::sort(arcs_.begin(), arcs_.end(),
              [&](const Arc& a, const Arc& b) { return key(a) < key(b); });
    for (ArcIndex index = arcs_.size(); index-- > 0;) {
      Node& node = nodes_[arcs_[index].from];
      node.first_arc = node.next_arc = index;
    }
  }

  bool passes_below(Vertex root) {
    for (Vertex v = root;;) {
      meter_.spend(50);
      const ArcIndex index = nodes_[v].next_arc;
      std::size_t before = conflicts_.size();
      if (index >= arcs_.size() || arcs_[index].from != v) {
        if (v == root) return true;
        before = nodes_[v].conflicts_before;
        v = nodes_[v].parent;
        drop_returns_to(nodes_[v].height);
      } else if (const Vertex w = arcs_[index].to; nodes_[w].parent == v) {
        nodes_[v = w].conflicts_before = before;
        continue;
      } else {
        conflicts_.push_back({{}, {index, index}});
      }
      Node& node = nodes_[v];
      const ArcIndex done = node.next_arc++;
      const Vertex low = arcs_[done].low;
      if (done != node.first_arc && low < node.height && !constrain(node, low, before))
        return false;
    }
  }

  /// The back edges from one arc out of `node` go to one side, and those from its earlier arcs that
  /// return above `low` to the other.
  bool constrain(const Node& node, Vertex low, std::size_t before) {
    Conflict merged;
    for (; conflicts_.size() > before; conflicts_.pop_back()) {
      auto [left, right] = conflicts_.back();
      if (!left.empty()) std::swap(left, right);
      if (!left.empty()) return false;
      if (arcs_[right.lowest].low > node.low) extend(merged.right, right);
    }
    const auto crosses = [&](Interval interval) {
      return !interval.empty() && arcs_[interval.highest].low > low;
    };
    for (; !conflicts_.empty(); conflicts_.pop_back()) {
      auto [left, right] = conflicts_.back();
      if (crosses(right)) std::swap(left, right);
      if (crosses(right)) return false;
      if (!crosses(left)) break;
      extend(merged.right, right);
      extend(merged.left, left);
    }
    if (!merged.left.empty() || !merged.right.empty()) conflicts_.push_back(merged);
    return true;
  }

  void extend(Interval& interval, Interval lower) {
    if (lower.empty()) return;
    (interval.empty() ? interval.highest : arcs_[interval.lowest].lower) = lower.highest;
    interval.lowest = lower.lowest;
  }

  void drop_returns_to(Vertex height) {
    for (; !conflicts_.empty(); conflicts_.pop_back()) {
      Conflict& top = conflicts_.back();
      for (Interval* side : {&top.left, &top.right}) {
        while (!side->empty() && arcs_[side->highest].low == height) {
          side->highest = arcs_[side->highest].lower;
        }
      }
      if (!top.left.empty() || !top.right.empty()) return;
    }
  }

  methods::Meter& meter_;
  Scratch<Node> nodes_;
  Scratch<Vertex> preorder_;
  Scratch<Arc> arcs_;
  Scratch<Conflict> conflicts_;
};

}  // namespace

void planar(Subject& graph, Inquiry& inquiry) {
  constexpr std::uint64_t edges_of_k33 = 9;
  const std::uint64_t edges = graph.view().edge_count();
  const bool is_planar =
      edges < edges_of_k33 || (edges + 6 <= 3 * std::uint64_t{graph.order()} &&
                               LeftRightTest(graph, edges, inquiry.meter).passes());
  inquiry.exactly(is_planar ? 1 : 0);
}

}  // namespace dompat::invariants
