// The enumeration baseline: Boost.Graph's VF2 lists induced copies, and each is tested for
// domination. The paper's two heuristics enter through VF2's vertex predicate.
#include <array>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>
#include <vector>

#include "reference/base.hpp"
#include "reference/solvers.hpp"

namespace dompat::reference {
namespace {

class Enumerate final : public PaperSolver {
 public:
  explicit Enumerate(std::span<const Goal> goals)
      : PaperSolver("enumerate", goals), orders_(goals.size()) {}

 private:
  using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

  Answer search(std::size_t goal, const Deadline& deadline, std::span<Vertex> image) override {
    size_ = pattern(goal).order;
    if (host().out_of_reach(0, size_)) return Answer::no;
    if (orders_[goal].empty()) orders_[goal] = assignment_orders(pattern(goal));
    host().build_matrix();
    BoostGraph large(host().order());
    for (Vertex v = 0; v < host().order(); ++v) {
      for (const Vertex u : host().neighbours(v)) {
        if (u < v) boost::add_edge(u, v, large);
      }
    }
    timer_ = Timer(deadline);
    for (const VertexOrder& order : orders_[goal]) {
      if (!has_dominating_copy(renumbered(pattern(goal), order), large)) continue;
      for (unsigned depth = 0; depth < size_; ++depth) image[order[depth]] = chosen_[depth];
      return Answer::yes;
    }
    return timer_.failure();
  }

  static BoostGraph renumbered(const SmallGraph& graph, const VertexOrder& order) {
    BoostGraph result(graph.order);
    for (unsigned i = 0; i < graph.order; ++i) {
      for (unsigned j = 0; j < i; ++j) {
        if (graph.adjacent(order[i], order[j])) boost::add_edge(j, i, result);
      }
    }
    return result;
  }

  /// VF2 takes the first unassigned vertex of the given order that has an assigned neighbour, or
  /// else the first of all. In an assignment order that is always the next one, so a vertex's
  /// number is its depth.
  bool has_dominating_copy(const BoostGraph& small, const BoostGraph& large) {
    const auto [first, last] = boost::vertices(small);
    const std::vector<std::size_t> order(first, last);
    bool found = false;
    const auto on_copy = [&](const auto& /*to_host*/, const auto& /*to_pattern*/) {
      found = host().dominated_by({chosen_.data(), size_});
      return !found;
    };
    const auto on_pair = [&](std::size_t depth, std::size_t v) {
      return admit(static_cast<unsigned>(depth), static_cast<Vertex>(v));
    };
    boost::vf2_subgraph_iso(small, large, on_copy, get(boost::vertex_index, small),
                            get(boost::vertex_index, large), order, boost::always_equivalent(),
                            on_pair);
    return found;
  }

  /// VF2 asks this before it assigns v, so the last vertex admitted at a depth is the assigned one.
  /// When time is up nothing is admitted, and the search unwinds.
  bool admit(unsigned depth, Vertex v) {
    if (timer_.expired_after(4 * host().degree(v) + 1)) return false;
    const Vertex start = host().by_rising_degree()[0];
    if (depth == 0 && v != start && !host().adjacent(start, v)) return false;
    chosen_[depth] = v;
    reached_[depth + 1] = reached_[depth] | host().scattered_near(v);
    return !host().out_of_reach(reached_[depth + 1], size_ - depth - 1);
  }

  std::vector<std::vector<VertexOrder>> orders_;  ///< for each goal, made when first needed
  unsigned size_ = 0;
  std::array<Vertex, max_pattern_order> chosen_{};
  std::array<Mask, max_pattern_order + 1> reached_{};
  Timer timer_;
};

}  // namespace

std::unique_ptr<Solver> make_enumerate(std::span<const Goal> goals) {
  return std::make_unique<Enumerate>(goals);
}

}  // namespace dompat::reference
