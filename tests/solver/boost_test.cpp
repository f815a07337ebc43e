#include "dompat/boost.hpp"

#include <doctest/doctest.h>

#include <array>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>

#include "instances.hpp"

namespace dompat::testing {
namespace {

/// The least that the adapter accepts: a ring with vertices 50, 40, ..., 10 and no edge list.
struct Ring {
  using vertex_descriptor = int;
  using edge_descriptor = std::pair<int, int>;
  using directed_category = boost::directed_tag;
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  using traversal_category = boost::incidence_graph_tag;

  std::array<int, 5> names{50, 40, 30, 20, 10};
  std::array<edge_descriptor, 5> arcs{{{10, 20}, {20, 30}, {30, 40}, {40, 50}, {50, 10}}};

  friend auto vertices(const Ring& ring) { return std::pair(ring.names.begin(), ring.names.end()); }
  friend auto out_edges(int v, const Ring& ring) {
    return std::pair(ring.arcs.begin() + v / 10 - 1, ring.arcs.begin() + v / 10);
  }
  friend int source(edge_descriptor edge, const Ring& /*ring*/) { return edge.first; }
  friend int target(edge_descriptor edge, const Ring& /*ring*/) { return edge.second; }
};

TEST_CASE("a Boost graph without indices gets its own descriptors back") {
  boost::adjacency_list<boost::listS, boost::listS, boost::directedS> graph;
  auto* const left = add_vertex(graph);
  auto* const centre = add_vertex(graph);
  auto* const right = add_vertex(graph);
  add_edge(left, centre, graph);
  add_edge(centre, left, graph);
  add_edge(right, centre, graph);
  add_edge(right, right, graph);
  CHECK(from_boost(graph) == Graph(3, {{0, 1}, {1, 2}}));
  CHECK(find_match(Pattern("K1"), graph).witness == std::vector{centre});
}

TEST_CASE("a filtered graph has only the vertices that pass") {
  using Whole = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
  Whole graph(5);
  add_edge(0, 1, graph);
  add_edge(1, 4, graph);
  add_edge(3, 4, graph);
  const std::function<bool(std::size_t)> keep = [](std::size_t v) { return v != 0 && v != 2; };
  Matcher matcher(Pattern("K1"));
  CHECK(find_match(matcher, graph).answer == Answer::no);
  CHECK(find_match(matcher, boost::make_filtered_graph(graph, boost::keep_all(), keep)).witness ==
        std::vector<std::size_t>{4});
}

TEST_CASE("implicit graphs work") {
  const boost::grid_graph<2> grid(boost::array<std::size_t, 2>{3, 3});
  CHECK(find_match(Pattern("any:1.."), grid).pattern == "any:3");
  CHECK(from_boost(Ring()) == circulant(5, {1}));
}

}  // namespace
}  // namespace dompat::testing
