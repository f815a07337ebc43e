// Counts that follow from a formula, and what happens at the limits of time and memory.
#include <atomic>
#include <chrono>

#include "pattern/expression.hpp"
#include "ways.hpp"

namespace dompat::testing {
namespace {

Graph host_named(std::string_view text) {
  Random random(1);
  return shuffled(random, build(parse_expression(text).term));
}

Count sum_of(const char* range, const Graph& host, const CopyRequest& request = {}) {
  Asker asker(range, {});
  std::vector<MemberCount> counts;
  asker.solver->load(GraphView(host));
  asker.solver->count_members(GraphView(host), asker.question, request, {}, counts);
  Count sum;
  for (const MemberCount& entry : counts) sum += entry.count;
  return sum;
}

TEST_CASE("a count is exact across its word boundaries") {
  std::vector<Count> powers{1};
  for (unsigned exponent = 1; exponent <= 200; ++exponent) {
    Count twice = powers.back();
    twice += twice;
    powers.push_back(twice);
    Count product;
    product.add_product(powers[exponent / 3], powers[exponent - exponent / 3]);
    CHECK(product == twice);
    CHECK_FALSE(product == powers[exponent - 1]);
    CHECK(twice.small().has_value() == (exponent < 63));
  }
  CHECK(powers[64].text() == "18446744073709551616");
  CHECK(powers[128].text() == "340282366920938463463374607431768211456");
  CHECK(powers[200].text() == "1606938044258990275541962092341162602522202993782792835301376");
}

TEST_CASE("the dominating sets of a path follow their recurrence") {
  std::vector<Count> sets{1, 1, 3};
  while (sets.size() <= 300) {
    Count next;
    for (std::size_t back = 1; back <= 3; ++back) next += sets[sets.size() - back];
    sets.push_back(next);
  }
  CHECK(sum_of("any:1..", host_named("P300")).text() == sets[300].text());
}

TEST_CASE("counts multiply over components, also over dense ones") {
  CHECK(CopyAsker("any:1..", {}).count(host_named("20C5"), {.smallest_only = true}) ==
        Numbers{{40, "95367431640625"}});
  CHECK(sum_of("any:1..", host_named("20C5")).text() == "278218429446951548637196401");  // 21^20
  CHECK(CopyAsker("any:1..", {}).count(host_named("12K50"), {.minimal = true}) ==
        Numbers{{12, "244140625000000000000"}});
  CHECK(CopyAsker("any:1..", {}).list(host_named("12K50"), 12, false, 10).size() == 10);
  CHECK(CopyAsker("any:41../20", {}).count(host_named("20C5")).at(41) == "3814697265625000");
}

TEST_CASE("minimal sets are found without their supersets") {
  for (const char* range : {"any:1..", "connected:1..", "tree:1.."}) {
    CHECK(CopyAsker(range, {}).count(host_named("K100"), {.minimal = true}) == Numbers{{1, "100"}});
  }
  CHECK(CopyAsker("any:1..", {}).count(host_named("K40,50"), {.minimal = true}) ==
        Numbers{{2, "2000"}, {40, "1"}, {50, "1"}});
}

TEST_CASE("the supersets of a dominating set are counted without being met") {
  // In a complete bipartite graph, those that meet both sides, and in `any` each side too.
  const Graph host = host_named("K40,50");
  CHECK(sum_of("any:1..", host).text() == "1237940039284253275480653827");
  for (const char* range : {"total:2..", "connected:1.."}) {
    CHECK(sum_of(range, host).text() == "1237940039284253275480653825");
  }
  CHECK(sum_of("any:50", host_named("K100")).text() == "100891344545564193334812497256");
}

TEST_CASE("tables that outgrow their memory give way to the search") {
  const Graph host = grid(5, 5);
  Switches tables = by_tables(&Switches::sweep);
  const Numbers numbers = CopyAsker("connected:1..14", tables).count(host);
  tables.bitset_search = true;
  tables.memory_bytes = 0;
  CHECK_THROWS_AS(CopyAsker("any:1..", tables).count(grid(8, 8)), Error);
  tables.deepening = true;
  CHECK(CopyAsker("connected:1..14", tables).count(host) == numbers);
}

TEST_CASE("a time limit stops a count, and a list that is too long to walk") {
  const auto answer_in_time = [](const Graph& host, const CopyRequest& request) {
    Asker asker("any:1..", {});
    std::vector<MemberCount> counts;
    const Deadline soon{.end = Deadline::Clock::now() + std::chrono::milliseconds(100)};
    asker.solver->load(GraphView(host));
    return asker.solver->count_members(GraphView(host), asker.question, request, soon, counts);
  };
  CHECK(answer_in_time(grid(16, 16), {}) == Answer::undecided);
  CHECK(answer_in_time(grid(16, 16), {.minimal = true}) == Answer::undecided);
  CHECK(answer_in_time(host_named("20C5"), {.for_listing = true}) == Answer::undecided);
}

}  // namespace
}  // namespace dompat::testing
