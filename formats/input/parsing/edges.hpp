#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formats/input/parsing/graph_sink.hpp"

namespace dompat::input {

/// Throws if one more than `count` is more edges than a graph may list.
void check_edge_count(std::size_t count, const InputOptions& options);

/// Collects the edges of one graph, within the limits, and makes them simple.
class EdgeCollector {
 public:
  explicit EdgeCollector(const InputOptions& options) : options_(&options) {}

  void add(Vertex u, Vertex v) {
    check_edge_count(edges_.size(), *options_);
    edges_.push_back({u, v});
  }
  std::size_t size() const { return edges_.size(); }
  std::span<const Edge> listed() const { return edges_; }
  void renumber(std::span<const Vertex> image);
  /// For ends that count from 0 or from 1, and are at most `order`. `first` says which, and is
  /// corrected if the ends show otherwise. Throws if they show both.
  void count_from_0(Vertex order, unsigned& first);

  // Each of these leaves the collector empty. The file numbers the vertices from `first`.

  /// For formats that list each edge once. A file that lists every edge both ways has no repeats.
  ParsedGraph take(Vertex order, std::uint64_t first);
  /// For lists of neighbours. Throws if one is out of range or does not list the vertex in turn.
  ParsedGraph take_symmetric(Vertex order, std::uint64_t first);
  /// The same for a matrix, whose vertices have no numbers. Messages count its rows from 1.
  ParsedGraph take_matrix(Vertex order);
  /// As take_symmetric, but every edge may also be listed at its smaller end only, or unless
  /// `upwards_only`, at its larger end only. The ends must be in range.
  ParsedGraph take_lists(Vertex order, std::uint64_t first, bool upwards_only = false);

 private:
  /// Simplifies the edges that run upwards, in place, and those that run downwards, which it
  /// returns. Counts loops and repeats in `dropped`.
  std::vector<Edge> split_by_direction(std::uint64_t& dropped);

  const InputOptions* options_;
  std::vector<Edge> edges_;
};

}  // namespace dompat::input
