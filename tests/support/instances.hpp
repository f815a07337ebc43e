// Hosts and goals for property tests. The same seed gives the same instances on every platform.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "solver/solver.hpp"

namespace dompat::testing {

/// SplitMix64, since the standard distributions differ between libraries.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next();
  /// Both ends included.
  unsigned between(unsigned low, unsigned high);
  /// From 0 up to 1.
  double fraction();
  bool chance(double probability) { return fraction() < probability; }
  std::vector<Vertex> permutation(Vertex order);

 private:
  std::uint64_t state_;
};

/// G(n, p).
Graph random_graph(Random& random, Vertex order, double density);

/// Vertex v becomes `image[v]`.
Graph relabelled(const Graph& graph, std::span<const Vertex> image);
Graph shuffled(Random& random, const Graph& graph);

struct Planted {
  Graph host;
  Witness witness;
};

/// G(n, p), changed so that `pattern` is induced on random vertices and dominates.
Planted planted_match(Random& random, const SmallGraph& pattern, Vertex order, double density);

/// A random graph on `classes` vertices, each blown up into a clique or an independent set.
Graph twin_rich_graph(Random& random, Vertex order, Vertex classes, double density);

/// Joins v to v + jump, modulo the order, for each jump.
Graph circulant(Vertex order, const std::vector<Vertex>& jumps);

/// A random Cayley graph of a cyclic group, a product of two, or a dihedral group, shuffled.
Graph vertex_transitive_graph(Random& random, Vertex order, double density);

/// One graph of each isomorphism class, from nauty-geng. Kept for the next call.
const std::vector<Graph>& all_graphs(Vertex order);

Goal exact_goal(const Graph& pattern, bool dominating = true, bool induced = true);
Goal family_goal(Kind family, unsigned order, bool dominating = true, bool induced = true);
/// The first target of a pattern such as "C5" or "tree:4".
Goal named_goal(std::string_view pattern, bool dominating = true, bool induced = true);

std::string graph6_of(const Graph& graph);

/// A shell command that repeats the instance. Use it as INFO(describe(host, goal)), which doctest
/// evaluates only on failure.
std::string describe(const Graph& host, const Goal& goal);

/// Keeps a graph as a padded graph6 record, for tests of packed views.
class PackedGraph {
 public:
  explicit PackedGraph(const Graph& graph);
  GraphView view() const;

 private:
  Vertex order_;
  std::string padded_;
};

}  // namespace dompat::testing
