#pragma once

#include <cstdint>
#include <vector>

#include "graph/adjacency.hpp"
#include "methods/problem/meter.hpp"
#include "methods/problem/random_generator.hpp"

namespace dompat::methods {

/// Looks for an order of the vertices in which few earlier ones have later neighbours.
class OrderSearch {
 public:
  explicit OrderSearch(const Adjacency& graph) : graph_(graph) {}

  /// Tries greedy orders for about that much work. Returns whether it found a better one.
  bool improve(std::uint64_t work, Meter& meter);

  /// Empty while no order has fitted into the slots.
  const std::vector<Vertex>& best() const { return best_; }

 private:
  bool attempt(Meter& meter);
  void place(Vertex v);
  Vertex pick_start();
  Vertex pick_next(Meter& meter);
  std::int64_t merit(Vertex v) const;

  const Adjacency& graph_;
  RandomGenerator random_;
  unsigned attempts_ = 0;
  std::vector<Vertex> best_;
  std::uint64_t best_cost_ = Meter::unlimited;

  // The attempt in progress.
  std::vector<Vertex> order_;
  std::vector<Vertex> unplaced_neighbours_;
  std::vector<unsigned char> stage_;
  std::vector<Vertex> candidates_;
  unsigned frontier_ = 0;
  Vertex next_unplaced_ = 0;
};

}  // namespace dompat::methods
