#pragma once

#include <vector>

#include "engine/schedule.hpp"

namespace dompat::engine {

struct SizedAnswer {
  Answer answer = Answer::no;
  Vertex size = 0;                 ///< of a match, if one was found
  Vertex at_least = 0;             ///< on undecided
  std::vector<Vertex> match = {};  ///< in the pattern's order; may be empty unless it was wanted
};

/// Looks for a match of one of the sizes, none of which is 0 or beyond the host's order. Those
/// below `first_open` are known to have none.
SizedAnswer find_sized(const Resources& resources, methods::Instance& instance,
                       methods::Sizes sizes, Vertex first_open, Wanted wanted);

}  // namespace dompat::engine
