// Small hosts and ranges of every sort, and the engine's answers beside the brute force's.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <set>

#include "asking.hpp"
#include "oracle.hpp"

namespace dompat::testing {

inline const unsigned rounds = std::getenv("DOMPAT_SLOW_TESTS") != nullptr ? 20 : 1;

inline Graph varied_host(Random& random, Vertex max_order) {
  const Vertex order = random.between(1, max_order);
  switch (random.between(0, 6)) {
    case 0:
      return random_graph(random, order, random.fraction() * 0.7);
    case 1:
      return vertex_transitive_graph(random, order, 0.3);
    case 3: {
      const Graph graph = random_graph(random, order, 0.7);
      std::vector<Edge> across;
      std::ranges::copy_if(graph.edges(), std::back_inserter(across),
                           [](Edge edge) { return (edge.u + edge.v) % 2 == 1; });
      return shuffled(random, Graph(order, across));
    }
    case 2:
      return shuffled(random,
                      side_by_side(sparse_graph(random, order / 2 + 1, random.between(0, 3)),
                                   sparse_graph(random, (order + 1) / 2, random.between(0, 3))));
    default:
      return sparse_graph(random, order, random.between(0, order + 3));
  }
}

/// A single size, a whole range, or one with a floor, a ceiling or gaps.
inline std::string varied_range(Random& random, std::string_view kind, Vertex order) {
  const bool in_pairs = kind == "paired:";
  const unsigned least = kind == "C" ? 3 : in_pairs || kind == "total:" ? 2 : 1;
  const unsigned span = kind == "M" ? order / 3 : order * 2 / 3;
  unsigned first = least + (random.chance(0.5) ? 0 : random.between(0, span));
  if (in_pairs) first += first % 2;
  std::string text = std::string(kind) + std::to_string(first);
  if (random.chance(0.15)) return text;
  text += random.chance(0.7) ? ".." : ".." + std::to_string(first + random.between(0, span));
  return random.chance(0.75) ? text : text + "/" + std::to_string(random.between(2, 3));
}

inline void compare_with_brute_force(const Switches& switches, std::uint64_t seed, unsigned trials,
                                     const Tuning& tuning = {},
                                     Graph (*make_host)(Random&, Vertex) = varied_host) {
  Random random(seed);
  unsigned matches = 0;
  for (unsigned trial = 0; trial < trials * rounds; ++trial) {
    for (const char* kind :
         {"any:", "I", "total:", "M", "paired:", "connected:", "tree:", "P", "C"}) {
      const Graph host = make_host(random, 11);
      const bool dominating = random.chance(0.8);
      const bool induced = random.chance(0.65);
      const std::string range = varied_range(random, kind, host.order());
      Asker asker(range, switches, dominating, induced, tuning);
      INFO(range, " in ", graph6_of(host), " dominating ", dominating, " induced ", induced);
      std::set<long> orders;
      for (const Goal& goal : asker.goals) {
        if (goal.target.order() <= host.order() && has_match(host, goal))
          orders.insert(goal.target.order());
      }
      matches += orders.empty() ? 0 : 1;
      REQUIRE(asker.order_in(host, Wanted::first, random.chance(0.7)) ==
              (orders.empty() ? -1 : *orders.begin()));
      const Vertex most = random.chance(0.5) ? host.order() : random.between(0, host.order());
      orders.erase(orders.upper_bound(most), orders.end());
      const long found = asker.order_in(host, Wanted::any, random.chance(0.7), most);
      REQUIRE((orders.empty() ? found == -1 : orders.contains(found)));
    }
  }
  CHECK(matches > 3 * trials);
}

}  // namespace dompat::testing
