#pragma once

#include <algorithm>
#include <array>
#include <iterator>

#include "graph/inline_bit_count.hpp"
#include "graph/view.hpp"

namespace dompat::invariants {

/// Holds vertices below 64 * Words. A loop over it sees the set as it was at the start.
template <unsigned Words>
struct VertexSet {
  std::array<Mask, Words> words{};

  static VertexSet below(Vertex order) {
    VertexSet set;
    for (unsigned at = 0; at < Words && 64 * at < order; ++at) {
      set.words[at] = first_bits(order - 64 * at);
    }
    return set;
  }

  bool has(Vertex v) const { return has_bit(words[word_of(v)], v % 64); }
  void add(Vertex v) { words[word_of(v)] |= bit(v % 64); }
  void remove(Vertex v) { words[word_of(v)] &= ~bit(v % 64); }

  bool empty() const {
    Mask all = 0;
    for (const Mask word : words) all |= word;
    return all == 0;
  }

  Vertex size() const {
    Vertex count = 0;
    for (const Mask word : words) count += inline_bit_count(word);
    return count;
  }

  /// Not for the empty set.
  Vertex first() const {
    unsigned at = 0;
    while (at + 1 < Words && words[at] == 0) ++at;
    return 64 * at + lowest_bit(words[at]);
  }

  VertexSet& operator|=(const VertexSet& other) {
    for (unsigned at = 0; at < Words; ++at) words[at] |= other.words[at];
    return *this;
  }

  VertexSet& operator&=(const VertexSet& other) {
    for (unsigned at = 0; at < Words; ++at) words[at] &= other.words[at];
    return *this;
  }

  VertexSet& operator-=(const VertexSet& other) {
    for (unsigned at = 0; at < Words; ++at) words[at] &= ~other.words[at];
    return *this;
  }

  friend VertexSet operator|(VertexSet a, const VertexSet& b) { return a |= b; }
  friend VertexSet operator&(VertexSet a, const VertexSet& b) { return a &= b; }
  friend VertexSet operator-(VertexSet a, const VertexSet& b) { return a -= b; }

  // A set is its own iterator.
  VertexSet begin() const { return *this; }
  static std::default_sentinel_t end() { return {}; }
  bool operator==(std::default_sentinel_t /*end*/) const { return empty(); }
  Vertex operator*() const { return first(); }
  void operator++() {
    Mask& word = words[word_of(first())];
    word &= word - 1;
  }

 private:
  static unsigned word_of(Vertex v) { return Words == 1 ? 0 : v / 64; }
};

/// An adjacency matrix, with the interface of Adjacency.
template <unsigned Words>
class BitGraph {
 public:
  using Set = VertexSet<Words>;
  static constexpr Vertex capacity = 64 * Words;

  void assign(const GraphView& graph) {
    order_ = graph.order();
    std::fill_n(rows_.begin(), order_, Set{});
    graph.for_each_edge([&](Vertex u, Vertex v) {
      rows_[u].add(v);
      rows_[v].add(u);
    });
  }

  Vertex order() const { return order_; }
  Set vertices() const { return Set::below(order_); }
  const Set& of(Vertex v) const { return rows_[v]; }
  Vertex degree(Vertex v) const { return rows_[v].size(); }
  bool adjacent(Vertex u, Vertex v) const { return rows_[u].has(v); }

  /// The closed neighbourhood.
  Set around(Vertex v) const {
    Set set = rows_[v];
    set.add(v);
    return set;
  }

  Set neighbours_of(const Set& set) const {
    Set all;
    for (const Vertex v : set) all |= rows_[v];
    return all;
  }

 private:
  Vertex order_ = 0;
  std::array<Set, capacity> rows_{};
};

using WordGraph = BitGraph<1>;

}  // namespace dompat::invariants
