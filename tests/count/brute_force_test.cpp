// Every way of counting and listing, against the brute force.
#include <deque>

#include "ways.hpp"

namespace dompat::testing {
namespace {

using SetsBySize = std::map<Vertex, std::vector<VertexSet>>;

/// Sets are minimal by the definition: no set with one vertex fewer is a match.
SetsBySize oracle_sets(const Graph& host, const std::vector<Goal>& goals, bool minimal) {
  SetsBySize all;
  SetsBySize kept;
  for (const Goal& goal : goals) {
    const Vertex size = goal.target.order();
    if (size > host.order()) break;
    kept[size] = all[size] = matching_sets(host, goal);
    std::erase_if(kept[size], [&](const VertexSet& set) {
      return minimal && std::ranges::any_of(set, [&](Vertex v) {
               VertexSet smaller = set;
               std::erase(smaller, v);
               return std::ranges::binary_search(all[size - 1], smaller);
             });
    });
  }
  return kept;
}

Numbers numbers_of(const SetsBySize& sets, Vertex least, Vertex most) {
  Numbers numbers;
  for (const auto& [size, copies] : sets) {
    if (size >= least && size <= most && !copies.empty())
      numbers[size] = std::to_string(copies.size());
  }
  return numbers;
}

Graph small_host(Random& random) {
  const Vertex order = random.between(1, 9);
  switch (random.between(0, 3)) {
    case 0:
      return shuffled(random, side_by_side(random_graph(random, order / 2 + 1, 0.7),
                                           sparse_graph(random, order / 2 + 1, 1)));
    case 1:
      return sparse_graph(random, order + 1, random.between(0, 6));
    case 2:
      return twin_rich_graph(random, order, std::min(order, 4U), 0.6);
    default:
      return random_graph(random, order, random.fraction());
  }
}

void check_one_way(CopyAsker& asker, const Graph& host, const SetsBySize& sets, bool minimal,
                   Random& random) {
  const bool is_cut = random.chance(0.6);
  const Vertex least = asker.question.min_order = is_cut ? random.between(0, host.order()) : 0;
  const Vertex most = asker.question.max_order = least + (is_cut ? random.between(0, 3) : 99);
  INFO("sizes ", least, " to ", most);
  Numbers expected = numbers_of(sets, least, most);
  REQUIRE(asker.count(host, {.minimal = minimal}) == expected);

  Numbers listed = asker.count(host, {.minimal = minimal, .for_listing = true});
  for (auto& [size, number] : listed) {
    const std::vector<VertexSet> copies = as_sorted_sets(asker.list(host, size, minimal));
    REQUIRE(copies == sets.at(size));
    number = std::to_string(copies.size());
  }
  REQUIRE(listed == expected);

  if (!expected.empty()) expected.erase(std::next(expected.begin()), expected.end());
  REQUIRE(asker.count(host, {.smallest_only = true, .minimal = minimal}) == expected);
}

std::size_t check_every_way(const Asking& asking, bool dominating, bool minimal, Random& random) {
  const std::vector<Switches> ways{{},
                                   hasty(),
                                   by_tables(&Switches::sweep),
                                   by_tables(&Switches::sweep, /*has_rules=*/false),
                                   by_tables(&Switches::elimination),
                                   without({&Switches::deepening}),
                                   without({&Switches::count_tables, &Switches::dominator_search})};
  std::deque<CopyAsker> askers;
  for (const Switches& way : ways)
    askers.emplace_back(asking.range, way, dominating, asking.induced);
  std::size_t matches = 0;
  for (unsigned round = 0; round < (std::getenv("DOMPAT_SLOW_TESTS") ? 300U : 12U); ++round) {
    const Graph host = small_host(random);
    const SetsBySize sets = oracle_sets(host, askers.front().goals, minimal);
    for (const auto& entry : sets) matches += entry.second.size();
    for (std::size_t way = 0; way < askers.size(); ++way) {
      INFO(graph6_of(host), " ", std::string(asking.range), " induced ", asking.induced,
           " dominating ", dominating, " minimal ", minimal, " way ", way);
      check_one_way(askers[way], host, sets, minimal, random);
    }
  }
  return matches;
}

TEST_CASE("every way of counting and listing gives the brute force's sets") {
  Random random(20);
  for (const Asking& asking : every_kind) {
    CHECK(check_every_way(asking, /*dominating=*/true, /*minimal=*/false, random) > 0);
    CHECK(check_every_way(asking, /*dominating=*/false, /*minimal=*/false, random) > 0);
  }
}

TEST_CASE("every way gives the brute force's minimal sets") {
  Random random(21);
  for (const Asking& asking : every_kind) {
    if (!is_family(kind_in_host(parse_pattern(asking.range).kind, asking.induced))) continue;
    CHECK(check_every_way(asking, /*dominating=*/true, /*minimal=*/true, random) > 0);
  }
}

}  // namespace
}  // namespace dompat::testing
