#pragma once

#include <cstddef>
#include <vector>

#include "invariants/inquiry.hpp"
#include "invariants/subject.hpp"

namespace dompat::invariants {

/// Branch and bound for a largest clique. A greedy colouring of the candidates bounds it, as a
/// clique has one vertex of each colour at most. It is quickest if the first vertices have the
/// largest degrees.
class CliqueSearch {
 public:
  /// Starts from the graph without edges.
  CliqueSearch(Vertex order, std::pmr::memory_resource* memory);
  explicit CliqueSearch(Subject& small);

  void add_edge(Vertex u, Vertex v) {
    rows_[u * words_ + v / 64] |= bit(v % 64);
    rows_[v * words_ + u / 64] |= bit(u % 64);
  }

  void complement();

  /// Raises the lower bound to `extra` plus the largest clique, if that is above the floor. It
  /// stops when the inquiry closes.
  void raise(Inquiry& inquiry, Vertex extra = 0);

  /// For an inquiry about this graph's own clique number.
  void settle(Inquiry& inquiry);

 private:
  struct Coloured {
    Vertex vertex;
    Vertex colour;
  };

  // `Words` is that of a set, or 0 for any number.
  template <std::size_t Words>
  void extend(Inquiry& inquiry, std::int64_t size);
  template <std::size_t Words>
  void colour(std::size_t candidates, std::int64_t first_of_use);

  Vertex order_;
  std::size_t words_;
  Scratch<Mask> rows_;
  Scratch<Mask> sets_;  ///< two for the colouring, then the candidates at each depth
  Scratch<Coloured> branches_;
  std::int64_t extra_ = 0;
  bool is_whole_graph_ = false;
};

}  // namespace dompat::invariants
