// Tiny graphs: 256 vertex subsets are tested at once, one in each bit. See subset_table.hpp.
#pragma once

#include "search/kernels/prelude.hpp"

namespace dompat::DOMPAT_LEVEL {

using LaneVector [[gnu::vector_size(32), gnu::may_alias]] = Word;

inline void unpack_tiny(Vertex order, const char* triangle, TinyRows& rows) {
  LaneVector sum{};
  const auto bytes = static_cast<unsigned>(triangle_bytes(order));
  for (unsigned byte = 0; byte < bytes; ++byte) {
    sum |= reinterpret_cast<const LaneVector&>(rows_by_byte[byte][triangle[byte] - '?']);
  }
  // Padding bits would be edges to further vertices.
  reinterpret_cast<LaneVector&>(rows) = sum & first_bits(order) * 0x0001000100010001U;
}

inline std::size_t scan_subsets(const SubsetTable& table, const TinyRows& rows, std::size_t block,
                                Lanes& passed) {
  const unsigned order = table.host_order;
  for (; block < table.blocks; ++block) {
    const auto* members = reinterpret_cast<const LaneVector*>(&table.members[block * (order + 1)]);
    const auto* flaws = reinterpret_cast<const LaneVector*>(&table.flaws[block << (order + 1)]);
    LaneVector failed = ~members[order];
    for (unsigned v = 0; v < order; ++v) {
      const LaneVector* flaw = flaws + 2 * std::size_t{rows.of[v]};
      failed |= (flaw[0] & ~members[v]) | (flaw[1] & members[v]);
    }
    if ((failed[0] & failed[1] & failed[2] & failed[3]) != ~Word{0}) {
      reinterpret_cast<LaneVector&>(passed) = ~failed;
      break;
    }
  }
  return block;
}

}  // namespace dompat::DOMPAT_LEVEL
