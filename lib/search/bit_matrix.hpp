#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "dompat/graph.hpp"

namespace dompat {

using Word = std::uint64_t;

constexpr std::size_t words_for(std::size_t bits) {
  return (bits + 63) / 64;
}

/// Up to this many words in a row, the search is compiled for each width.
inline constexpr std::size_t max_fixed_width = 8;

/// A square matrix of bits, padded with zeros to whole blocks of 64 rows and columns.
class BitMatrix {
 public:
  void reset(Vertex order) {
    order_ = order;
    width_ = words_for(order);
    if (width_ == 7) width_ = 8;  // a whole vector, and one kernel fewer
    words_.assign(words_for(order) * 64 * width_, 0);
  }

  Vertex order() const { return order_; }
  std::size_t width() const { return width_; }
  Word* row(std::size_t v) { return words_.data() + v * width_; }
  const Word* row(std::size_t v) const { return words_.data() + v * width_; }

  bool has(Vertex u, Vertex v) const { return (row(u)[v / 64] >> v % 64 & 1U) != 0; }
  void set(Vertex u, Vertex v) { row(u)[v / 64] |= Word{1} << v % 64; }

 private:
  Vertex order_ = 0;
  std::size_t width_ = 0;
  std::vector<Word> words_;
};

}  // namespace dompat
