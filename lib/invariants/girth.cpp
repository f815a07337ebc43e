// A breadth-first search from a vertex of a shortest cycle finds its length. A vertex is deleted
// after its search, and so is each that is left with one neighbour, as no cycle holds it.
#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {
namespace {

template <class Neighbours>
class CycleSearch {
 public:
  CycleSearch(Subject& subject, const Neighbours& graph, Inquiry& inquiry)
      : graph_(graph),
        inquiry_(inquiry),
        degree_(subject.for_each_vertex(deleted)),
        depth_(subject.for_each_vertex(no_vertex)),
        queue_(subject.for_each_vertex(no_vertex)) {}

  void run() {
    for (Vertex v = 0; v < graph_.order(); ++v) degree_[v] = graph_.degree(v);
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (degree_[v] == 1) erase(v);
    }
    for (Vertex root = 0; root < graph_.order(); ++root) {
      if (degree_[root] == deleted) continue;
      search_from(root);
      if (!inquiry_.is_open()) return;
      erase(root);
    }
    inquiry_.at_least(inquiry_.ceiling());
  }

 private:
  static constexpr Vertex deleted = 0;

  void erase(Vertex first) {
    degree_[queue_[0] = first] = deleted;
    for (Vertex end = 1; end > 0;) {
      for (const Vertex w : graph_.of(queue_[--end])) {
        if (degree_[w] != deleted && --degree_[w] == 1) degree_[queue_[end++] = w] = deleted;
      }
    }
  }

  void search_from(Vertex root) {
    depth_[queue_[0] = root] = 0;
    Vertex end = 1;
    for (Vertex next = 0; next < end; ++next) {
      const Vertex v = queue_[next];
      if (2 * std::int64_t{depth_[v]} + 1 >= inquiry_.ceiling()) break;
      inquiry_.meter.spend(4 * std::uint64_t{degree_[v]});
      for (const Vertex w : graph_.of(v)) {
        if (degree_[w] == deleted) continue;
        if (depth_[w] == no_vertex) {
          depth_[queue_[end++] = w] = depth_[v] + 1;
        } else if (depth_[w] >= depth_[v]) {
          inquiry_.at_most(std::int64_t{depth_[v]} + depth_[w] + 1);
        }
      }
    }
    while (end > 0) depth_[queue_[--end]] = no_vertex;
  }

  const Neighbours& graph_;
  Inquiry& inquiry_;
  Scratch<Vertex> degree_;
  Scratch<Vertex> depth_;
  Scratch<Vertex> queue_;
};

}  // namespace

void girth(Subject& graph, Inquiry& inquiry) {
  graph.with_neighbours(
      [&](const auto& neighbours) { CycleSearch(graph, neighbours, inquiry).run(); });
}

}  // namespace dompat::invariants
