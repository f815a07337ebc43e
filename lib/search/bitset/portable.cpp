#include "search/bitset/levels.hpp"
#include "search/kernels/prelude.hpp"

#define DOMPAT_LEVEL portable
#define DOMPAT_VECTOR_WORDS 2
#include "search/bitset/kernels/depth_first.hpp"

std::unique_ptr<dompat::search::BitsetSearch> dompat::search::make_portable_bitset_search(
    Vertex order, Kind kind, const BitsetRules& rules) {
  if (order <= 32) return portable::bitset::make_depth_first<32>(kind, rules);
  if (order <= 64) return portable::bitset::make_depth_first<64>(kind, rules);
  return portable::bitset::make_depth_first<128>(kind, rules);
}
