#include "settings.hpp"

namespace dompat::testing {
namespace {

Graph varied_host(Random& random, Vertex order) {
  const double density = 0.1 + 0.75 * random.fraction();
  switch (random.between(0, 3)) {
    case 0:
      return twin_rich_graph(random, order, random.between(3, order - 2), density);
    case 1:
      return vertex_transitive_graph(random, order, density);
    default:
      return random_graph(random, order, density);
  }
}

/// A piece of the host, so that large patterns are not simply absent.
Graph piece_of(Random& random, const Graph& host, Vertex order) {
  std::vector<Edge> edges;
  const Graph mixed = shuffled(random, host);
  for (const Edge& edge : mixed.edges()) {
    if (edge.v < order) edges.push_back(edge);
  }
  return {order, edges};
}

std::vector<Goal> goals_for(Random& random, const Graph& host, unsigned max_order) {
  std::vector<Goal> goals;
  for (int round = 0; round < 2; ++round) {
    const Vertex order = random.between(1, std::min(max_order, host.order()));
    goals.push_back(
        exact_goal(piece_of(random, host, order), random.chance(0.8), random.chance(0.8)));
    goals.push_back(exact_goal(random_graph(random, order, random.fraction()), random.chance(0.7),
                               random.chance(0.7)));
  }
  for (const char* name : {"M2", "M3", "C5", "P5", "P3+K1"}) goals.push_back(named_goal(name));
  return goals;
}

void require_both_answers(unsigned yes_count, unsigned no_count) {
  REQUIRE_GT(yes_count * 10, no_count);
  REQUIRE_GT(no_count * 10, yes_count);
}

void check_random_instances(std::uint64_t seed, int rounds, const std::vector<Setting>& settings,
                            Vertex max_host, unsigned max_pattern, bool with_copies) {
  Random random(seed);
  unsigned yes_count = 0;
  unsigned no_count = 0;
  for (int round = 0; round < rounds; ++round) {
    const Graph host = varied_host(random, random.between(max_host / 2, max_host));
    EngineBench bench(goals_for(random, host, max_pattern), settings);
    bench.check(host, with_copies);
    bench.check(shuffled(random, host), false);
    yes_count += bench.yes_count;
    no_count += bench.no_count;
  }
  require_both_answers(yes_count, no_count);
}

TEST_CASE("every pattern on up to 5 vertices in every graph on up to 7") {
  std::vector<Goal> goals;
  for (Vertex order = 0; order <= 5; ++order) {
    for (const Graph& pattern : all_graphs(order)) goals.push_back(exact_goal(pattern));
  }
  EngineBench bench(goals, every_path());
  for (Vertex order = 0; order <= 7; ++order) {
    for (const Graph& host : all_graphs(order)) bench.check(host, order <= 5);
  }
  require_both_answers(bench.yes_count, bench.no_count);
}

TEST_CASE("random patterns on up to 9 vertices, on every path") {
  check_random_instances(1, 120, every_path(), 15, 9, false);
}

TEST_CASE("copies are the brute force's, on every path") {
  check_random_instances(2, 60, every_path(), 13, 7, true);
}

TEST_CASE("no rule changes an answer") {
  check_random_instances(3, 60, every_rule(), 26, 5, false);
  check_random_instances(4, 30, every_rule(), 14, 7, true);
}

TEST_CASE("every family in every mode") {
  std::vector<Goal> goals;
  for (const Kind family : {Kind::any, Kind::connected, Kind::total, Kind::paired, Kind::tree}) {
    for (unsigned order = 1; order <= 7; ++order) {
      goals.push_back(family_goal(family, order));
      goals.push_back(family_goal(family, order, false, true));
      goals.push_back(family_goal(family, order, true, false));
    }
  }
  Random random(5);
  for (const auto& settings : {every_path(), every_rule()}) {
    EngineBench bench(goals, settings);
    for (int round = 0; round < 40; ++round) {
      const bool with_copies = round % 4 == 0;
      const Vertex order = random.between(6, with_copies ? 10 : 14);
      bench.check(round % 3 == 0 ? random_graph(random, order, 0.22) : varied_host(random, order),
                  with_copies);
    }
    require_both_answers(bench.yes_count, bench.no_count);
  }
}

TEST_CASE("patterns as large as the largest tiny graph, and more of them than there are tables") {
  Random random(6);
  std::vector<Graph> hosts;
  std::vector<Goal> goals;
  for (Vertex order = 5; order <= 12; ++order) {
    hosts.push_back(random_graph(random, order, 0.5));
    for (Vertex size = 1; size <= order; ++size) {
      goals.push_back(exact_goal(piece_of(random, hosts.back(), size)));
    }
  }
  hosts.push_back(random_graph(random, 12, 0.5));
  EngineBench bench(goals, {{"default", {}}});
  for (const Graph& host : hosts) bench.check(host, true);
  require_both_answers(bench.yes_count, bench.no_count);
}

TEST_CASE("a stream of tiny graphs that differ by one edge") {
  Random random(7);
  EngineBench bench(
      {named_goal("P5"), named_goal("bull"), named_goal("any:2"), named_goal("C5", false)},
      {{"default", {}}});
  for (const Vertex order : {7, 12, 11}) {
    std::vector<Edge> edges;
    // The longest stream outlasts the stage in which tables are filled entry by entry.
    for (int step = 0; step < (order == 7 ? 9000 : 300); ++step) {
      const Vertex v = random.between(1, order - 1);
      const Edge edge{random.between(0, v - 1), v};
      if (std::erase(edges, edge) == 0) edges.push_back(edge);
      bench.check({order, edges}, false);
    }
  }
  require_both_answers(bench.yes_count, bench.no_count);
}

TEST_CASE("listing stops when the visitor says so") {
  const std::vector goals{named_goal("K2", false)};
  const Graph host = circulant(9, {1, 2});
  for (const Setting& setting : every_path()) {
    const auto engine = make_fixed_size_search(goals, setting.tuning);
    engine->load(GraphView(host));
    int visits = 0;
    CHECK_EQ(engine->list_copies(0, {}, [&](auto /*copy*/) { return ++visits < 3; }), Answer::yes);
    CHECK_EQ(visits, 3);
  }
}

}  // namespace
}  // namespace dompat::testing
