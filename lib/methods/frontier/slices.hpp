// How threads share a table of states.
//
// A step changes nothing in the choice of the vertices that stay in the frontier, and only states
// with the same chosen vertices are merged or outdo each other. So if parents are dealt to slices
// by that choice, each slice can make its children alone. A slice also fits into a core's cache.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "methods/frontier/state.hpp"
#include "methods/problem/switches.hpp"

namespace dompat::methods {

inline constexpr unsigned max_slices = 128;
inline constexpr std::size_t cache_line = 64;

/// The parents that are worth a task: about half the work of a first turn.
inline std::size_t slice_size_for(const Switches& switches) {
  return switches.first_turn / 200 + 1;
}

inline unsigned slice_count(std::size_t parents, std::size_t least_each) {
  return std::bit_floor(std::clamp<std::size_t>(parents / least_each, 1, max_slices));
}

inline unsigned slice_of(Slots chosen, unsigned count) {
  const std::uint32_t mixed = chosen * 0x9e3779b1U;
  const std::uint32_t hash = (mixed ^ mixed >> 15U) * 0x85ebca6bU;
  return static_cast<unsigned>(std::uint64_t{hash} * count >> 32U);
}

}  // namespace dompat::methods
