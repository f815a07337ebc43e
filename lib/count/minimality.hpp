#pragma once

#include <span>
#include <vector>

#include "graph/adjacency.hpp"
#include "solver/question.hpp"

namespace dompat::count {

/// Whether a match can hold another with one vertex fewer, so that not all are minimal. An
/// independent set would leave that vertex undominated, and a paired one would have an odd order.
inline bool can_lose_a_vertex(const Question& question) {
  const Kind kind = kind_in_host(question.pattern->kind, question.induced);
  return question.dominating && is_family(kind) && kind != Kind::paired;
}

/// For the kinds that can lose a vertex.
class MinimalityTest {
 public:
  MinimalityTest(const Adjacency& graph, Kind kind)
      : graph_(graph), kind_(kind), chosen_(graph.order()), dominators_(graph.order()) {}

  /// `match` dominates, is of the kind, and ascends.
  bool is_minimal(std::span<const Vertex> match);

 private:
  void mark(std::span<const Vertex> match, bool chosen);
  bool has_private_neighbour(Vertex v) const;
  bool are_cut_vertices(std::span<const Vertex> match) const;

  const Adjacency& graph_;
  Kind kind_;
  std::vector<unsigned char> chosen_;
  std::vector<Vertex> dominators_;  ///< a vertex's chosen neighbours
  std::vector<Vertex> suspects_;    ///< the positions of those without a private neighbour
};

}  // namespace dompat::count
