#include <pthread.h>

#include <atomic>
#include <numeric>

#include "methods/problem/augment.hpp"
#include "ways.hpp"

namespace dompat::testing {
namespace {

/// Pairing it greedily in the order of its numbers leaves one augmenting path through everything.
/// The chords nest as many blossoms.
Graph awkward_path(Vertex order, bool has_chords) {
  std::vector<Edge> edges{{0, order - 2}, {order - 3, order - 1}};
  for (Vertex v = 0; v < order - 3; ++v) {
    edges.push_back({v, v + 1});
    if (has_chords && v % 2 == 1 && v + 2 < order - 2) edges.push_back({v, v + 2});
  }
  return {order, std::move(edges)};
}

/// Pairs up the edges that come first in a random order.
std::vector<Vertex> random_matching(Random& random, const Graph& graph) {
  std::vector<Vertex> pairs;
  std::vector<bool> taken(graph.order());
  for (const Vertex i : random.permutation(static_cast<Vertex>(graph.edges().size()))) {
    const auto [u, v] = graph.edges()[i];
    if (taken[u] || taken[v]) continue;
    taken[u] = taken[v] = true;
    pairs.insert(pairs.end(), {u, v});
  }
  return pairs;
}

/// Grows the matching as far as it goes, and returns the work.
std::uint64_t grow_and_check(const Graph& graph, std::vector<Vertex>& pairs) {
  const Adjacency lists((GraphView(graph)));
  const std::vector<Vertex> before = pairs;
  const Deadline never;
  methods::Meter meter(never);
  methods::augment(lists, pairs, graph.order(), meter);
  std::vector<int> uses(graph.order());
  bool is_valid = true;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    is_valid = is_valid && lists.adjacent(pairs[i], pairs[i ^ 1U]) && ++uses[pairs[i]] == 1;
  }
  CHECK(is_valid);
  CHECK(std::ranges::all_of(before, [&](Vertex v) { return uses[v] == 1; }));
  return meter.work();
}

TEST_CASE("a matching grows to a largest one, and keeps its vertices") {
  Random random(30);
  for (unsigned round = 0; round < 3000; ++round) {
    const Vertex order = random.between(2, 16);
    const Graph graph = random_graph(random, order, (1.5 + 2 * random.fraction()) / order);
    INFO(graph6_of(graph));
    std::vector<Vertex> pairs = random_matching(random, graph);
    grow_and_check(graph, pairs);
    const auto size = static_cast<unsigned>(pairs.size());
    CHECK_FALSE(has_match(graph, family_goal(Kind::paired, size + 2, /*dominating=*/false)));
    const Deadline never;
    methods::Meter meter(never);
    CHECK(2 * methods::matching_number(Adjacency(GraphView(graph)), meter) == size);
  }
}

TEST_CASE("a hidden perfect matching is found with nearly linear work") {
  constexpr Vertex order = 40'000;
  Random random(31);
  std::vector<Edge> planted;
  for (Vertex v = 0; v < order; ++v) {
    planted.insert(planted.end(), {{v, v ^ 1U}, {v, random.between(0, order - 1)}});
  }
  for (const Graph& graph : {awkward_path(order, false), awkward_path(order, true), grid(200, 200),
                             circulant(order, {1, 2}), Graph(order, planted)}) {
    std::vector<Vertex> pairs = random_matching(random, graph);
    CHECK(grow_and_check(graph, pairs) < 2000 * (order + graph.edges().size()));
    CHECK(pairs.size() == order);
  }
}

void run_on_small_stack(void (*work)()) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, std::size_t{512} << 10U);
  pthread_t thread{};
  const auto call = [](void* function) -> void* {
    (*static_cast<void (**)()>(function))();
    return nullptr;
  };
  REQUIRE(pthread_create(&thread, &attributes, call, static_cast<void*>(&work)) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

TEST_CASE("long paths need no deep stack") {
  run_on_small_stack([] {
    constexpr Vertex order = 30'000;
    for (const bool has_chords : {false, true}) {
      const Graph host = awkward_path(order, has_chords);
      std::vector<Vertex> pairs(order - 2);
      std::iota(pairs.begin(), pairs.end(), 0);
      CHECK(grow_and_check(host, pairs) < 200 * std::uint64_t{order});
      CHECK(pairs.size() == order);
      CHECK(Asker("paired:30000", {}).order_in(host) == order);
    }
    CHECK(CopyAsker("any:1..", by_tables(&Switches::elimination))
              .list(awkward_path(order, false), order / 3)
              .size() == 1);
  });
}

TEST_CASE("growth and the checker obey a cancellation") {
  const Graph host = awkward_path(100'000, true);
  const std::atomic<bool> cancelled = true;
  const Deadline deadline{.cancelled = &cancelled};
  methods::Meter meter(deadline);
  CHECK_THROWS_AS(methods::matching_number(Adjacency(GraphView(host)), meter), methods::OutOfTime);

  const Asker asker("paired:100000", {});
  Witness everyone(host.order());
  std::iota(everyone.begin(), everyone.end(), 0);
  CHECK_FALSE(Checker().require_within(GraphView(host), asker.question, 0, everyone, deadline));
  CHECK(Checker().require_within(GraphView(host), asker.question, 0, everyone, {}));
}

}  // namespace
}  // namespace dompat::testing
