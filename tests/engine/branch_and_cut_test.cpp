#include "brute_force.hpp"

namespace dompat::testing {
namespace {

constexpr std::array modelled_ranges{"any:1..", "I1..",          "total:2..", "paired:2..",
                                     "M1..",    "connected:1..", "tree:1..",  "P1.."};

bool is_connected_kind(std::string_view range) {
  return range == "connected:1.." || range == "tree:1.." || range == "P1..";
}

/// Branch and cut with none of its rules, with each alone, and with every argument.
std::vector<Switches> branch_and_cut_settings() {
  Switches bare = nothing();
  bare.branch_and_cut = true;
  std::vector settings{bare, only(&Switches::branch_and_cut)};
  for (const auto rule : {&Switches::presolve, &Switches::cutting_planes, &Switches::rounding,
                          &Switches::link_rules}) {
    settings.emplace_back(bare).*rule = true;
  }
  return settings;
}

/// Each new vertex joins the ends of random edges, so some become hubs.
Graph network_with_hubs(Random& random, Vertex order) {
  std::vector<Edge> edges{{0, 1}};
  for (Vertex v = 2; v < order; ++v) {
    const auto earlier = static_cast<unsigned>(edges.size());
    for (unsigned links = random.between(1, 2); links > 0; --links) {
      const Edge edge = edges[random.between(0, earlier - 1)];
      edges.push_back({random.chance(0.7) ? edge.u : edge.v, v});
    }
  }
  return shuffled(random, Graph(order, std::move(edges)));
}

TEST_CASE("branch and cut is right with no rule, with each alone, and with all") {
  Random random(90);
  for (const Switches& switches : branch_and_cut_settings()) {
    for (unsigned trial = 0; trial < 40 * rounds; ++trial) {
      const Graph host = varied_host(random, 13);
      for (const char* range : modelled_ranges) {
        Asker asker(range, switches);
        INFO(std::string(range), " in ", graph6_of(host));
        const auto first = std::ranges::find_if(asker.goals, [&](const Goal& goal) {
          return goal.target.order() <= host.order() && has_match(host, goal);
        });
        const long expected = first == asker.goals.end() ? -1L : first->target.order();
        REQUIRE(asker.order_in(host) == expected);
        REQUIRE((asker.order_in(host, Wanted::any) < 0) == (expected < 0));
      }
    }
  }
}

TEST_CASE("branch and cut agrees with the bitset search where it must cut and branch") {
  Random random(91);
  for (const Switches& switches : branch_and_cut_settings()) {
    for (unsigned trial = 0; trial < 3 * rounds; ++trial) {
      const Vertex order = random.between(24, 44);
      const Graph host = trial % 3 == 0   ? network_with_hubs(random, order + 16)
                         : trial % 3 == 1 ? sparse_graph(random, order, order / 2)
                                          : shuffled(random, grid(4, order / 6));
      Switches search = nothing();
      search.bitset_search = true;
      for (const char* range : modelled_ranges) {
        INFO(std::string(range), " in ", graph6_of(host));
        // Without its rules, a connected kind is enumerated: the smaller hosts above cover that.
        if (is_connected_kind(range) && !(switches.cutting_planes && switches.link_rules)) continue;
        REQUIRE(Asker(range, switches).order_in(host) == Asker(range, search).order_in(host));
      }
    }
  }
}

}  // namespace
}  // namespace dompat::testing
