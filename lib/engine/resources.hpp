#pragma once

#include "methods/problem/search_cache.hpp"
#include "methods/problem/switches.hpp"
#include "solver/statistics.hpp"

namespace dompat::engine {

/// What all parts of one question work with.
struct Resources {
  const methods::Switches& switches;
  methods::SearchCache& searches;
  Statistics& statistics;
  const Deadline& deadline;
  bool wants_match;  ///< or else its size will do
};

}  // namespace dompat::engine
