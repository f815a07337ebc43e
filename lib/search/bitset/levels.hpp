#pragma once

#include "search/bitset/bitset_search.hpp"

namespace dompat::search {

std::unique_ptr<BitsetSearch> make_portable_bitset_search(Vertex order, Kind kind,
                                                          const BitsetRules& rules);
std::unique_ptr<BitsetSearch> make_avx2_bitset_search(Vertex order, Kind kind,
                                                      const BitsetRules& rules);

}  // namespace dompat::search
