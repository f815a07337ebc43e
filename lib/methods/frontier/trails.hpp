#pragma once

#include <deque>
#include <vector>

#include "methods/frontier/slices.hpp"
#include "methods/frontier/step.hpp"

namespace dompat::methods {

/// The way back from the states. Each slice writes down the origins of its own, and so gives
/// them names that their children refer to.
class Trails {
 public:
  /// Leaves room in a name for the step that passes it.
  static constexpr std::size_t max_length = (std::size_t{1} << 31U) / max_slices;

  void make_room_for(std::size_t slices) { trails_.resize(std::max(trails_.size(), slices)); }

  std::uint32_t record(unsigned slice, const Origin& origin) {
    Trail& trail = trails_[slice];
    trail.origins.push_back(origin);
    return trail.length++ * max_slices + slice;
  }

  Origin origin_of(std::uint32_t name) const {
    return trails_[name % max_slices].origins[name / max_slices];
  }

  /// Whether the slice's names would no longer do for a whole step.
  bool is_full(unsigned slice) const { return trails_[slice].length > max_length; }

  std::size_t length() const {
    std::size_t sum = 0;
    for (const Trail& trail : trails_) sum += trail.length;
    return sum;
  }

 private:
  struct alignas(cache_line) Trail {
    std::deque<Origin> origins;
    std::uint32_t length = 0;
  };

  std::deque<Trail> trails_;
};

}  // namespace dompat::methods
