// Beyond the brute force: counts, lists and sizes against each other, on hosts with many
// components, leaves and twins.
#include <oneapi/tbb/task_arena.h>

#include "ways.hpp"

namespace dompat::testing {
namespace {

/// Gives some vertices a leaf, or a twin.
Graph with_leaves_and_twins(Random& random, const Graph& core, Vertex more) {
  std::vector<Edge> edges(core.edges().begin(), core.edges().end());
  for (Vertex v = core.order(); v < core.order() + more; ++v) {
    const Vertex model = random.between(0, core.order() - 1);
    const unsigned sort = random.between(0, 3);
    if (sort != 0) edges.push_back({model, v});
    for (const Edge& edge : core.edges()) {
      if (sort < 2 && (edge.u == model || edge.v == model))
        edges.push_back({edge.u ^ edge.v ^ model, v});
    }
  }
  return {core.order() + more, std::move(edges)};
}

Graph thin_host(Random& random, Vertex order, bool is_connected) {
  Graph host;
  while (host.order() < order) {
    const Vertex left = std::max(order - host.order(), 2U);
    const Vertex part = is_connected ? left : random.between(2, std::min(left, 24U));
    const Graph core = sparse_graph(random, part - part / 4, random.between(0, 3));
    host = side_by_side(host, with_leaves_and_twins(random, core, part / 4));
  }
  return shuffled(random, host);
}

/// The list has as many different sets as the count says.
void check_list(CopyAsker& asker, const Graph& host, Vertex size, const std::string& number,
                bool minimal) {
  constexpr std::size_t limit = 100;
  const std::vector<VertexSet> sets = as_sorted_sets(asker.list(host, size, minimal, limit));
  CHECK(std::ranges::adjacent_find(sets) == sets.end());
  CHECK(sets.size() == (number.size() > 2 ? limit : std::stoul(number)));
}

/// Returns whether there were any copies.
bool check_agreement(const Asking& asking, const Graph& host, bool minimal) {
  INFO(graph6_of(host), " ", std::string(asking.range), " induced ", asking.induced, " minimal ",
       minimal);
  CopyAsker usual(asking.range, {}, true, asking.induced);
  CopyAsker tables(asking.range, by_tables(&Switches::elimination), true, asking.induced);
  const Numbers numbers = tables.count(host, {.minimal = minimal});
  CHECK(usual.count(host, {.minimal = minimal}) == numbers);
  CHECK(usual.order_in(host) == (numbers.empty() ? -1 : long{numbers.begin()->first}));
  if (numbers.empty()) return false;
  CHECK(usual.count(host, {.smallest_only = true, .minimal = minimal}) ==
        Numbers{*numbers.begin()});
  for (const auto& [size, number] : {*numbers.begin(), *numbers.rbegin()}) {
    check_list(usual, host, size, number, minimal);
    usual.question.min_order = usual.question.max_order = size;
    CHECK(usual.count(host, {.minimal = minimal}) == Numbers{{size, number}});
    CHECK(usual.order_in(host, Wanted::any, true, size) == size);
  }
  if (host.order() <= 20) {
    CopyAsker search(asking.range, without({&Switches::count_tables, &Switches::count_products}),
                     true, asking.induced);
    CHECK(search.count(host, {.minimal = minimal}) == numbers);
  }
  return true;
}

TEST_CASE("counts, lists and sizes agree on larger hosts") {
  Random random(22);
  unsigned with_copies = 0;
  for (unsigned round = 0; round < (std::getenv("DOMPAT_SLOW_TESTS") ? 40U : 3U); ++round) {
    for (const Asking& asking : every_kind) {
      const Kind kind = kind_in_host(parse_pattern(asking.range).kind, asking.induced);
      const bool needs_one_piece =
          kind == Kind::connected || kind == Kind::tree || kind >= Kind::path;
      const Vertex order = round % 3 == 0 ? 17 : random.between(21, 150);
      const Graph host = thin_host(random, order, needs_one_piece || random.chance(0.3));
      with_copies += check_agreement(asking, host, is_family(kind) && random.chance(0.4)) ? 1 : 0;
    }
  }
  CHECK(with_copies > 20);
}

TEST_CASE("a list does not depend on the CPU level, the threads or earlier graphs") {
  Random random(23);
  tbb::task_arena arena(2);
  for (const char* range : {"any:1..", "I1..", "total:2.."}) {
    CopyAsker used(range, {});
    for (Vertex order = 20; order <= 70; order += 10) {
      const Graph host = sparse_graph(random, order, 8);
      CopyAsker fresh(range, {}, true, true, {.cpu = CpuLevel::portable});
      const auto size = static_cast<Vertex>(used.order_in(host));
      CHECK(arena.execute([&] { return used.list(host, size, false, 200); }) ==
            fresh.list(host, size, false, 200));
    }
  }
}

}  // namespace
}  // namespace dompat::testing
