// Tiny graphs: 256 vertex subsets are tested at once, one in each bit. See subset_table.hpp.
// Each function is compiled for each order, so that its loops unroll.
#pragma once

#include "search/kernels/vertex_set.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <Vertex Order>
void unpack_tiny(const char* triangle, TinyRows& rows) {
  constexpr std::size_t bytes = triangle_bytes(Order);
  VertexSet<4> sum;
#pragma GCC unroll 16
  for (std::size_t byte = 0; byte != bytes; ++byte) {
    sum.add(rows_by_byte[byte][static_cast<std::size_t>(triangle[byte]) - '?'].words.data());
  }
  // Padding bits would be edges to further vertices.
  for_each_lane<4>(4, [&](auto at) {
    at.store(rows.words.data(), at(sum) & first_bits(Order) * 0x0001000100010001U);
  });
}

inline bool store_if_any(const VertexSet<4>& subsets, SubsetBits& passed) {
  for_each_lane<4>(4, [&](auto at) { at.store(passed.words.data(), at(subsets)); });
  return !subsets.empty();
}

template <Vertex Order>
bool scan_block(const SubsetTest& test, const TinyRows& rows, std::size_t block,
                SubsetBits& passed) {
  const SubsetBits* members = test.members + block * (Order + 1);
  const SubsetBits* outside = test.outside + (block << Order);
  const SubsetBits* inside = test.inside + (block << Order);
  VertexSet<4> left;
  left.copy(members[Order].words.data());
#pragma GCC unroll 16
  for (Vertex v = 0; v != Order; ++v) {
    const std::size_t row = rows.of(v);
    left.assign([&](auto at) DOMPAT_INLINE {
      const auto is_member = at(members[v].words.data());
      return at(left) & ((at(inside[row].words.data()) & is_member) |
                         (at(outside[row].words.data()) & ~is_member));
    });
  }
  return store_if_any(left, passed);
}

template <Vertex Order>
bool apply_quota(const SubsetTest& test, const SubsetTest::Quota& quota, const TinyRows& rows,
                 std::size_t block, SubsetBits& passed) {
  const SubsetBits* members = test.members + block * (Order + 1);
  const SubsetBits* has_degree = quota.has_degree + (block << Order);
  VertexSet<4> left;
  left.assign([&](auto at) DOMPAT_INLINE {
    // A two-bit counter that ends at zero if the quota is met, modulo 4.
    const typename decltype(at)::Vector zero{};
    auto ones = zero - (-quota.count & 1U);
    auto twos = zero - (-quota.count >> 1U & 1U);
#pragma GCC unroll 16
    for (Vertex v = 0; v != Order; ++v) {
      const auto counts = at(has_degree[rows.of(v)].words.data()) & at(members[v].words.data());
      twos ^= ones & counts;
      ones ^= counts;
    }
    return at(passed.words.data()) & ~(ones | twos);
  });
  return store_if_any(left, passed);
}

template <Vertex... Orders>
constexpr std::array<TinyKernels, sizeof...(Orders)> tiny_kernels(
    std::integer_sequence<Vertex, Orders...> /*orders*/) {
  return {TinyKernels{unpack_tiny<Orders>, scan_block<Orders>, apply_quota<Orders>}...};
}

}  // namespace dompat::search::DOMPAT_LEVEL
