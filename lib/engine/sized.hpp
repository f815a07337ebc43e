#pragma once

#include <vector>

#include "engine/schedule.hpp"

namespace dompat::engine {

/// A question about a kind, in terms of sizes.
struct SizedQuestion {
  Kind kind = Kind::any;  ///< of G[S]
  bool dominating = true;
  methods::Sizes sizes;   ///< none of which is 0 or beyond the host's order
  Vertex first_open = 0;  ///< those below it are known to have no match
  Wanted wanted = Wanted::first;
};

struct SizedAnswer {
  Answer answer = Answer::no;
  Vertex size = 0;      ///< of a match, if one was found; on undecided it need not be the smallest
  Vertex at_least = 0;  ///< on undecided
  std::vector<Vertex> match = {};  ///< in the pattern's order; may be empty unless it was wanted
};

SizedAnswer find_sized(const Resources& resources, const GraphView& host, SizedQuestion question);

}  // namespace dompat::engine
