#if defined(__x86_64__)
#include <immintrin.h>

#include "search/bitset/levels.hpp"
#include "search/kernels/prelude.hpp"

#define DOMPAT_LEVEL avx2
#define DOMPAT_VECTOR_WORDS 4
DOMPAT_BEGIN_TARGET("avx2,bmi,bmi2,popcnt")
#include "search/bitset/kernels/depth_first.hpp"
DOMPAT_END_TARGET

std::unique_ptr<dompat::search::BitsetSearch> dompat::search::make_avx2_bitset_search(
    Vertex order, Kind kind, const BitsetRules& rules) {
  if (order <= 32) return avx2::bitset::make_depth_first<32>(kind, rules);
  if (order <= 64) return avx2::bitset::make_depth_first<64>(kind, rules);
  if (order <= 96) return avx2::bitset::make_depth_first<96>(kind, rules);
  return avx2::bitset::make_depth_first<128>(kind, rules);
}
#endif
