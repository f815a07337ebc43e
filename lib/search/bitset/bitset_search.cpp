#include "search/bitset/levels.hpp"

namespace dompat::search {

std::unique_ptr<BitsetSearch> make_bitset_search(Vertex order, Kind kind, const Tuning& tuning) {
#if defined(__x86_64__)
  // A step waits for one short chain of vector operations, which wider vectors would not shorten.
  if (tuning.cpu != CpuLevel::portable) return make_avx2_bitset_search(order, kind, tuning.bitset);
#endif
  return make_portable_bitset_search(order, kind, tuning.bitset);
}

}  // namespace dompat::search
