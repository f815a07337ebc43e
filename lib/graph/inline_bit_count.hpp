#pragma once

#include "graph/small_graph.hpp"

namespace dompat {

/// Code for every x86 CPU has no instruction for bit_count, and would call a function each time.
constexpr unsigned inline_bit_count(Mask mask) {
  mask -= mask >> 1U & 0x5555555555555555U;
  mask = (mask & 0x3333333333333333U) + (mask >> 2U & 0x3333333333333333U);
  return static_cast<unsigned>(
      ((mask + (mask >> 4U)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56U);
}

}  // namespace dompat
