#pragma once

#include <cstdint>
#include <vector>

#include "dompat/graph.hpp"

namespace dompat {

/// A vertex, taken from a cell.
struct Branch {
  Vertex vertex = 0;
  unsigned cell = 0;
};

/// A branch and its coverage in one number, for quick sorting.
class RankedBranch {
 public:
  RankedBranch(int coverage, Branch branch)
      : rank_(static_cast<std::uint64_t>(coverage) << 36U | std::uint64_t{branch.vertex} << 8U |
              branch.cell) {}

  std::uint64_t rank() const { return rank_; }
  int coverage() const { return static_cast<int>(rank_ >> 36U); }
  Branch branch() const {
    return {static_cast<Vertex>(rank_ >> 8U & 0xfffffffU), static_cast<unsigned>(rank_ & 0xffU)};
  }

 private:
  std::uint64_t rank_;
};

/// High coverage goes first, then high degree. That finds matches early, and excluding the strong
/// candidates tightens the bounds for the rest.
void sort_branches(std::vector<RankedBranch>& branches);

}  // namespace dompat
