#include "search/prepared/recogniser.hpp"

#include <algorithm>
#include <numeric>

#include "graph/matching.hpp"
#include "search/basis/components.hpp"

namespace dompat::search {

Recogniser::Recogniser(const Goal& goal, const Tuning& tuning)
    : goal_(goal), tuning_(tuning), outline_(outline_of(goal)) {
  if (!has_pattern(goal)) return;
  pattern_degrees_ = sorted_degrees(pattern_of(goal));
  plan_ = make_plan({goal.target, false, goal.induced}, {.roles = true}, tuning);
  search_ = kernels_for(tuning.cpu).make_search(1);
}

Recogniser::Degrees Recogniser::sorted_degrees(const SmallGraph& graph) {
  Degrees degrees{};
  for (unsigned v = 0; v < graph.order; ++v)
    degrees[v] = static_cast<unsigned char>(graph.degree(v));
  std::sort(degrees.begin(), degrees.begin() + graph.order);
  return degrees;
}

Answer Recogniser::recognise(const SmallGraph& graph, const Deadline& deadline, Images& images) {
  const Degrees degrees = sorted_degrees(graph);
  if (degrees[0] < outline_.min_degree) return Answer::no;
  if (outline_.connected && component_of(graph, 0) != graph.vertices()) return Answer::no;
  if (goal_.target.kind == Kind::tree && goal_.induced &&
      std::accumulate(degrees.begin(), degrees.end(), 0U) != 2 * outline_.min_edges) {
    return Answer::no;
  }
  if (has_pattern(goal_)) {
    const bool degrees_fit = needs_induced_pattern(goal_)
                                 ? degrees == pattern_degrees_
                                 : std::equal(degrees.begin(), degrees.end(),
                                              pattern_degrees_.begin(), std::greater_equal<>());
    const Answer answer = degrees_fit ? embed_pattern(graph, deadline, images) : Answer::no;
    if (answer != Answer::yes || goal_.target.kind == Kind::graph) return answer;
  }
  std::iota(images.begin(), images.end(), 0);
  return Answer::yes;
}

Answer Recogniser::pair_up(const SmallGraph& graph, Images& images) const {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < graph.order; ++v) {
    for (Mask earlier = graph.rows[v] & first_bits(v); earlier != 0; earlier &= earlier - 1)
      edges.push_back({lowest_bit(earlier), v});
  }
  std::vector<Vertex> pairs;
  grow_matching(Adjacency(GraphView(graph.order, edges)), pairs, graph.order,
                [](std::uint64_t /*work*/) { return true; });
  if (pairs.size() < graph.order) return Answer::no;
  const SmallGraph pattern = pattern_of(goal_);
  auto next = pairs.begin();
  for (Vertex v = 0; v < graph.order; ++v) {
    const Vertex mate = lowest_bit(pattern.rows[v]);
    if (mate < v) continue;
    images[v] = static_cast<unsigned char>(*next++);
    images[mate] = static_cast<unsigned char>(*next++);
  }
  return Answer::yes;
}

Answer Recogniser::embed_pattern(const SmallGraph& graph, const Deadline& deadline,
                                 Images& images) {
  // Beyond this, a search can take far longer than the blossom algorithm needs to set up.
  constexpr unsigned max_searched_matching = 12;
  if (graph.order > max_searched_matching && pattern_degrees_[0] == 1 &&
      pattern_degrees_[graph.order - 1] == 1) {
    return pair_up(graph, images);
  }
  matrix_.reset(graph.order);
  std::copy_n(graph.rows.begin(), graph.order, matrix_.row(0));
  const MatchVisitor keep = [&](const Match& match) {
    for (unsigned i = 0; i < graph.order; ++i) {
      images[match.roles[i]] = static_cast<unsigned char>(match.vertices[i]);
    }
    return true;
  };
  Run run(deadline, &keep);
  search_->search({plan_, tuning_, matrix_}, run);
  return run.answer();
}

}  // namespace dompat::search
