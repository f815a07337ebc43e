#pragma once

#include <array>
#include <memory>
#include <vector>

#include "search/bitset/bitset_search.hpp"
#include "search/fixed_size.hpp"

namespace dompat::methods {

/// `paired` is searched as a matching that is not induced, which gives its pairs in order.
bool is_searched_as_family(Kind kind);

/// A size that the kind lacks gets a stand-in, which is never asked for.
Graph pattern_for(Kind kind, Vertex size);

/// One thread's searches for the kinds that have come up. They are kept from graph to graph.
class SearchCache {
 public:
  explicit SearchCache(const Tuning& tuning) : tuning_(tuning) {}

  /// Its goal i is the match of i vertices.
  search::FixedSizeSearch& fixed_size(Kind kind, bool dominating);

  search::BitsetSearch& bitset(Vertex order, Kind kind) {
    std::unique_ptr<search::BitsetSearch>& search =
        bitset_[static_cast<std::size_t>(kind)][(order - 1) / search::BitsetSearch::width_step];
    if (!search) search = search::make_bitset_search(order, kind, tuning_);
    return *search;
  }

  const Tuning& tuning() const { return tuning_; }

 private:
  struct Slot {
    std::vector<Goal> goals;
    std::unique_ptr<search::FixedSizeSearch> search;
  };
  using ByWidth =
      std::array<std::unique_ptr<search::BitsetSearch>,
                 search::BitsetSearch::max_order / search::BitsetSearch::width_step + 1>;

  Tuning tuning_;
  std::array<Slot, std::size_t{2} * kind_count> fixed_size_;
  std::array<ByWidth, kind_count> bitset_;
};

}  // namespace dompat::methods
