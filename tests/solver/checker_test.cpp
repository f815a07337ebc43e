#include "solver/checker.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>

#include "instances.hpp"
#include "oracle.hpp"

namespace dompat::testing {
namespace {

std::vector<VertexSet> accepted_sets(Checker& checker, const GraphView& host, const Goal& goal) {
  std::vector<VertexSet> sets;
  const Goal any_set = family_goal(Kind::any, goal.target.order(), false);
  for (const VertexSet& set : matching_sets(Graph(host.order(), {}), any_set)) {
    Witness witness = set;
    bool accepted = checker.accepts(host, goal, witness);
    while (!accepted && std::next_permutation(witness.begin(), witness.end())) {
      accepted = checker.accepts(host, goal, witness);
    }
    if (accepted) sets.push_back(set);
  }
  return sets;
}

TEST_CASE("the checker accepts the oracle's sets and no others") {
  Random random(4);
  Checker checker;
  int with_match = 0;
  for (int round = 0; round < 1500; ++round) {
    const Graph host = random_graph(random, random.between(0, 7), random.fraction());
    const auto family = static_cast<Kind>(random.between(0, 5));
    const unsigned order = random.between(0, 4);
    Goal goal = family == Kind::graph ? exact_goal(random_graph(random, order, 0.5))
                                      : family_goal(family, order);
    goal.dominating = random.chance(0.5);
    goal.induced = random.chance(0.5);
    INFO(describe(host, goal));
    const PackedGraph packed(host);
    const std::vector<VertexSet> expected = matching_sets(host, goal);
    CHECK(accepted_sets(checker, round % 2 == 0 ? GraphView(host) : packed.view(), goal) ==
          expected);
    with_match += expected.empty() ? 0 : 1;
  }
  CHECK(with_match > 300);
}

TEST_CASE("the checker finds perfect matchings through blossoms") {
  Random random(5);
  Checker checker;
  int paired = 0;
  for (int round = 0; round < 4000; ++round) {
    const Vertex order = 2 * random.between(3, 10);
    const Graph host = random_graph(random, order, 3.0 / order);
    const Goal goal = family_goal(Kind::paired, order);
    Witness everyone(order);
    std::iota(everyone.begin(), everyone.end(), 0);
    INFO(describe(host, goal));
    const bool accepted = checker.accepts(GraphView(host), goal, everyone);
    CHECK(accepted == has_match(host, goal));
    paired += accepted ? 1 : 0;
  }
  CHECK(paired > 1000);
}

TEST_CASE("the checker accepts planted matches of every size") {
  Random random(6);
  Checker checker;
  for (unsigned order = 1; order <= max_pattern_order; ++order) {
    const Goal goal = exact_goal(random_graph(random, order, 0.3));
    const Planted planted = planted_match(random, goal.target.graph, order + 40, 0.02);
    CHECK(checker.accepts(GraphView(planted.host), goal, planted.witness));
    CHECK(checker.accepts(PackedGraph(planted.host).view(), goal, planted.witness));
  }
}

TEST_CASE("the checker names each fault") {
  const Graph host = circulant(5, {1});
  Checker checker;
  const auto fault = [&](std::string_view pattern, const Witness& witness) {
    return std::string(checker.fault(GraphView(host), named_goal(pattern), witness));
  };
  CHECK(fault("P3", {2, 1, 0}).empty());
  CHECK(fault("P3", {0, 1}) == "it has the wrong number of vertices");
  CHECK(fault("P3", {0, 1, 5}) == "a vertex is not in the graph");
  CHECK(fault("I3", {0, 2, 2}) == "a vertex is repeated");
  CHECK(fault("K2", {0, 1}) == "a vertex is not dominated");
  CHECK(fault("K3", {0, 1, 2}) == "an edge of the pattern is missing");
  CHECK(fault("I3", {0, 1, 2}) == "it has an edge that the pattern lacks");
  CHECK(fault("any:2", {2, 0}) == "its vertices do not ascend");
  CHECK(fault("tree:5", {0, 1, 2, 3, 4}) == "it has a cycle");
}

}  // namespace
}  // namespace dompat::testing
