#include "instances.hpp"

#include <array>
#include <cstdio>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "graph/codec.hpp"
#include "pattern/parse.hpp"

namespace dompat::testing {
namespace {

template <class Adjacent>
Graph graph_where(Vertex order, Adjacent adjacent) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < order; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (adjacent(u, v)) edges.push_back({u, v});
    }
  }
  return {order, std::move(edges)};
}

std::vector<Graph> run_geng(Vertex order) {
  if (order == 0) return {Graph()};
  const std::string command = "nauty-geng -q " + std::to_string(order);
  std::FILE* const pipe = popen(command.c_str(), "r");
  if (pipe == nullptr) throw std::runtime_error("cannot run " + command);
  std::vector<Graph> graphs;
  std::array<char, 64> line{};
  while (std::fgets(line.data(), line.size(), pipe) != nullptr) {
    const std::string_view record(line.data());
    graphs.push_back(Graph::parse(record.substr(0, record.find('\n'))));
  }
  if (pclose(pipe) != 0) throw std::runtime_error(command + " failed");
  return graphs;
}

}  // namespace

std::uint64_t Random::next() {
  std::uint64_t value = state_ += 0x9e3779b97f4a7c15U;
  value = (value ^ value >> 30U) * 0xbf58476d1ce4e5b9U;
  value = (value ^ value >> 27U) * 0x94d049bb133111ebU;
  return value ^ value >> 31U;
}

unsigned Random::between(unsigned low, unsigned high) {
  return low + static_cast<unsigned>(next() % (std::uint64_t{high} - low + 1));
}

double Random::fraction() {
  return static_cast<double>(next() >> 11U) * 0x1p-53;
}

std::vector<Vertex> Random::permutation(Vertex order) {
  std::vector<Vertex> image(order);
  std::iota(image.begin(), image.end(), 0);
  for (Vertex v = 1; v < order; ++v) std::swap(image[v], image[between(0, v)]);
  return image;
}

Graph random_graph(Random& random, Vertex order, double density) {
  return graph_where(order, [&](Vertex /*u*/, Vertex /*v*/) { return random.chance(density); });
}

Graph relabelled(const Graph& graph, std::span<const Vertex> image) {
  std::vector<Edge> edges;
  for (const Edge& edge : graph.edges()) edges.push_back({image[edge.u], image[edge.v]});
  return {graph.order(), std::move(edges)};
}

Graph shuffled(Random& random, const Graph& graph) {
  return relabelled(graph, random.permutation(graph.order()));
}

Planted planted_match(Random& random, const SmallGraph& pattern, Vertex order, double density) {
  const unsigned size = pattern.order;
  if (size == 0 || size > order) throw std::invalid_argument("the pattern cannot be planted");
  bool dominated = false;
  Vertex fallback = 0;
  const Graph host = graph_where(order, [&](Vertex u, Vertex v) {
    if (v < size) return pattern.adjacent(u, v);
    if (u == 0) {
      dominated = false;
      fallback = random.between(0, size - 1);
    }
    const bool adjacent = random.chance(density) || (u == fallback && !dominated);
    dominated = dominated || adjacent;
    return adjacent;
  });
  const std::vector<Vertex> image = random.permutation(order);
  return {relabelled(host, image), Witness(image.begin(), image.begin() + size)};
}

Graph twin_rich_graph(Random& random, Vertex order, Vertex classes, double density) {
  std::vector<Vertex> class_of(order);
  for (Vertex& entry : class_of) entry = random.between(0, classes - 1);
  std::vector<std::vector<bool>> joined(classes, std::vector<bool>(classes));
  for (Vertex b = 0; b < classes; ++b) {
    for (Vertex a = 0; a <= b; ++a) {
      joined[a][b] = joined[b][a] = random.chance(a == b ? 0.5 : density);
    }
  }
  return graph_where(order,
                     [&](Vertex u, Vertex v) -> bool { return joined[class_of[u]][class_of[v]]; });
}

Graph circulant(Vertex order, const std::vector<Vertex>& jumps) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < order; ++v) {
    for (const Vertex jump : jumps) edges.push_back({v, (v + jump) % order});
  }
  return {order, std::move(edges)};
}

Graph vertex_transitive_graph(Random& random, Vertex order, double density) {
  if (order == 0) return {};
  Vertex rows = random.between(1, 4);
  while (order % rows != 0) --rows;
  const Vertex columns = order / rows;
  const bool dihedral = rows == 2 && random.chance(0.5);
  const auto product = [&](Vertex a, Vertex b) {
    const Vertex step = dihedral && a >= columns ? columns - b % columns : b;
    return (a / columns + b / columns) % rows * columns + (a + step) % columns;
  };
  std::vector<Edge> edges;
  for (Vertex generator = 1; generator < order; ++generator) {
    // A generator brings its inverse with it, so each edge has about two chances.
    if (!random.chance(density / (2 - density))) continue;
    for (Vertex v = 0; v < order; ++v) edges.push_back({v, product(v, generator)});
  }
  return shuffled(random, {order, std::move(edges)});
}

const std::vector<Graph>& all_graphs(Vertex order) {
  static std::map<Vertex, std::vector<Graph>> known;
  if (!known.contains(order)) known.emplace(order, run_geng(order));
  return known[order];
}

Goal exact_goal(const Graph& pattern, bool dominating, bool induced) {
  const std::string name = "g6:" + graph6_of(pattern);
  return {pattern_from_graphs(name, {{name, pattern}}).targets.front(), dominating, induced};
}

Goal family_goal(Kind family, unsigned order, bool dominating, bool induced) {
  constexpr std::array names{"exact:", "any:", "connected:", "total:", "paired:", "tree:"};
  const std::string name = names.at(static_cast<std::size_t>(family)) + std::to_string(order);
  return {{name, family, {.order = order}, order}, dominating, induced};
}

Goal named_goal(std::string_view pattern, bool dominating, bool induced) {
  return {parse_pattern(pattern).targets.front(), dominating, induced};
}

std::string graph6_of(const Graph& graph) {
  std::string text;
  append_graph6(GraphView(graph), text);
  return text;
}

std::string describe(const Graph& host, const Goal& goal) {
  return "printf '%s\\n' '" + graph6_of(host) + "' | dompat " +
         (goal.dominating ? "-w -p '" : "--contains '") + goal.target.name + "'" +
         (goal.induced ? "" : " --non-induced");
}

PackedGraph::PackedGraph(const Graph& graph) : order_(graph.order()), padded_(graph6_of(graph)) {
  padded_.erase(0, padded_.size() - triangle_bytes(order_)).append(triangle_slack, '~');
}

GraphView PackedGraph::view() const {
  return GraphView::packed(order_, padded_.data());
}

}  // namespace dompat::testing
