// The patterns of --free, prepared for graphs that grow by one vertex at a time.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "pattern/target.hpp"

namespace dompat::geng {

/// How to look for the copies of a pattern.
struct CopyRecipe {
  /// Places one pattern vertex. The sets hold the indices of later steps.
  struct Step {
    Mask neighbours = 0;
    Mask symmetric = 0;  ///< could swap with this one, so they only take lower bits
    bool joins_next = false;
  };

  std::vector<Step> steps;
};

struct ForbiddenFamily {
  Kind kind;
  unsigned order;
};

struct Forbidden {
  /// One for each way in which a copy can end with a graph's newest vertex and the next one, by
  /// rising number of steps. The first step is for the newest vertex, and the next has none.
  std::vector<CopyRecipe> recipes;
  std::vector<CopyRecipe> whole_recipes;  ///< one for each pattern, for copies anywhere
  std::vector<ForbiddenFamily> families;
};

/// Leaves out the members with more than `max_order` vertices, and those that hold another one.
Forbidden prepare_forbidden(std::span<const TargetList> patterns, unsigned max_order);

}  // namespace dompat::geng
