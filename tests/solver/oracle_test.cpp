// The oracle and the instance makers are themselves held against outside facts.
#include "oracle.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>

#include "instances.hpp"

namespace dompat::testing {
namespace {

long graphs_with(Vertex order, const Goal& goal) {
  const std::vector<Graph>& graphs = all_graphs(order);
  return std::count_if(graphs.begin(), graphs.end(),
                       [&](const Graph& graph) { return has_match(graph, goal); });
}

TEST_CASE("the oracle gives the OEIS's counts on 7 vertices") {
  CHECK(all_graphs(7).size() == 1044);
  CHECK(graphs_with(7, named_goal("K2")) == 670);                 // A332406
  CHECK(graphs_with(7, named_goal("any:3")) == 156 + 708 + 152);  // A263284
  CHECK(graphs_with(7, named_goal("total:3")) == 670 + 163);      // A332400
  CHECK(graphs_with(7, named_goal("connected:7")) == 853);        // A001349
  CHECK(graphs_with(7, named_goal("tree:7")) == 11);              // A000055
  CHECK(graphs_with(7, named_goal("C7", true, false)) == 383);    // A003216
  CHECK(graphs_with(7, named_goal("P4", false)) == 1044 - 180);   // A000084
  CHECK(graphs_with(6, named_goal("paired:6")) == graphs_with(6, named_goal("M3", true, false)));
}

TEST_CASE("the oracle lists sets, not mappings") {
  CHECK(matching_sets(circulant(4, {1, 2}), named_goal("K3")) ==
        std::vector<VertexSet>{{0, 1, 2}, {0, 1, 3}, {0, 2, 3}, {1, 2, 3}});
  CHECK(matching_sets(circulant(130, {1}), named_goal("P3", false)).size() == 130);
  CHECK(matching_sets(Graph(), named_goal("K0")).size() == 1);
  CHECK(matching_sets(Graph(1, {}), named_goal("K0")).empty());
}

TEST_CASE("a vertex-transitive host has as many matches at each vertex") {
  Random random(3);
  for (int round = 0; round < 60; ++round) {
    const Graph host = vertex_transitive_graph(random, random.between(4, 16), 0.4);
    std::vector<int> matches(host.order());
    for (const VertexSet& set : matching_sets(host, named_goal("P4", false))) {
      for (const Vertex v : set) ++matches[v];
    }
    CHECK(std::adjacent_find(matches.begin(), matches.end(), std::not_equal_to()) == matches.end());
  }
}

}  // namespace
}  // namespace dompat::testing
