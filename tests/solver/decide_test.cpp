#include "solver/solver.hpp"

#include <doctest/doctest.h>

#include <string>
#include <utility>

#include "instances.hpp"
#include "pattern/parse.hpp"

namespace dompat::testing {
namespace {

/// Goal i gets the answer that letter i of a script names, and no when the script has ended.
class ScriptedSolver : public Solver {
 public:
  explicit ScriptedSolver(std::string script) : script_(std::move(script)) {}

  void load(const GraphView& /*graph*/) override {}

  Answer find(std::size_t goal, const Deadline& /*deadline*/, Witness* /*witness*/) override {
    if (goal >= script_.size() || script_[goal] == 'n') return Answer::no;
    return script_[goal] == 'y' ? Answer::yes : Answer::undecided;
  }

 private:
  std::string script_;
};

std::string outcome(const TargetList& pattern, const Graph& host, const std::string& script,
                    Wanted wanted = Wanted::first, bool dominating = true, bool induced = true) {
  std::vector<Goal> goals(1);
  const Question question = add_goals(pattern, dominating, induced, goals);
  ScriptedSolver solver("y" + script);
  const Decision decision =
      solver.decide(GraphView(host), question.asking_for(wanted), {}, nullptr);
  if (decision.answer == Answer::yes) return pattern.targets[decision.target].name;
  if (decision.answer == Answer::no) return "no";
  return decision.past_size_limit ? "size" : "time";
}

std::string after_all_fail(std::string_view pattern, const Graph& host, bool dominating = true,
                           bool induced = true) {
  return outcome(parse_pattern(pattern), host, "", Wanted::first, dominating, induced);
}

Graph with_isolated_vertex(const Graph& graph) {
  return {graph.order() + 1, {graph.edges().begin(), graph.edges().end()}};
}

TEST_CASE("no minimum is reported past an undecided size") {
  const TargetList cliques = parse_pattern("K1..3");
  const Graph host(5, {});
  CHECK(outcome(cliques, host, "nyy") == "K2");
  CHECK(outcome(cliques, host, "nnn") == "no");
  CHECK(outcome(cliques, host, "n?y") == "time");
  CHECK(outcome(cliques, host, "n?y", Wanted::any) == "K3");
  CHECK(outcome(cliques, host, "?nn", Wanted::any) == "time");
}

TEST_CASE("targets larger than the host are skipped") {
  CHECK(outcome(parse_pattern("K1..3"), Graph(2, {}), "nny") == "no");
  const TargetList mixed = pattern_from_graphs("@f", {{"big", Graph(3, {})}, {"small", Graph()}});
  CHECK(outcome(mixed, Graph(2, {}), "yy") == "small");
}

TEST_CASE("an open range is undecided wherever a larger member matches") {
  Random random(7);
  const Graph complete = random_graph(random, 65, 1);
  const Graph ring = circulant(200, {1});
  CHECK(after_all_fail("K1..", complete) == "size");
  CHECK(after_all_fail("C3..", complete, true, false) == "size");
  CHECK(after_all_fail("I1..", Graph(65, {})) == "size");
  CHECK(after_all_fail("M1..", circulant(66, {33})) == "size");
  CHECK(after_all_fail("paired:2..", circulant(66, {33})) == "size");
  CHECK(after_all_fail("C4..", with_isolated_vertex(circulant(65, {1})), false) == "size");
  CHECK(after_all_fail("K0..+K64", with_isolated_vertex(random_graph(random, 64, 1))) == "size");
  for (const char* pattern :
       {"P1..", "C3..", "any:1..", "connected:1..", "total:2..", "tree:1.."}) {
    CHECK(after_all_fail(pattern, ring) == "size");
  }
  CHECK(outcome(parse_pattern("P1.."), ring, "?", Wanted::any) == "time");
}

TEST_CASE("an open range is refused where no larger member can match") {
  Random random(8);
  const Graph two_rings = circulant(200, {2});
  CHECK(after_all_fail("any:1..64", two_rings) == "no");
  CHECK(after_all_fail("any:1..", Graph(64, {})) == "no");
  CHECK(after_all_fail("M1..", circulant(65, {1})) == "no");
  CHECK(after_all_fail("P1..", two_rings, false) == "no");
  for (const char* pattern : {"K1..", "P1..", "C3..", "K1,3..", "connected:1..", "tree:1.."}) {
    CHECK(after_all_fail(pattern, two_rings) == "no");
  }
  for (const char* pattern : {"M1..", "total:2..", "paired:2.."}) {
    CHECK(after_all_fail(pattern, with_isolated_vertex(two_rings)) == "no");
  }
  CHECK(after_all_fail("K1..", random_graph(random, 200, 0.5)) == "no");
  CHECK(after_all_fail("C3..", random_graph(random, 100, 0.7)) == "no");

  std::vector<Edge> path;
  for (Vertex v = 1; v < 200; ++v) path.push_back({v - 1, v});
  CHECK(after_all_fail("C3..", Graph(200, path), false) == "no");
}

}  // namespace
}  // namespace dompat::testing
