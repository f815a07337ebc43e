#include "solver/perfect_matching.hpp"

#include <algorithm>
#include <vector>

#include "graph/matching.hpp"

namespace dompat {
namespace {

/// Each vertex names one mate, so the edges whose ends name each other are disjoint.
bool pairs_up_everyone(const Graph& graph, std::span<const Vertex> pairs) {
  std::vector<Vertex> mate(graph.order(), graph.order());
  for (std::size_t i = 0; i < pairs.size(); ++i) mate.at(pairs[i]) = pairs[i ^ 1U];
  const auto is_pair = [&](Edge edge) { return mate[edge.u] == edge.v && mate[edge.v] == edge.u; };
  return 2 * std::ranges::count_if(graph.edges(), is_pair) == graph.order();
}

}  // namespace

Answer has_perfect_matching(const Graph& graph, const Deadline& deadline) {
  constexpr std::uint64_t poll_interval = 1'000'000;
  std::uint64_t unpolled = 0;
  const auto is_in_time = [&](std::uint64_t work) {
    unpolled += work;
    if (unpolled < poll_interval) return true;
    unpolled = 0;
    return !deadline.expired();
  };
  std::vector<Vertex> pairs;
  if (!grow_matching(Adjacency(GraphView(graph)), pairs, graph.order(), is_in_time)) {
    return Answer::undecided;
  }
  return pairs_up_everyone(graph, pairs) ? Answer::yes : Answer::no;
}

}  // namespace dompat
