#include "pattern/parse.hpp"

#include <doctest/doctest.h>

#include <string>
#include <utility>

#include "instances.hpp"
#include "oracle.hpp"

namespace dompat::testing {
namespace {

using Rows = std::initializer_list<std::pair<const char*, const char*>>;

/// "ORDER: u-v u-v ..."
std::string drawing(std::string_view pattern) {
  const SmallGraph graph = parse_pattern(pattern).targets.at(0).graph;
  std::string text = std::to_string(graph.order) + ":";
  for (unsigned u = 0; u < graph.order; ++u) {
    for (unsigned v = u; v < max_pattern_order; ++v) {
      if (graph.adjacent(u, v)) text += " " + std::to_string(u) + "-" + std::to_string(v);
    }
  }
  return text;
}

std::string members(std::string_view pattern) {
  std::string text;
  for (const Target& target : parse_pattern(pattern).targets) {
    text += (text.empty() ? "" : " ") + target.name + "/" + std::to_string(target.order());
  }
  return text;
}

std::string refusal(std::string_view pattern) {
  try {
    parse_pattern(pattern);
  } catch (const UsageError& error) {
    return error.what();
  }
  return "accepted";
}

TEST_CASE("single patterns have their natural numbering") {
  for (const auto& row : Rows{{"P4", "4: 0-1 1-2 2-3"},
                              {"c4", "4: 0-1 0-3 1-2 2-3"},
                              {"K3", "3: 0-1 0-2 1-2"},
                              {"I3", "3:"},
                              {"3K1", "3:"},
                              {"M2", "4: 0-1 2-3"},
                              {"2k2", "4: 0-1 2-3"},
                              {"K1,1,2", "4: 0-1 0-2 0-3 1-2 1-3"},
                              {"CLAW", "4: 0-1 0-2 0-3"},
                              {"P3 + K2", "5: 0-1 1-2 3-4"},
                              {"K1+2P3", "7: 1-2 2-3 4-5 5-6"},
                              {"Co-P4", "4: 0-2 0-3 1-3"},
                              {"co-2K2", "4: 0-2 0-3 1-2 1-3"},
                              {"co-(K2+K1)", "3: 0-2 1-2"},
                              {"(co-K2)+K2", "4: 2-3"},
                              {"G6:Cw", "4: 0-1 0-2 1-2"},
                              {"g6::Cf+K2", "6: 0-1 4-5"},
                              {"edges:0-1,2-1,1-0+K1", "4: 0-1 1-2"},
                              {"edges:1-70, 70-5", "3: 0-2 1-2"},
                              {"W3", "4: 0-1 0-2 0-3 1-2 1-3 2-3"},
                              {"w4", "5: 0-1 0-3 0-4 1-2 1-4 2-3 2-4 3-4"},
                              {"S1,2,3", "7: 0-1 0-2 0-4 2-3 4-5 5-6"},
                              {"Q2", "4: 0-1 0-2 1-3 2-3"},
                              {"Q0", "1:"},
                              {"K0", "0:"},
                              {"g6:?", "0:"},
                              {"999999999K0", "0:"},
                              {"K0+I64+K0", "64:"}}) {
    INFO(std::string(row.first));
    CHECK(drawing(row.first) == row.second);
    const TargetList list = parse_pattern(row.first);
    CHECK(list.targets.size() == 1);
    CHECK(list.name == row.first);
    CHECK(list.targets[0].name == row.first);
    CHECK_FALSE(list.has_sizes);
  }
}

TEST_CASE("named graphs are the graphs of those names") {
  for (const auto& row : Rows{{"paw", "co-(P3+K1)"},
                              {"diamond", "K1,1,2"},
                              {"bull", "g6:DyG"},
                              {"net", "edges:0-1,1-2,2-3,1-4,2-4,4-5"},
                              {"house", "co-P5"},
                              {"fork", "S1,1,2"},
                              {"chair", "fork"},
                              {"kite", "co-fork"},
                              {"dart", "co-(paw+K1)"},
                              {"butterfly", "co-(C4+K1)"},
                              {"bowtie", "butterfly"},
                              {"cricket", "co-(diamond+K1)"},
                              {"domino", "edges:0-1,1-2,3-4,4-5,0-3,1-4,2-5"},
                              {"W5", "co-(C5+K1)"},
                              {"gem", "co-(P4+K1)"},
                              {"petersen", "g6:IsP@OkWHG"}}) {
    INFO(std::string(row.first));
    const SmallGraph other = named_goal(row.second).target.graph;
    Random random(1);
    CHECK(named_goal(row.first).target.order() == other.order);
    CHECK(has_match(planted_match(random, other, other.order, 0).host, named_goal(row.first)));
  }
}

TEST_CASE("ranges and families list their members from the smallest") {
  for (const auto& row : Rows{{"k2..4", "K2/2 K3/3 K4/4"},
                              {"P3..9/3", "P3/3 P6/6 P9/9"},
                              {"co-C61../2", "co-C61/61 co-C63/63"},
                              {"paired:1..17/3", "paired:4/4 paired:10/10 paired:16/16"},
                              {"M31..", "M31/62 M32/64"},
                              {"K1,2..3", "K1,2/3 K1,3/4"},
                              {"CO-c63..", "co-C63/63 co-C64/64"},
                              {"1..2g6:Bw+k1", "1g6:Bw+K1/4 2g6:Bw+K1/7"},
                              {"ANY:3", "ANY:3/3"},
                              {"Tree:1..2", "tree:1/1 tree:2/2"},
                              {"total:1..3", "total:2/2 total:3/3"},
                              {"paired:1..5", "paired:2/2 paired:4/4"},
                              {"connected:63..", "connected:63/63 connected:64/64"}}) {
    CHECK(members(row.first) == row.second);
    CHECK(parse_pattern(row.first).has_sizes);
  }
  CHECK(parse_pattern("M2..3").targets[1].size == 3);
  CHECK(parse_pattern("paired:2..").targets[1].kind == Kind::paired);
  CHECK(parse_pattern("K1..64").next_order == 0);
  CHECK(parse_pattern("K1..").next_order == 65);
  CHECK(parse_pattern("M1..").next_order == 66);
  CHECK(parse_pattern("paired:2..").next_order == 66);
}

TEST_CASE("large members have names, sizes and orders, and are built when asked for") {
  const auto last_below = [](std::string_view text, std::uint64_t order) {
    const TargetList pattern = parse_pattern(text);
    const Member member{&pattern, members_below(pattern, order) - 1};
    if (!member.is_family()) {
      const Graph graph = build(member.term());
      CHECK(graph.order() == member.order());
      CHECK(graph.edges().size() == census_of(member.term()).edges);
    }
    return member.name() + "/" + std::to_string(member.size()) + "/" +
           std::to_string(member.order());
  };
  CHECK(last_below("p300", 1000) == "p300/0/300");
  CHECK(last_below("m1..", 202) == "M100/100/200");
  CHECK(last_below("odd-hole", 101) == "C99/99/99");
  CHECK(last_below("Even-Hole", 101) == "C100/100/100");
  CHECK(last_below("hole", 101) == "C100/100/100");
  CHECK(last_below("odd-antihole", 101) == "co-C99/99/99");
  CHECK(last_below("k1,3..", 200'000) == "K1,199998/199998/199999");
  CHECK(last_below("Q1..", 1000) == "Q9/9/512");
  CHECK(last_below("co-(W3..+2S1,30)", 200) == "co-(W134+2S1,30)/134/199");
  CHECK(last_below("any:1..70", 1000) == "any:70/70/70");
  CHECK(last_below("ANY:500", 1000) == "ANY:500/500/500");
  CHECK(last_below("paired:2..", 102) == "paired:100/100/100");
}

TEST_CASE("a pattern has a kind only if all its members do") {
  CHECK(parse_pattern("P1..").kind == Kind::path);
  CHECK(parse_pattern("odd-hole").kind == Kind::cycle);
  CHECK(parse_pattern("1..K2").kind == Kind::matching);
  CHECK(parse_pattern("70K1").kind == Kind::independent);
  for (const char* other : {"2K1..2", "2P1..", "P1..+K1", "co-C5..", "1..I2"}) {
    CHECK(parse_pattern(other).kind == Kind::graph);
  }
}

TEST_CASE("a refusal names the pattern and the cause") {
  for (const auto& row : Rows{{"", "empty"},
                              {"C2", "at least 3"},
                              {"C2..5", "at least 3"},
                              {"67108864K64", "more vertices than any graph"},
                              {"Q32", "more vertices than any graph"},
                              {"g6::~?@@", "at most 64"},
                              {"W2", "at least 3"},
                              {"S3", "needs its legs"},
                              {"P3../0", "step"},
                              {"P3../", "expected a number"},
                              {"paired:1../2", "even number"},
                              {"P70+0K1..", "must grow"},
                              {"K4294967299", "too large"},
                              {"K99999999999999999999999", "too large"},
                              {"K5..2", "from the smaller"},
                              {"K..3", "first size"},
                              {"K1..2,3..4", "only one range"},
                              {"1..K0", "must grow"},
                              {"paired:3", "even number"},
                              {"total:1", "at least 2"},
                              {"tree:0", "at least 1"},
                              {"any:", "expected a number"},
                              {"P3+", "expected a graph at the end"},
                              {"(P3", "expected ')'"},
                              {"P3\tK2", "expected '+'"},
                              {"co-P3+K1", "ambiguous"},
                              {"edges:0-0", "loop"},
                              {"edges:0-1..3", "no range"},
                              {"g6:", "expected a graph6"},
                              {"g6:Dh", "graph6"}}) {
    const std::string message = refusal(row.first);
    INFO(message);
    CHECK(message.starts_with("pattern '" + std::string(row.first) + "': "));
    CHECK(message.find(row.second) != std::string::npos);
  }
  CHECK(refusal(std::string(100'000, '(')).find("too deeply") != std::string::npos);
}

TEST_CASE("a mistyped pattern gets a suggestion") {
  for (const auto& row : Rows{{"peterson", "petersen"},
                              {"calw", "claw"},
                              {"conected:1..", "connected:1.."},
                              {"cycle5", "C5"},
                              {"triangle", "K3"},
                              {"K_{3,3}", "K3,3"},
                              {"K3x3", "K3,3"},
                              {"K2-5", "K2..5"},
                              {"K2...5", "K2..5"},
                              {"P-5", "P5"},
                              {"coP5", "co-P5"},
                              {"any3", "any:3"},
                              {"total", "total:1.."},
                              {"0-1,1-2", "edges:0-1,1-2"},
                              {"DyG", "g6:DyG"}}) {
    const std::string message = refusal(row.first);
    INFO(message);
    CHECK(message.ends_with("; did you mean '" + std::string(row.second) + "'?"));
  }
  CHECK(refusal("C2").find("did you mean") == std::string::npos);
  CHECK(refusal("zebra").find("did you mean") == std::string::npos);
}

TEST_CASE("any text is either refused or gives simple graphs") {
  const std::vector<std::string> pieces{"K", "c",  "M", "co-", "g6:", "edges:", "any:", "..",
                                        ",", "+",  "-", "(",   ")",   ":",      "0",    "1",
                                        "3", "64", " ", "Bw",  "~",   "\xff"};
  Random random(2);
  int accepted = 0;
  for (int round = 0; round < 4000; ++round) {
    std::string text;
    for (unsigned left = random.between(1, 5); left > 0; --left) {
      text += pieces[random.between(0, pieces.size() - 1)];
    }
    if (refusal(text) != "accepted") continue;
    ++accepted;
    INFO(text);
    const TargetList pattern = parse_pattern(text);
    REQUIRE(pattern.member_count() > 0);
    const SmallGraph graph = pattern.targets.empty() ? SmallGraph() : pattern.targets.back().graph;
    for (unsigned v = 0; v < graph.order; ++v) {
      CHECK((graph.rows[v] & (bit(v) | ~graph.vertices())) == 0);
    }
  }
  CHECK(accepted > 20);
}

TEST_CASE("a list of graphs keeps its order and names") {
  const TargetList list = pattern_from_graphs("@f", {{"b", circulant(5, {1})}, {"a", Graph()}});
  REQUIRE(list.targets.size() == 2);
  CHECK(list.targets[0].name == "b");
  CHECK(list.targets[0].graph == named_goal("C5").target.graph);
  CHECK_FALSE(list.has_sizes);
  CHECK_THROWS_AS(pattern_from_graphs("@f", {}), UsageError);
  CHECK_THROWS_AS(pattern_from_graphs("@f", {{"big", Graph(65, {})}}), UsageError);
}

}  // namespace
}  // namespace dompat::testing
