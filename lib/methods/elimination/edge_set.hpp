#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "dompat/graph.hpp"

namespace dompat::methods {

/// A hash set with linear probing. Choosing an elimination order is nearly all look-ups in it,
/// which in std::unordered_set would each follow pointers.
class EdgeSet {
 public:
  explicit EdgeSet(std::size_t expected) : cells_(std::bit_ceil(sparseness * expected + 2)) {}

  bool contains(Vertex u, Vertex v) const { return cells_[place_of(key_of(u, v))] != empty; }

  /// Returns false if it was there already.
  bool insert(Vertex u, Vertex v) {
    const Key key = key_of(u, v);
    if (std::exchange(cells_[place_of(key)], key) != empty) return false;
    if (++size_ * sparseness > cells_.size()) grow();
    return true;
  }

 private:
  using Key = std::uint64_t;
  static constexpr Key empty = 0;  ///< which would be a loop
  /// Cells for each edge, so that most look-ups end at the first.
  static constexpr std::size_t sparseness = 4;

  static Key key_of(Vertex u, Vertex v) { return Key{std::min(u, v)} << 32U | std::max(u, v); }

  std::size_t place_of(Key key) const {
    std::size_t place = key * 0x9e3779b97f4a7c15U >> (std::countl_zero(cells_.size()) + 1);
    // One test for both ends of the search, since which it will be is hard to predict.
    while (std::min(cells_[place], cells_[place] ^ key) != 0)
      place = (place + 1) & (cells_.size() - 1);
    return place;
  }

  void grow() {
    for (const Key key : std::exchange(cells_, std::vector<Key>(2 * cells_.size()))) {
      if (key != empty) cells_[place_of(key)] = key;
    }
  }

  std::vector<Key> cells_;
  std::size_t size_ = 0;
};

}  // namespace dompat::methods
