// Sixteen bytes in one register, on any CPU and with no compiler flag.
#pragma once

#include <cstdint>
#include <cstring>

namespace dompat {

using ByteLanes = unsigned char __attribute__((vector_size(16)));

inline ByteLanes load_lanes(const char* bytes) {
  ByteLanes lanes;
  std::memcpy(&lanes, bytes, sizeof lanes);
  return lanes;
}

/// The two halves, ORed together.
inline std::uint64_t either_half(ByteLanes lanes) {
  using Halves = std::uint64_t __attribute__((vector_size(16)));
  const auto halves = reinterpret_cast<Halves>(lanes);
  return halves[0] | halves[1];
}

}  // namespace dompat
