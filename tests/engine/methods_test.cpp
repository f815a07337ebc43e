// Each method and each argument, alone, against the brute force.
#include <doctest/doctest.h>

#include <algorithm>

#include "asking.hpp"
#include "brute_force.hpp"
#include "methods/backtrack/copies.hpp"
#include "oracle.hpp"

namespace dompat::testing {
namespace {

std::vector<bool Switches::*> complete_methods() {
  std::vector methods{&Switches::deepening, &Switches::elimination, &Switches::sweep};
#ifdef DOMPAT_HAS_CADICAL
  methods.push_back(&Switches::clauses);
#endif
  return methods;
}

TEST_CASE("each complete method is right alone, with no argument and with all") {
  std::uint64_t seed = 0;
  for (const auto method : complete_methods()) {
    INFO("seed ", seed);
    Switches bare = nothing();
    bare.*method = true;
    compare_with_brute_force(bare, ++seed, 30);
    compare_with_brute_force(only(method), ++seed, 70);
  }
}

TEST_CASE("the linear programme is right where it applies, with and without orbits") {
  Random random(15);
  for (unsigned trial = 0; trial < 150 * rounds; ++trial) {
    const Vertex order = random.between(8, 18);
    const Graph host =
        trial % 2 == 0 ? vertex_transitive_graph(random, order, 0.25) : varied_host(random, 14);
    Switches switches = trial % 3 == 0 ? nothing() : only(&Switches::linear);
    switches.linear = true;
    switches.orbits = trial % 5 != 0;
    for (const char* range : {"any:1..", "I1..", "total:2..", "M1.."}) {
      Asker asker(range, switches);
      INFO(range, " in ", graph6_of(host));
      const auto first = std::ranges::find_if(asker.goals, [&](const Goal& goal) {
        return goal.target.order() <= host.order() && has_match(host, goal);
      });
      REQUIRE(asker.order_in(host) == (first == asker.goals.end() ? -1L : first->target.order()));
    }
  }
}

TEST_CASE("the linear programme and the sweep agree on symmetric graphs") {
  Random random(16);
  for (unsigned trial = 0; trial < 8 * rounds; ++trial) {
    const Vertex order = 2 * random.between(13, 20);
    const Graph host =
        shuffled(random, circulant(order, {random.between(1, 5), trial % 2 == 0 ? order / 2 : 3}));
    for (const char* range : {"any:1..", "I1..", "total:2..", "M1.."}) {
      INFO(range, " in ", graph6_of(host));
      REQUIRE(Asker(range, only(&Switches::linear)).order_in(host) ==
              Asker(range, only(&Switches::sweep)).order_in(host));
    }
  }
}

TEST_CASE("averaging is right in vertex-transitive graphs") {
  Random random(17);
  Switches bare = nothing();
  bare.averaging = true;
  const auto transitive = [](Random& source, Vertex max_order) {
    return vertex_transitive_graph(source, source.between(3, max_order), 0.3);
  };
  compare_with_brute_force(bare, 18, 20, {}, transitive);
  bare.prices = bare.dominance = true;
  compare_with_brute_force(bare, 19, 40, {}, transitive);

  // Here the quota holds for more than a few steps.
  for (unsigned trial = 0; trial < 6 * rounds; ++trial) {
    const Vertex order = 2 * random.between(11, 16);
    const Graph host =
        shuffled(random, circulant(order, {1, trial % 2 == 0 ? order / 2 : random.between(2, 5)}));
    for (const char* range :
         {"any:1..", "I1..", "total:2..", "M1..", "connected:1..", "tree:1..", "P1..", "C3.."}) {
      INFO(range, " in ", graph6_of(host));
      REQUIRE(Asker(range, bare).order_in(host) ==
              Asker(range, only(&Switches::deepening)).order_in(host));
    }
  }
}

TEST_CASE("tables are right when a few states make a slice") {
  std::uint64_t seed = 21;
  for (const auto method : {&Switches::sweep, &Switches::elimination}) {
    Switches switches = only(method);
    switches.first_turn = 100;
    compare_with_brute_force(switches, ++seed, 30);
  }
}

TEST_CASE("backtracking is right at every size") {
  Switches switches = nothing();
  switches.deepening = true;
  switches.max_searched_order = 0;
  compare_with_brute_force(switches, 20, 60);
}

TEST_CASE("each argument and each heuristic is right alone") {
  std::uint64_t seed = 30;
  for (const auto one :
       {&Switches::components, &Switches::counting_bound, &Switches::forced_vertices,
        &Switches::useless_vertices, &Switches::cover_rules, &Switches::prices,
        &Switches::suffix_bounds, &Switches::greedy, &Switches::annealing, &Switches::rotation,
        &Switches::first_look, &Switches::halves, &Switches::dominance, &Switches::parity,
        &Switches::link_rules}) {
    INFO("seed ", seed);
    Switches switches = nothing();
    switches.sweep = switches.*one = true;
    compare_with_brute_force(switches, ++seed, 25);
  }
}

TEST_CASE("the methods are right together, also when most run out of memory") {
  Switches switches;
  switches.first_look = false;
  switches.first_turn = 200;
  compare_with_brute_force(switches, 50, 60);
  switches.memory_bytes = 20'000;
  compare_with_brute_force(switches, 51, 30);
}

TEST_CASE("the methods agree on graphs too large for the brute force") {
  Random random(60);
  for (unsigned trial = 0; trial < 5 * rounds; ++trial) {
    const Vertex order = random.between(18, 30);
    const Graph host = trial % 2 == 0
                           ? sparse_graph(random, order, order / 2)
                           : shuffled(random, circulant(order, {1, random.between(2, 3)}));
    for (const char* kind : {"any:", "I", "total:", "M", "connected:", "tree:", "P", "C"}) {
      const std::string range = varied_range(random, kind, order);
      const bool induced = random.chance(0.75);
      INFO(range, " in ", graph6_of(host), " induced ", induced);
      const long expected = Asker(range, {}, true, induced).order_in(host);
      for (const auto method : complete_methods()) {
        if (method == &Switches::deepening && !induced) continue;  // It would take minutes.
        REQUIRE(Asker(range, only(method), true, induced).order_in(host) == expected);
      }
    }
  }
}

Graph listed_graph(const SmallGraph& graph) {
  std::vector<Edge> edges;
  for (Vertex pair = 0; pair < graph.order * graph.order; ++pair) {
    const Edge edge{pair / graph.order, pair % graph.order};
    if (graph.adjacent(edge.u, edge.v)) edges.push_back(edge);
  }
  return {graph.order, std::move(edges)};
}

TEST_CASE("backtracking finds a given graph, and lists each of its copies once") {
  Random random(70);
  const Deadline never;
  const std::vector<std::string> names{"2P3",     "K1,3",     "2K2+K1",      "K2,2",  "C5",
                                       "K4",      "2K3",      "S1,1,2",      "I3",    "any:4",
                                       "total:4", "paired:4", "connected:5", "tree:5"};
  std::size_t copies = 0;
  for (unsigned trial = 0; trial < 600 * rounds; ++trial) {
    const Graph host = varied_host(random, 10);
    const methods::Placement placement{random.chance(0.6), random.chance(0.6)};
    const Goal goal =
        trial % 3 == 0
            ? exact_goal(random_graph(random, random.between(1, 6), random.fraction()),
                         placement.dominating, placement.induced)
            : named_goal(names[trial % names.size()], placement.dominating, placement.induced);
    INFO(describe(host, goal));
    std::vector<VertexSet> listed;
    const methods::SetVisitor keep = [&](std::span<const Vertex> copy) {
      REQUIRE(Checker().accepts(GraphView(host), goal, copy));
      std::ranges::sort(listed.emplace_back(copy.begin(), copy.end()));
      return true;
    };
    const Adjacency graph{GraphView(host)};
    methods::Meter meter(never);
    if (goal.target.kind == Kind::graph) {
      const Graph pattern = listed_graph(goal.target.graph);
      const Adjacency lists{GraphView(pattern)};
      Witness images;
      const Answer answer = methods::embed(lists, graph, placement, meter, images);
      REQUIRE((answer == Answer::yes) == has_match(host, goal));
      methods::visit_copies(lists, graph, placement, meter, keep);
    } else {
      const Kind kind = kind_in_host(parse_pattern(goal.target.name).kind, goal.induced);
      visit_family(kind, goal.target.order(), graph, goal.dominating, meter, keep);
    }
    std::sort(listed.begin(), listed.end());
    REQUIRE(listed == matching_sets(host, goal));
    copies += listed.size();
  }
  CHECK(copies > 1000);
}

}  // namespace
}  // namespace dompat::testing
