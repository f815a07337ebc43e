#include "graph/symmetry.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <future>
#include <numeric>
#include <set>

#include "tests/support/instances.hpp"

namespace dompat::testing {
namespace {

SmallGraph small_graph_of(const Graph& graph) {
  return exact_goal(graph).target.graph;
}

std::vector<Vertex> orbits_by_all_permutations(const Graph& graph,
                                               const std::vector<unsigned>& colours) {
  std::vector<Vertex> image(graph.order());
  std::iota(image.begin(), image.end(), 0);
  std::vector<Vertex> least = image;
  do {
    bool kept = relabelled(graph, image) == graph;
    for (Vertex v = 0; v < graph.order(); ++v) kept = kept && colours[v] == colours[image[v]];
    for (Vertex v = 0; kept && v < graph.order(); ++v) least[v] = std::min(least[v], image[v]);
  } while (std::next_permutation(image.begin(), image.end()));
  return least;
}

std::vector<Vertex> coloured_orbits(const Graph& graph, const std::vector<unsigned>& colours,
                                    std::uint64_t max_nodes) {
  const std::size_t stride = graph.order() / 64 + 2;
  std::vector<std::uint64_t> rows(graph.order() * stride);
  for (const Edge& edge : graph.edges()) {
    rows[edge.u * stride + edge.v / 64] |= bit(edge.v % 64);
    rows[edge.v * stride + edge.u / 64] |= bit(edge.u % 64);
  }
  return orbits(graph.order(), rows.data(), stride, colours, max_nodes);
}

TEST_CASE("canonical forms tell isomorphism classes apart, and name their vertices") {
  Random random(7);
  std::vector<Graph> graphs = all_graphs(6);
  graphs.insert(graphs.end(), {Graph(), circulant(64, {32}), circulant(64, {1, 5}),
                               random_graph(random, 64, 0.5), random_graph(random, 33, 0.1)});
  std::set<std::array<Mask, max_pattern_order>> forms;
  for (const Graph& graph : graphs) {
    const Canonical form = canonical_form(small_graph_of(graph));
    CHECK(canonical_form(small_graph_of(shuffled(random, graph))).graph == form.graph);
    std::vector<Vertex> image(graph.order());
    for (Vertex i = 0; i < graph.order(); ++i) image[form.original[i]] = i;
    CHECK(small_graph_of(relabelled(graph, image)) == form.graph);
    forms.insert(form.graph.rows);
  }
  CHECK(forms.size() == graphs.size() - 1);  // two graphs have no edges
}

TEST_CASE("orbits agree with trying every permutation") {
  Random random(8);
  CHECK(orbits(SmallGraph()).empty());
  CHECK(coloured_orbits(Graph(), {}, 1).empty());
  for (const Graph& graph : all_graphs(6)) {
    std::vector<unsigned> colours(6);
    CHECK(orbits(small_graph_of(graph)) == orbits_by_all_permutations(graph, colours));
    for (unsigned& colour : colours) colour = random.chance(0.25) ? 1000 : 7;
    CHECK(coloured_orbits(graph, colours, 1000) == orbits_by_all_permutations(graph, colours));
  }
}

TEST_CASE("a node limit gives finer orbits, the same on every call and thread") {
  constexpr Vertex order = 130;
  const Graph matching = circulant(order, {order / 2});
  std::vector<unsigned> colours(order);
  for (Vertex v = 0; v < order; ++v) colours[v] = v % 5;
  const auto sweep = [&] {
    std::vector<std::vector<Vertex>> results;
    for (const std::uint64_t nodes : {0, 100, 300, 100'000}) {
      results.push_back(coloured_orbits(matching, colours, nodes));
    }
    return results;
  };
  auto other_thread = std::async(std::launch::async, sweep);
  const auto results = sweep();
  CHECK(other_thread.get() == results);
  CHECK(sweep() == results);

  std::vector<std::size_t> counts;
  for (const std::vector<Vertex>& least : results) {
    for (Vertex v = 0; v < order; ++v) CHECK(colours[least[v]] == colours[v]);
    counts.push_back(std::set(least.begin(), least.end()).size());
  }
  CHECK(counts[0] == order);
  CHECK(counts[1] < counts[0]);
  CHECK(counts[1] > counts[3]);
  CHECK(counts[3] == 5);
}

}  // namespace
}  // namespace dompat::testing
