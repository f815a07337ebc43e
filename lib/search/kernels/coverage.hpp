#pragma once

#include "search/kernels/vertex_set.hpp"

namespace dompat::search::DOMPAT_LEVEL {

/// How many undominated vertices each vertex would dominate. The numbers are bit-sliced: plane p is
/// the set of vertices whose coverage has bit p. So all are found, and compared, at once.
template <std::size_t W>
class Coverage {
 public:
  static constexpr std::size_t group = 8;

  void reset(std::size_t width) {
    if constexpr (W == any_width) {
      for (VertexSet<W>& plane : planes_) plane.reset(width);
    }
  }

  /// Adds up the rows of the undominated vertices. Empty rows must fill up the last group.
  void measure(const Word* const* rows, unsigned count) {
    plane_count_ = std::bit_width(count);
    for (unsigned p = 0; p < std::max(plane_count_, 3U); ++p) planes_[p].clear();
    accumulate(*this, 0, rows, count);
  }

  /// The same, from the parent's numbers and the rows of the vertices dominated since.
  void derive(const Coverage& parent, const Word* const* rows, unsigned count) {
    plane_count_ = parent.plane_count_;
    for (unsigned p = 3; p < plane_count_; ++p) planes_[p].copy(parent.planes_[p]);
    accumulate(parent, ~Word{0}, rows, count);
  }

  // The next two walk down the planes with the members that are still tied for a place. Each step
  // waits for a test of the last, which single words answer sooner than vectors.

  /// `top` for one place, which needs no counting.
  DOMPAT_INLINE int highest(VertexSet<W> tied) const {
    int highest = 0;
    for (unsigned p = plane_count_; p-- > 0;) {
      const Word* plane = planes_[p];
      Word ahead = 0;
      tied.for_each_word([&](std::size_t i, Word word) { ahead |= word & plane[i]; });
      const Word none = -static_cast<Word>(ahead == 0);
      tied.for_each_word([&](std::size_t i, Word& word) { word &= plane[i] | none; });
      highest = 2 * highest + 1 + static_cast<int>(none);
    }
    return highest;
  }

  /// Places that the set cannot fill count as zero.
  DOMPAT_INLINE TopCoverages top(VertexSet<W> tied, int places) const {
    VertexSet<W> placed = tied;
    placed.clear();
    TopCoverages top;
    for (unsigned p = plane_count_; p-- > 0;) {
      const Word* plane = planes_[p];
      const int ahead = tied.count_in(plane);
      const int too_few = -static_cast<int>(ahead < places);
      top.sum = 2 * top.sum + placed.count_in(plane) + std::min(ahead, places);
      top.lowest = 2 * top.lowest + 1 + too_few;
      places -= ahead & too_few;
      tied.for_each_word([&](std::size_t i, Word& word) {
        placed.words()[i] |= word & plane[i] & static_cast<Word>(too_few);
        word &= plane[i] ^ static_cast<Word>(too_few);
      });
    }
    return top;
  }

  DOMPAT_INLINE void keep_at_least(int least, VertexSet<W>& set) const {
    if (least <= 0) return;
    if (least >> plane_count_ != 0) return set.clear();
    set.assign([&](auto at) DOMPAT_INLINE {
      auto enough = at(set);  // judging by the planes so far
      for (unsigned p = 0; p < plane_count_; ++p) {
        const Word optional = static_cast<Word>(least >> p & 1) - 1;
        enough = (at(planes_[p]) & enough) | ((at(planes_[p]) | enough) & optional);
      }
      return at(set) & enough;
    });
  }

 private:
  /// Adds the rows, or with `flip` all ones subtracts them: x - y is the complement of ~x + y.
  void accumulate(const Coverage& from, Word flip, const Word* const* rows, unsigned count) {
    const unsigned planes = plane_count_;
    for_each_lane<W>(planes_[0].width(), [&](auto at) DOMPAT_INLINE {
      auto ones = at(from.planes_[0]) ^ flip;
      auto twos = at(from.planes_[1]) ^ flip;
      auto fours = at(from.planes_[2]) ^ flip;
      const auto add_four = [&](const Word* const* row) DOMPAT_INLINE {
        const auto carry = add_bits(ones, at(row[0]), at(row[1]));
        return add_bits(twos, carry, add_bits(ones, at(row[2]), at(row[3])));
      };
      for (const Word* const* row = rows; row < rows + count; row += group) {
        auto carry = add_four(row);
        carry = add_bits(fours, carry, add_four(row + 4));
        for (unsigned p = 3; p < planes; ++p) {
          const auto before = at(planes_[p]);
          at.store(planes_[p].words(), before ^ carry);
          carry &= before ^ flip;
        }
      }
      at.store(planes_[0].words(), ones ^ flip);
      at.store(planes_[1].words(), twos ^ flip);
      at.store(planes_[2].words(), fours ^ flip);
    });
    while (plane_count_ > 1 && planes_[plane_count_ - 1].empty()) --plane_count_;
  }

  std::array<VertexSet<W>, W == any_width ? 32 : std::bit_width(64 * W)> planes_;
  unsigned plane_count_ = 0;
};

}  // namespace dompat::search::DOMPAT_LEVEL
