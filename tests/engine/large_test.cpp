// Patterns beyond 64 vertices, against known values.
#include <doctest/doctest.h>

#include <atomic>

#include "asking.hpp"
#include "pattern/expression.hpp"

namespace dompat::testing {
namespace {

Graph graph_named(std::string_view text) {
  Random random(1);
  return shuffled(random, build(parse_expression(text).term));
}

long smallest(std::string_view pattern, const Graph& host, bool dominating = true,
              bool induced = true) {
  return Asker(pattern, {}, dominating, induced).order_in(host);
}

std::size_t copies_of(std::string_view pattern, const Graph& host) {
  Asker asker(pattern, {});
  std::size_t count = 0;
  asker.solver->list_member(
      GraphView(host), asker.question, 0, /*minimal=*/false, {}, [&](std::span<const Vertex> copy) {
        CHECK(Checker().fault(GraphView(host), asker.question, 0, copy) == "");
        return ++count > 0;
      });
  return count;
}

TEST_CASE("long paths and cycles have their known minima") {
  for (const bool closed : {false, true}) {
    const Graph host = graph_named(closed ? "C1202" : "P1202");
    CHECK(smallest("any:1..", host) == 401);
    CHECK(smallest("I1..", host) == 401);
    CHECK(smallest("total:2..", host) == 602);
    CHECK(smallest("paired:2..", host) == 602);
    CHECK(smallest("M1..", host) == 602);
    for (const char* pattern : {"connected:1..", "tree:1..", "P1.."})
      CHECK(smallest(pattern, host) == 1200);
    CHECK(smallest("C3..", host) == (closed ? 1202 : -1));
    CHECK(smallest("C3..", host, true, false) == (closed ? 1202 : -1));
  }
}

TEST_CASE("a single large size is answered for itself") {
  const Graph ring = graph_named("C300");
  for (const char* pattern :
       {"P298", "P299", "C300", "M75", "M100", "I150", "any:100", "any:300", "paired:300"}) {
    INFO(pattern);
    CHECK(smallest(pattern, ring) > 0);
  }
  for (const char* pattern :
       {"P297", "P300", "C299", "M74", "M101", "I151", "any:99", "any:301", "K1,100"}) {
    INFO(pattern);
    CHECK(smallest(pattern, ring) == -1);
  }
  CHECK(smallest("P300", ring, true, false) == 300);
  CHECK(smallest("paired:70", graph_named("K34,80")) == -1);
  CHECK(smallest("P100", ring, false) == 100);
  CHECK(smallest("even-hole", ring, false) == 300);
  CHECK(smallest("odd-hole", ring, false) == -1);
}

TEST_CASE("large patterns of no special kind are found") {
  for (const char* name : {"K70", "K1,100", "W80", "Q7", "co-C71", "S30,30,30", "30P3", "K40,40"}) {
    INFO(name);
    const Graph host = graph_named(name);
    CHECK(smallest(name, host) == host.order());
  }
  CHECK(smallest("K70..", graph_named("K80")) == 70);
  CHECK(smallest("K1,70..", graph_named("K1,69+K1")) == -1);
  CHECK(smallest("co-C65../2", graph_named("co-C67"), false) == 67);
}

TEST_CASE("large copies are listed once each") {
  CHECK(copies_of("P98", graph_named("C100")) == 100);
  CHECK(copies_of("any:70", graph_named("C210")) == 3);
  CHECK(copies_of("connected:99", graph_named("C100")) == 100);
  CHECK(copies_of("K69", graph_named("K70")) == 70);
}

TEST_CASE("grids have their published domination numbers") {
  CHECK(smallest("any:1..", grid(10, 10)) == 24);
  CHECK(smallest("total:2..", grid(9, 9)) == 25);
  CHECK(smallest("connected:1..", grid(7, 7)) == 20);
  CHECK(smallest("any:1..", grid(400, 3)) == 301);
  CHECK(smallest("any:1..", side_by_side(grid(400, 3), grid(10, 10))) == 325);
}

TEST_CASE("a sweep finds its match again when it cannot keep the whole way there") {
  Switches switches = only(&Switches::sweep);
  switches.memory_bytes = 400'000;
  CHECK(Asker("any:1..", switches).order_in(grid(1000, 3)) == 751);
}

TEST_CASE("a witness does not depend on the CPU level, or on earlier graphs") {
  Random random(3);
  for (const char* pattern : {"any:1..", "P1..", "tree:1..", "M1.."}) {
    Asker used(pattern, {});
    for (unsigned trial = 0; trial < 6; ++trial) {
      const Graph host = sparse_graph(random, 50, 40);
      const Wanted wanted = trial % 2 == 0 ? Wanted::first : Wanted::any;
      Asker fresh(pattern, {}, true, true, {.cpu = CpuLevel::portable});
      const long order = fresh.order_in(host, wanted);
      CHECK(used.order_in(host, wanted) == order);
      if (order > 0) CHECK(used.witness == fresh.witness);
    }
  }
}

TEST_CASE("every method stops at a cancellation, with the bounds that were reached") {
  const Graph host = grid(25, 25);
  const std::atomic<bool> cancelled = true;
  for (const auto method : {&Switches::deepening, &Switches::elimination, &Switches::sweep,
                            &Switches::clauses, &Switches::linear, &Switches::annealing}) {
    Switches switches = only(method);
    switches.greedy = switches.deepening = true;
    Asker asker("any:1..", switches);
    asker.solver->load(GraphView(host));
    const Decision decision =
        asker.solver->decide(GraphView(host), asker.question, {.cancelled = &cancelled}, nullptr);
    CHECK(decision.answer == Answer::undecided);
    // The minimum is 141, and the counting bound 125.
    CHECK(decision.at_least >= 125);
    CHECK(decision.at_least <= 141);
    CHECK(decision.at_most >= 141);
  }
}

}  // namespace
}  // namespace dompat::testing
