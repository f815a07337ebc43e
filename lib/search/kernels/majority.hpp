#pragma once

#include "search/kernels/vertex_set.hpp"

namespace dompat::search::DOMPAT_LEVEL {

/// Of two vertices that together dominate 15 others, one dominates at least 8. Keeps the candidates
/// that do so for the first 15 undominated vertices, which is the top bit of a sum of their rows.
template <std::size_t W>
class Majority {
 public:
  static constexpr int sample_size = 15;

  /// `undominated` must hold a whole sample.
  DOMPAT_INLINE Majority(const VertexSet<W>& undominated, Rows<W> dominators) {
    const Word** next = rows_.data();
    undominated.any_of([&](Vertex u) DOMPAT_INLINE {
      *next++ = dominators[u];
      return next == rows_.data() + sample_size;
    });
  }

  DOMPAT_INLINE void keep_in(VertexSet<W>& candidates) const {
    candidates.assign([&](auto at) DOMPAT_INLINE {
      auto ones = at(rows_[0]);
      const auto add_two = [&](unsigned i) DOMPAT_INLINE {
        return add_bits(ones, at(rows_[i]), at(rows_[i + 1]));
      };
      auto twos = add_two(1);
      const auto add_four = [&](unsigned i) DOMPAT_INLINE {
        const auto carry = add_two(i);
        return add_bits(twos, carry, add_two(i + 2));
      };
      auto fours = add_four(3);
      const auto carry = add_four(7);
      return at(candidates) & add_bits(fours, carry, add_four(11));
    });
  }

 private:
  std::array<const Word*, sample_size> rows_;
};

}  // namespace dompat::search::DOMPAT_LEVEL
