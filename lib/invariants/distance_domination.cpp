// The domination number of the graph's K-th power, which joins the vertices within distance K.
#include <algorithm>
#include <optional>

#include "invariants/components.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

/// Breadth-first searches that stop where an earlier one had as many steps left.
class Balls {
 public:
  Balls(const Adjacency& graph, methods::Meter& meter)
      : graph_(graph), meter_(meter), steps_left_(graph.order(), unreached) {}

  bool covers(Vertex v) const { return steps_left_[v] != unreached; }

  /// Returns the vertices that it came to, nearest first. They last until the next call.
  const std::vector<Vertex>& add(Vertex centre, std::int64_t radius) {
    latest_.assign(1, centre);
    steps_left_[centre] = radius;
    for (std::size_t next = 0; next < latest_.size(); ++next) {
      const std::int64_t left = steps_left_[latest_[next]] - 1;
      if (left < 0) break;
      meter_.spend(4 * std::uint64_t{graph_.degree(latest_[next])});
      for (const Vertex w : graph_.of(latest_[next])) {
        if (steps_left_[w] < left) steps_left_[latest_.emplace_back(w)] = left;
      }
    }
    return latest_;
  }

  /// Only for a single ball.
  void forget() {
    for (const Vertex v : latest_) steps_left_[v] = unreached;
  }

 private:
  static constexpr std::int64_t unreached = -1;

  const Adjacency& graph_;
  methods::Meter& meter_;
  std::vector<std::int64_t> steps_left_;
  std::vector<Vertex> latest_;
};

/// The numbering is breadth first, so a vertex's first neighbour is its parent. From the deepest
/// vertex up, one that is not covered gets its K-th ancestor, and vertices more than 2K apart each
/// need their own member. In a tree the two bounds meet.
void bound_from_the_rim(const Adjacency& graph, std::int64_t reach, Inquiry& inquiry) {
  Balls cover(graph, inquiry.meter);
  Balls packing(graph, inquiry.meter);
  std::int64_t members = 0;
  std::int64_t apart = 0;
  for (Vertex v = graph.order(); v-- > 0;) {
    if (!packing.covers(v)) {
      packing.add(v, 2 * reach);
      inquiry.at_least(++apart);
    }
    if (cover.covers(v)) continue;
    Vertex centre = v;
    for (std::int64_t step = 0; step < reach && centre != 0; ++step) centre = graph.of(centre)[0];
    cover.add(centre, reach);
    ++members;
  }
  inquiry.at_most(members);
}

std::optional<Reduction> power_of(const Adjacency& graph, std::int64_t reach,
                                  methods::Meter& meter) {
  Reduction power{graph.order()};
  Balls ball(graph, meter);
  for (Vertex v = 0; v < graph.order(); ++v) {
    for (const Vertex u : ball.add(v, reach)) {
      if (u < v) power.edges.push_back({u, v});
    }
    ball.forget();
    if (power.edges.size() > Reduction::max_edges) return std::nullopt;
  }
  return power;
}

void dominate_small_power(Subject& subject, std::int64_t reach, Inquiry& inquiry) {
  const WordGraph& graph = subject.bits();
  std::array<WordGraph::Set, WordGraph::capacity> balls;
  for (Vertex v = 0; v < graph.order(); ++v) {
    WordGraph::Set layer = graph.of(v);
    balls[v] = graph.around(v);
    for (std::int64_t step = 1; step < reach && !layer.empty(); ++step) {
      layer = graph.neighbours_of(layer) - balls[v];
      balls[v] |= layer;
    }
    if ((graph.vertices() - balls[v]).empty()) return inquiry.exactly(1);
  }
  Reduction power{graph.order()};
  power.edges.reserve(pair_count(graph.order()));
  for (Vertex v = 0; v < graph.order(); ++v) {
    for (const Vertex u : balls[v] & WordGraph::Set::below(v)) power.edges.push_back({u, v});
  }
  subject.solver().narrow(power, inquiry);
}

void dominate_power(Subject& graph, Inquiry& inquiry) {
  const std::int64_t reach = std::min<std::int64_t>(inquiry.parameter, graph.order());
  if (graph.is_small()) return dominate_small_power(graph, reach, inquiry);
  bound_from_the_rim(graph.lists(), reach, inquiry);
  if (!inquiry.is_open()) return;
  if (const std::optional<Reduction> power = power_of(graph.lists(), reach, inquiry.meter)) {
    graph.solver().narrow(*power, inquiry);
  }
}

}  // namespace

void distance_domination(Subject& graph, Inquiry& inquiry) {
  if (inquiry.parameter == 0) return inquiry.exactly(graph.order());
  sum_over_components(graph, inquiry, dominate_power);
}

}  // namespace dompat::invariants
