#include <array>
#include <tuple>

#include "search/words/siblings.hpp"
#include "settings.hpp"

namespace dompat::testing {
namespace {

constexpr std::uint64_t endless = std::uint64_t{1} << 60U;

/// The word search answers everything itself, on each CPU level.
std::vector<Setting> words_alone() {
  std::vector<Setting> settings;
  for (const CpuLevel level : supported_cpu_levels()) {
    settings.push_back({std::string(name_of(level)),
                        {.cpu = level, .subset_scan = false, .dive = false, .word_work = endless}});
  }
  settings.push_back({"with dives", {.subset_scan = false, .word_work = endless}});
  return settings;
}

Graph with_last_vertex(Random& random, const Graph& parent, double density) {
  std::vector<Edge> edges(parent.edges().begin(), parent.edges().end());
  for (Vertex v = 0; v < parent.order(); ++v) {
    if (random.chance(density)) edges.push_back({v, parent.order()});
  }
  return {parent.order() + 1, edges};
}

std::vector<Goal> mixed_goals(Random& random, unsigned max_order) {
  std::vector<Goal> goals;
  for (unsigned order = 1; order <= max_order; ++order) {
    for (const bool dominating : {true, false}) {
      goals.push_back(
          exact_goal(random_graph(random, order, 0.5), dominating, random.chance(0.75)));
    }
    const auto family = static_cast<Kind>(random.between(1, 5));
    goals.push_back(family_goal(family, order, random.chance(0.8), random.chance(0.8)));
  }
  return goals;
}

TEST_CASE("words: answers and counts are the brute force's at every order") {
  Random random(31);
  unsigned yes_count = 0;
  unsigned no_count = 0;
  for (Vertex order = 13; order <= 64; ++order) {
    EngineBench bench(mixed_goals(random, order <= 18 ? 6 : order <= 33 ? 4 : 3), words_alone());
    bench.check(random_graph(random, order, 0.3 + 0.5 * random.fraction()), order % 16 <= 1);
    bench.check(random_graph(random, order, 0.2 + 0.4 * random.fraction()), false);
    yes_count += bench.yes_count;
    no_count += bench.no_count;
  }
  CHECK_GT(yes_count, 200);
  CHECK_GT(no_count, 200);
}

TEST_CASE("words: the bounds keep every match in sparse graphs") {
  Random random(32);
  std::vector<Goal> goals;
  for (const char* name :
       {"M3", "I5", "P3+K2+K1", "claw+2K1", "P4+2K1", "any:3", "any:4", "total:6"})
    goals.push_back(named_goal(name));
  EngineBench bench(goals, words_alone());
  for (Vertex order = 12; order <= 18; order += 2) {
    for (Vertex jump = 1; jump < order / 2; jump += 2)
      bench.check(shuffled(random, circulant(order, {jump, order / 2})), true);
  }
  CHECK_GT(bench.yes_count, 20);
  CHECK_GT(bench.no_count, 20);
}

TEST_CASE("words: siblings get the brute force's answers, however soon their parent is studied") {
  Random random(33);
  const std::vector<Setting> settings{
      {"default", {}},
      {"at once", {.subset_scan = false, .family_work = 0}},
      {"never", {.subset_scan = false, .family_work = endless}},
      {"strangers", {.subset_scan = false, .siblings = false}},
      {"tiny graphs", {.min_sibling_order = 2}},
      {"giving up", {.subset_scan = false, .family_work = 0, .word_work = 10}}};
  unsigned yes_count = 0;
  unsigned no_count = 0;
  for (Vertex order = 2; order <= 33; ++order) {
    EngineBench bench(mixed_goals(random, order <= 13 ? 6 : order <= 20 ? 4 : 3), settings);
    bench.always_packed = true;
    Graph parent = random_graph(random, order - 1, 0.25 + 0.5 * random.fraction());
    for (int family = 0; family < 3; ++family) {
      for (int child = 0; child < 20; ++child)
        bench.check(with_last_vertex(random, parent, random.fraction()), false);
      // The next parent differs in the one pair that lies next to the last vertex's in a record.
      std::vector<Edge> edges(parent.edges().begin(), parent.edges().end());
      const Edge last{order - 3, order - 2};
      if (order >= 3 && std::erase(edges, last) == 0) edges.push_back(last);
      parent = family == 0 ? Graph(order - 1, edges) : random_graph(random, order - 1, 0.4);
    }
    yes_count += bench.yes_count;
    no_count += bench.no_count;
  }
  CHECK_GT(yes_count, 5000);
  CHECK_GT(no_count, 5000);
}

TEST_CASE("words: every bit of a record belongs to the parent or to the last row") {
  for (Vertex order = 2; order <= search::Siblings::max_order; ++order) {
    const PackedGraph empty(Graph(order, {}));
    for (Vertex v = 1; v < order; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        const PackedGraph one_edge(Graph(order, {{u, v}}));
        search::Siblings siblings;
        siblings.load(empty.view());
        siblings.load(one_edge.view());
        REQUIRE_EQ(siblings.has_elders(), v == order - 1);
        REQUIRE_EQ(siblings.last_row(), v == order - 1 ? siblings.as_row(bit(u)) : 0);
      }
    }
  }
}

TEST_CASE("words: witness and work depend on neither the CPU level nor earlier graphs") {
  Random random(34);
  const std::vector goals{named_goal("M3"), named_goal("P5"), named_goal("connected:4")};
  std::vector<std::unique_ptr<search::FixedSizeSearch>> veterans;
  for (const CpuLevel level : supported_cpu_levels())
    veterans.push_back(std::make_unique<search::FixedSizeSearch>(goals, Tuning{.cpu = level}));
  const auto outcome = [](search::FixedSizeSearch& engine, GraphView host, std::size_t goal) {
    engine.load(host);
    engine.find(goal, {}, nullptr);
    std::array<Witness, 2> witnesses;
    std::uint64_t budget = 1'000'000;
    const Answer answer = engine.find_within(goal, budget, {}, witnesses.data());
    engine.find(goal, {}, &witnesses[1]);
    return std::tuple(answer, witnesses, budget);
  };
  for (const Vertex order : {13, 16, 17, 32, 33, 64}) {
    const Graph parent = random_graph(random, order - 1, 0.35);
    for (std::size_t child = 0; child < 30; ++child) {
      const Graph host = with_last_vertex(random, parent, 0.4);
      const PackedGraph packed(host);
      search::FixedSizeSearch novice(goals, {});
      const auto expected = outcome(novice, GraphView(host), child % 3);
      for (const auto& veteran : veterans)
        REQUIRE(outcome(*veteran, packed.view(), child % 3) == expected);
    }
  }
}

}  // namespace
}  // namespace dompat::testing
