#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "dompat/graph.hpp"

namespace dompat::methods {

/// The sizes least, least + step and so on, up to `most`.
struct Sizes {
  Vertex least = 1;
  Vertex most = 0;
  Vertex step = 1;

  bool has(std::uint64_t size) const {
    return size >= least && size <= most && (size - least) % step == 0;
  }

  /// The first size that is at least `size`, were there no end to them.
  std::uint64_t round_up(std::uint64_t size) const {
    return size <= least ? least : least + (size - least + step - 1) / step * step;
  }

  /// The last size that is at most `size`, or 0.
  Vertex round_down(Vertex size) const {
    size = std::min(size, most);
    return size < least ? 0 : size - (size - least) % step;
  }
};

/// What the methods have found out so far, and share.
struct Bounds {
  Sizes sizes;
  /// Matches with fewer than sizes.least vertices may exist, so the methods must count up to it.
  bool has_floor = true;
  bool has_limit = false;  ///< the host has room for more than the first ceiling
  bool only_even = false;  ///< no match has an odd size

  std::uint64_t lower = 0;  ///< no match of a wanted size is smaller
  Vertex ceiling = 0;       ///< larger matches are of no use
  Vertex enough = 0;        ///< a match this small ends the search

  Vertex upper = 0;                    ///< the size of the best match, or 0
  std::vector<Vertex> incumbent = {};  ///< that match in the pattern's order, or empty

  bool is_settled() const { return lower > ceiling || (upper != 0 && upper <= enough); }
  bool can_use(std::uint64_t size) const { return size <= ceiling && sizes.has(size); }

  /// The first match will do, so there is nothing to minimise.
  bool takes_any() const { return enough >= ceiling; }

  /// Whether size is part of the difficulty.
  bool is_bounded() const { return upper != 0 || has_limit; }

  void raise(std::uint64_t bound) {
    if (only_even) bound += bound % 2;
    lower = std::max(lower, sizes.round_up(bound));
  }

  void cap(Vertex size) {
    if (only_even) size -= size % 2;
    ceiling = std::min(ceiling, sizes.round_down(size));
  }

  void exhaust() { raise(std::uint64_t{ceiling} + 1); }

  void offer_size(Vertex size) {
    upper = size;
    incumbent.clear();
    cap(size - 1);
  }

  void offer(std::vector<Vertex> match) {
    if (!can_use(match.size())) return;
    offer_size(static_cast<Vertex>(match.size()));
    incumbent = std::move(match);
  }

  /// Takes in what a copy has learnt. Of two matches of one size, the one here stays.
  void merge(Bounds&& copy) {
    if (copy.upper != 0 && can_use(copy.upper)) {
      offer_size(copy.upper);
      incumbent = std::move(copy.incumbent);
    }
    cap(copy.ceiling);
    raise(copy.lower);
  }
};

}  // namespace dompat::methods
