#pragma once

#include <vector>

#include "graph/adjacency.hpp"
#include "methods/problem/policy.hpp"
#include "methods/problem/traits.hpp"

namespace dompat::methods {

enum class Choice : unsigned char { open, in, out };

/// A host, or a component of one, with what the reductions have settled. Of the matches that obey
/// `choice`, one is as small as any.
struct Instance {
  Instance(Kind shape, bool must_dominate, const GraphView& whole)
      : kind(shape),
        traits(traits_of(shape)),
        dominating(must_dominate),
        host(whole),
        graph(whole),
        choice(whole.order()),
        needs(whole.order(), must_dominate) {}

  Vertex order() const { return graph.order(); }
  bool allows(Vertex v) const { return choice[v] != Choice::out; }
  bool forces(Vertex v) const { return choice[v] == Choice::in; }

  /// What a programme or formula may take beyond its part of the memory.
  std::size_t model_bytes() const {
    return policy::model_bytes_per_vertex_or_edge * (order() + graph.edge_count());
  }

  bool is_nearly_regular() const {
    double squares = 0;
    for (Vertex v = 0; v < order(); ++v) {
      const double degree = graph.degree(v);
      squares += degree * degree;
    }
    const double sum = 2.0 * static_cast<double>(graph.edge_count());
    return squares * order() <= (1 + policy::max_regular_variance) * sum * sum;
  }

  /// Large and irregular enough for the sparse programme and the clauses to lead.
  bool is_large_network() const {
    return order() > policy::max_small_network && !is_nearly_regular();
  }

  /// A vertex that is out needs nothing more once a forced one dominates it.
  void exempt_dominated() {
    for (Vertex v = 0; v < order(); ++v) {
      if (!forces(v)) continue;
      for (const Vertex w : graph.of(v)) {
        if (!allows(w)) needs[w] = false;
      }
    }
  }

  Kind kind;
  Traits traits;
  bool dominating;
  GraphView host;
  /// The host without the edges that no longer matter. For `connected`, edges between forced
  /// vertices and their neighbours may have moved.
  Adjacency graph;
  std::vector<Choice> choice;
  std::vector<bool> needs;  ///< whether a method must see to it that the vertex is dominated
};

}  // namespace dompat::methods
