// The bitset search: each rule alone against the brute force, and wider hosts against the others.
#include <doctest/doctest.h>
#include <oneapi/tbb/task_arena.h>

#include "asking.hpp"
#include "brute_force.hpp"
#include "dompat/dompat.hpp"

namespace dompat::testing {
namespace {

constexpr std::array bitset_rules{
    &BitsetRules::gain_bound,  &BitsetRules::price_bound,       &BitsetRules::packing_bound,
    &BitsetRules::subsumption, &BitsetRules::required_vertices, &BitsetRules::cut_vertices,
    &BitsetRules::parity,      &BitsetRules::degrees,           &BitsetRules::room,
    &BitsetRules::reachability};

constexpr std::array searched_kinds{
    "any:", "I", "total:", "M", "paired:", "connected:", "tree:", "P", "C"};

/// The deepening is there for the questions that the bitset search does not take.
Switches bitset_alone() {
  Switches switches = nothing();
  switches.bitset_search = switches.first_look = switches.deepening = true;
  switches.max_plain_host = 0;
  switches.first_turn = 1'000'000'000;
  return switches;
}

Tuning with_rules(std::initializer_list<bool BitsetRules::*> rules) {
  Tuning tuning;
  for (const auto rule : bitset_rules) tuning.bitset.*rule = false;
  for (const auto rule : rules) tuning.bitset.*rule = true;
  return tuning;
}

TEST_CASE("the bitset search is right with no rule, with each alone, and with all") {
  std::uint64_t seed = 100;
  compare_with_brute_force(bitset_alone(), seed, 40, with_rules({}));
  for (const auto rule : bitset_rules) {
    INFO("seed ", seed + 1);
    // Prices refine the gain bound, and are not tried without it.
    compare_with_brute_force(bitset_alone(), ++seed, 40,
                             rule == &BitsetRules::price_bound
                                 ? with_rules({rule, &BitsetRules::gain_bound})
                                 : with_rules({rule}));
  }
  compare_with_brute_force(bitset_alone(), ++seed, 200);
}

TEST_CASE("each rule keeps the answers of the bare bitset search, in hosts deep enough for it") {
  Random random(120);
  for (unsigned trial = 0; trial < 30 * rounds; ++trial) {
    const Vertex order = random.between(14, 24);
    const Graph host = trial % 3 == 0   ? shuffled(random, nearly_cubic_graph(random, order))
                       : trial % 3 == 1 ? sparse_graph(random, order, random.between(2, order))
                                        : random_graph(random, order - 6, 0.3);
    for (const char* kind : searched_kinds) {
      const std::string range = varied_range(random, kind, host.order());
      const bool induced = random.chance(0.7);
      const bool dominating = random.chance(0.85);
      INFO(range, " in ", graph6_of(host), " dominating ", dominating, " induced ", induced);
      const auto order_with = [&](const Tuning& tuning) {
        return Asker(range, bitset_alone(), dominating, induced, tuning).order_in(host);
      };
      const long expected = order_with(with_rules({}));
      REQUIRE(order_with({}) == expected);
      const auto rule = bitset_rules[random.between(0, bitset_rules.size() - 1)];
      REQUIRE(order_with(with_rules({rule, &BitsetRules::gain_bound})) == expected);
    }
  }
}

/// A sparse graph of which some hubs dominate most, so that the search is short at any order.
Graph with_hubs(Random& random, Vertex order) {
  const Vertex core = random.between(8, 16);
  const Graph middle = sparse_graph(random, core, core);
  std::vector<Edge> edges(middle.edges().begin(), middle.edges().end());
  for (Vertex v = core; v < order; ++v) {
    for (unsigned link = random.between(2, 4); link > 0; --link)
      edges.push_back({random.between(0, core / 2), v});
  }
  return shuffled(random, Graph(order, std::move(edges)));
}

TEST_CASE("at every width the CPU levels find one witness, of the size that the others find") {
  Random random(130);
  Switches others;
  others.bitset_search = false;
  for (const Vertex order : {24, 25, 32, 33, 48, 49, 64, 65, 72, 73, 96, 97, 127}) {
    const Graph host = order % 2 == 0 ? with_hubs(random, order) : random_graph(random, order, 0.6);
    const PackedGraph packed(host);
    for (const char* range : {"any:1..", "I1..", "total:2..", "M1..", "paired:2..", "connected:1..",
                              "tree:1..", "P1..", "C3..", "P6../2"}) {
      INFO(range, " in ", graph6_of(host));
      Asker usual(range, bitset_alone());
      Asker portable(range, bitset_alone(), true, true, {.cpu = CpuLevel::portable});
      REQUIRE(usual.order_in(host) == Asker(range, others).order_in(host));
      portable.solver->load(packed.view());
      portable.solver->decide(packed.view(), portable.question, {}, &portable.witness);
      REQUIRE(portable.witness == usual.witness);
    }
  }
}

TEST_CASE("a single size has one answer, whichever search it is handed to") {
  Random random(131);
  for (unsigned trial = 0; trial < 24 * rounds; ++trial) {
    const Vertex order = trial % 3 == 0 ? random.between(58, 67) : random.between(13, 30);
    const Graph host = trial % 2 == 0 ? with_hubs(random, order + 4)
                                      : random_graph(random, order, order > 30 ? 0.4 : 0.25);
    const GraphView view(host);
    for (const std::string kind : searched_kinds) {
      const unsigned size = random.between(2, 5) * (kind == "M" ? 1 : 2);
      const std::string pattern = kind + std::to_string(size - (kind == "P" ? trial % 2 : 0));
      const bool dominating = random.chance(0.8);
      const bool induced = random.chance(0.8);
      INFO(pattern, " in ", graph6_of(host), " dominating ", dominating, " induced ", induced);
      Asker asker(pattern, {}, dominating, induced,
                  {.glance_work = std::uint64_t{200} * (trial % 4)});
      const bool has_match = asker.order_in(host) >= 0;
      const Answer expected = has_match ? Answer::yes : Answer::no;
      REQUIRE(asker.solver->has_match(view, asker.question, {}) == expected);
      REQUIRE(asker.solver->find(0, {}, nullptr) == expected);
    }
  }
}

TEST_CASE("a first look that skips hard sizes takes none of them for refuted") {
  Random random(132);
  Switches by_sizes;
  by_sizes.bitset_search = false;
  for (unsigned trial = 0; trial < 6 * rounds; ++trial) {
    const Graph host = random_graph(random, random.between(40, 60), 0.2);
    for (const char* range : {"any:1..", "I1..", "M1..", "tree:1..", "P1..", "C3.."}) {
      INFO(range, " in ", graph6_of(host));
      const long least = Asker(range, {}).order_in(host);
      REQUIRE(least > 0);
      Asker asker(range, by_sizes);
      REQUIRE(asker.order_in(host, Wanted::any, true, least) == least);
      REQUIRE(asker.order_in(host, Wanted::any, true, least - 1) == -1);
      REQUIRE(asker.order_in(host, Wanted::any, true, least + 4) >= least);
    }
  }
}

TEST_CASE("a descent that knows the host to be vertex-transitive is right") {
  Switches switches = nothing();
  switches.bitset_search = switches.deepening = switches.orbits = true;
  switches.first_turn = 1;
  compare_with_brute_force(switches, 135, 60, {}, [](Random& source, Vertex max_order) {
    return vertex_transitive_graph(source, source.between(3, max_order), 0.3);
  });

  // Here it is sure to last until it has found that out.
  switches.deepening = false;
  Random random(136);
  for (unsigned trial = 0; trial < 12 * rounds; ++trial) {
    const Vertex order = 2 * random.between(8, 15);
    const Graph host = shuffled(
        random, circulant(order, {random.between(1, 3), trial % 2 == 0 ? order / 2 : Vertex{5}}));
    for (const char* kind : searched_kinds) {
      const std::string range = varied_range(random, kind, order);
      const bool induced = random.chance(0.7);
      INFO(range, " in ", graph6_of(host), " induced ", induced);
      REQUIRE(Asker(range, switches, true, induced).order_in(host) ==
              Asker(range, bitset_alone(), true, induced).order_in(host));
    }
  }
}

TEST_CASE("the schedule goes on with the first look, wherever that stopped") {
  Switches switches = bitset_alone();
  std::uint64_t seed = 137;
  for (const std::uint64_t turn : {1, 20}) {
    switches.first_turn = turn;
    for (const auto argument : all_arguments) switches.*argument = turn > 1;
    compare_with_brute_force(switches, ++seed, 60);
  }
}

TEST_CASE("a descent in lanes has the size of a plain one, and one witness on any threads") {
  Random random(140);
  Switches in_lanes = nothing();
  in_lanes.bitset_search = true;
  in_lanes.first_turn = 5;
  for (unsigned trial = 0; trial < 6 * rounds; ++trial) {
    const Graph host = shuffled(random, nearly_cubic_graph(random, 2 * random.between(11, 17)));
    for (const char* kind : searched_kinds) {
      const std::string range = varied_range(random, kind, host.order());
      INFO(range, " in ", graph6_of(host));
      Asker alone(range, in_lanes);
      Asker shared(range, in_lanes);
      REQUIRE(alone.order_in(host) == Asker(range, bitset_alone()).order_in(host));
      tbb::task_arena(3).execute([&] { shared.order_in(host); });
      REQUIRE(shared.witness == alone.witness);
    }
  }
}

}  // namespace
}  // namespace dompat::testing
