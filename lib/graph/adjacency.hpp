#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "graph/view.hpp"

namespace dompat {

/// A graph as ascending lists of neighbours.
class Adjacency {
 public:
  Adjacency() = default;

  explicit Adjacency(const GraphView& graph) : starts_(std::size_t{graph.order()} + 1) {
    graph.for_each_edge([&](Vertex u, Vertex v) {
      ++starts_[u + 1];
      ++starts_[v + 1];
    });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    ends_.resize(starts_.back());
    std::vector<std::size_t> next(starts_);
    graph.for_each_edge([&](Vertex u, Vertex v) {
      ends_[next[u]++] = v;
      ends_[next[v]++] = u;
    });
    for (Vertex v = 0; v < order(); ++v) {
      std::sort(ends_.data() + starts_[v], ends_.data() + starts_[v + 1]);
      max_degree_ = std::max(max_degree_, degree(v));
    }
  }

  Vertex order() const { return static_cast<Vertex>(starts_.size() - 1); }
  std::size_t edge_count() const { return ends_.size() / 2; }
  Vertex degree(Vertex v) const { return static_cast<Vertex>(starts_[v + 1] - starts_[v]); }
  Vertex max_degree() const { return max_degree_; }
  bool is_regular() const { return ends_.size() == std::size_t{max_degree_} * order(); }

  std::span<const Vertex> of(Vertex v) const {
    return {ends_.data() + starts_[v], ends_.data() + starts_[v + 1]};
  }

  bool adjacent(Vertex u, Vertex v) const {
    return std::binary_search(of(u).begin(), of(u).end(), v);
  }

  /// The edges for which keep(u, v) holds, with u < v.
  template <class Keep>
  std::vector<Edge> edges_if(Keep keep) const {
    std::vector<Edge> edges;
    for (Vertex v = 0; v < order(); ++v) {
      for (const Vertex u : of(v)) {
        if (u < v && keep(u, v)) edges.push_back({u, v});
      }
    }
    return edges;
  }

 private:
  std::vector<std::size_t> starts_{0};
  std::vector<Vertex> ends_;
  Vertex max_degree_ = 0;
};

}  // namespace dompat
