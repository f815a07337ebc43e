#pragma once

#include <array>
#include <memory>
#include <vector>

#include "methods/problem/method.hpp"
#include "search/fixed_size.hpp"

namespace dompat::methods {

/// A fixed-size search for each kind that has come up. Their tables are kept from graph to graph.
class SearchCache {
 public:
  explicit SearchCache(const Tuning& tuning) : tuning_(tuning) {}

  /// Its goal i is the match of i vertices.
  search::FixedSizeSearch& of(Kind kind, bool dominating);

 private:
  struct Slot {
    std::vector<Goal> goals;
    std::unique_ptr<search::FixedSizeSearch> search;
  };

  Tuning tuning_;
  std::array<Slot, std::size_t{2} * kind_count> searches_;
};

/// Settles one size after another in the whole host, by the fixed-size search or beyond its limit
/// by backtracking. It needs little memory and never gives up, so every question ends. Without
/// `wants_match` it may report sizes alone, and can then share its search with idle threads.
std::unique_ptr<Method> make_deepening(const Instance& instance, const Switches& switches,
                                       SearchCache& searches, bool wants_match);

}  // namespace dompat::methods
