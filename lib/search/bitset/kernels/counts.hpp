// Sets of vertices in registers, and a small number for each vertex in vectors of bytes.
#pragma once

#include "search/kernels/lanes.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

__extension__ using TwoWords = unsigned __int128;

/// `Width` is the most vertices that a host may have.
template <unsigned Width>
using SetOf = std::conditional_t<Width <= 64, Mask, TwoWords>;

DOMPAT_INLINE inline int size_of(Mask set) {
  return count_bits(set);
}
DOMPAT_INLINE inline int size_of(TwoWords set) {
  return size_of(static_cast<Mask>(set)) + size_of(static_cast<Mask>(set >> 64U));
}

/// The set must not be empty.
DOMPAT_INLINE inline std::size_t first_of(Mask set) {
  return lowest_of(set);
}
DOMPAT_INLINE inline std::size_t first_of(TwoWords set) {
  const auto low = static_cast<Mask>(set);
  return low != 0 ? first_of(low) : 64 + first_of(static_cast<Mask>(set >> 64U));
}

template <class Set>
void append_members(Set set, std::vector<Vertex>& list) {
  for (; set != 0; set &= set - 1) list.push_back(static_cast<Vertex>(first_of(set)));
}

/// The sum of some largest counts, and the least of them.
struct Largest {
  int sum = 0;
  int last = 0;
};

template <unsigned Width>
class Counts {
 public:
  using Set = SetOf<Width>;

  /// -1 for each member, and 0 for the others.
  DOMPAT_INLINE static Counts minus_one_in(Set set) {
    return make([&](unsigned part) DOMPAT_INLINE {
      return spread(static_cast<std::uint32_t>(set >> part * lanes));
    });
  }

  DOMPAT_INLINE Counts operator+(const Counts& other) const {
    return make([&](unsigned part) DOMPAT_INLINE { return parts_[part] + other.parts_[part]; });
  }
  DOMPAT_INLINE Counts operator-(const Counts& other) const {
    return make([&](unsigned part) DOMPAT_INLINE { return parts_[part] - other.parts_[part]; });
  }
  /// Takes one from each member that has any.
  DOMPAT_INLINE Counts less_one_in(Set set) const {
    const Counts members = minus_one_in(set);
    return make([&](unsigned part) DOMPAT_INLINE {
      return parts_[part] + (members.parts_[part] & (parts_[part] > 0));
    });
  }

  /// The vertices with a larger count. `count` must fit into a signed byte.
  DOMPAT_INLINE Set above(int count) const {
    Set set = 0;
#pragma GCC unroll 8
    for (unsigned part = 0; part < part_count; ++part)
      set |= Set{gather(parts_[part] > static_cast<signed char>(count))} << part * lanes;
    return set;
  }

  // These take counts that are not negative. In the empty set they give 255 and 0.
  DOMPAT_INLINE int min_in(Set set) const {
    const Counts members = minus_one_in(set);
    return make([&](unsigned part) DOMPAT_INLINE { return parts_[part] | ~members.parts_[part]; })
        .least_byte();
  }
  DOMPAT_INLINE int max_in(Set set) const {
    const Counts members = minus_one_in(set);
    return 255 - make([&](unsigned part) DOMPAT_INLINE {
                   return ~(parts_[part] & members.parts_[part]);
                 }).least_byte();
  }

  // The members with the least and with the largest count.
  DOMPAT_INLINE Set lowest_in(Set set) const {
    return set & ~above(min_in(set));
  }
  DOMPAT_INLINE Set highest_in(Set set) const {
    return set & above(max_in(set) - 1);
  }

  /// No count in the set is above `level`.
  DOMPAT_INLINE Largest largest_in(Set set, int how_many, int level) const {
    int sum = 0;
    for (; level > 0; --level) {
      const int reached = size_of(above(level - 1) & set);
      if (reached >= how_many) break;
      sum += reached;
    }
    return {sum + level * how_many, level};
  }

 private:
  static constexpr unsigned lanes = 8 * DOMPAT_VECTOR_WORDS;
  static constexpr unsigned part_count = (Width + lanes - 1) / lanes;
  using Vector [[gnu::vector_size(8 * DOMPAT_VECTOR_WORDS)]] = signed char;
  using Bytes [[gnu::vector_size(8 * DOMPAT_VECTOR_WORDS)]] = unsigned char;
  using Words [[gnu::vector_size(8 * DOMPAT_VECTOR_WORDS)]] = Mask;

  template <class MakePart>
  DOMPAT_INLINE static Counts make(MakePart make_part) {
    Counts counts;
#pragma GCC unroll 8
    for (unsigned part = 0; part < part_count; ++part) counts.parts_[part] = make_part(part);
    return counts;
  }

  /// From a bit for each lane to a full byte.
  DOMPAT_INLINE static Vector spread(std::uint32_t bits) {
    constexpr Mask each_byte = 0x0101010101010101U;
    const auto own_bit = reinterpret_cast<Vector>(Words{} + 0x8040201008040201U);
#if DOMPAT_VECTOR_WORDS == 4
    const auto copies = reinterpret_cast<Vector>(_mm256_shuffle_epi8(
        _mm256_set1_epi32(static_cast<int>(bits)),
        reinterpret_cast<__m256i>(Words{0, each_byte, 2 * each_byte, 3 * each_byte})));
#else
    const auto copies =
        reinterpret_cast<Vector>(Words{(bits & 255U) * each_byte, (bits >> 8U & 255U) * each_byte});
#endif
    return (copies & own_bit) == own_bit;
  }

  DOMPAT_INLINE static std::uint32_t gather(Vector full_bytes) {
#if DOMPAT_VECTOR_WORDS == 4
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(reinterpret_cast<__m256i>(full_bytes)));
#else
    const Words bits = reinterpret_cast<Words>(full_bytes) & 0x8040201008040201U;
    const auto sum_of_bytes = [](Mask word) { return word * 0x0101010101010101U >> 56U; };
    return static_cast<std::uint32_t>(sum_of_bytes(bits[0]) | sum_of_bytes(bits[1]) << 8U);
#endif
  }

  DOMPAT_INLINE int least_byte() const {
    const auto lesser = [](Bytes a, Bytes b) DOMPAT_INLINE { return a < b ? a : b; };
    auto least = reinterpret_cast<Bytes>(parts_[0]);
#pragma GCC unroll 8
    for (unsigned part = 1; part < part_count; ++part)
      least = lesser(least, reinterpret_cast<Bytes>(parts_[part]));
#if DOMPAT_VECTOR_WORDS == 4
    const auto whole = reinterpret_cast<__m256i>(least);
    __m128i half = _mm_min_epu8(_mm256_castsi256_si128(whole), _mm256_extracti128_si256(whole, 1));
    half = _mm_minpos_epu16(_mm_min_epu8(half, _mm_srli_epi16(half, 8)));
    return _mm_cvtsi128_si32(half) & 255;
#else
    const auto words = reinterpret_cast<Words>(least);
    least = lesser(least, reinterpret_cast<Bytes>(Words{words[1], words[0]}));
    for (const unsigned shift : {32U, 16U, 8U})
      least = lesser(least, reinterpret_cast<Bytes>(reinterpret_cast<Words>(least) >> shift));
    return least[0];
#endif
  }

  // An array's index is then a shift. std::array would drop the type's attribute.
  alignas(std::bit_ceil(part_count) * lanes) Vector parts_[part_count];
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
