// Boost.Graph graphs as hosts and patterns. Directions, loops and repeated edges are ignored.
#pragma once

#include <algorithm>
#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <concepts>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

#include "dompat/dompat.hpp"

namespace dompat {

/// It must list its vertices, and either its edges or each vertex's out-edges. It needs no vertex
/// index, but `<` must order its vertex descriptors.
template <class G>
concept BoostGraph = requires(const G& graph) {
  vertices(graph);
};

template <BoostGraph G>
using BoostVertex = typename boost::graph_traits<G>::vertex_descriptor;

namespace detail {

/// Neither num_vertices nor vertex_index will do: a filtered graph keeps those of the whole graph.
template <BoostGraph G>
class BoostNumbering {
 public:
  explicit BoostNumbering(const G& graph) {
    for (const auto& v : boost::make_iterator_range(vertices(graph))) vertices_.push_back(v);
    if (vertices_.size() > std::numeric_limits<Vertex>::max()) {
      throw InputError("the graph has too many vertices");
    }
    sorted_.resize(vertices_.size());
    std::iota(sorted_.begin(), sorted_.end(), Vertex{0});
    if (std::is_sorted(vertices_.begin(), vertices_.end(), std::less<>())) return;
    std::sort(sorted_.begin(), sorted_.end(),
              [&](Vertex a, Vertex b) { return std::less<>()(vertices_[a], vertices_[b]); });
  }

  Graph convert(const G& graph) const {
    std::vector<Edge> found;
    const auto add = [&](const auto& range) {
      for (const auto& edge : boost::make_iterator_range(range)) {
        found.push_back({number_of(source(edge, graph)), number_of(target(edge, graph))});
      }
    };
    if constexpr (requires { edges(graph); }) {
      add(edges(graph));
    } else {
      for (const auto& v : vertices_) add(out_edges(v, graph));
    }
    return {static_cast<Vertex>(vertices_.size()), std::move(found)};
  }

  const BoostVertex<G>& vertex(Vertex number) const { return vertices_[number]; }

 private:
  Vertex number_of(const BoostVertex<G>& v) const {
    if constexpr (std::unsigned_integral<BoostVertex<G>>) {
      if (v < vertices_.size() && vertices_[v] == v) return static_cast<Vertex>(v);
    }
    const auto found = std::partition_point(sorted_.begin(), sorted_.end(), [&](Vertex number) {
      return std::less<>()(vertices_[number], v);
    });
    if (found == sorted_.end() || vertices_[*found] != v) {
      throw InputError("an edge ends outside the graph's vertices");
    }
    return *found;
  }

  std::vector<BoostVertex<G>> vertices_;
  std::vector<Vertex> sorted_;
};

}  // namespace detail

/// Numbers the vertices in the order of `vertices(graph)`.
template <BoostGraph G>
Graph from_boost(const G& graph) {
  return detail::BoostNumbering<G>(graph).convert(graph);
}

/// The witness holds the graph's own vertex descriptors.
template <BoostGraph G>
BasicResult<BoostVertex<G>> find_match(Matcher& matcher, const G& graph) {
  const detail::BoostNumbering<G> numbering(graph);
  Result found = matcher.find(numbering.convert(graph));
  BasicResult<BoostVertex<G>> result{
      found.answer, std::move(found.pattern), {}, found.past_size_limit, {}, found.at_least};
  for (const Vertex number : found.witness) result.witness.push_back(numbering.vertex(number));
  for (const Vertex number : found.best) result.best.push_back(numbering.vertex(number));
  return result;
}

template <BoostGraph G>
BasicResult<BoostVertex<G>> find_match(const Pattern& pattern, const G& graph,
                                       const Options& options = {}) {
  Matcher matcher(pattern, options);
  return find_match(matcher, graph);
}

}  // namespace dompat
