// What the sweep and the elimination know of a partial match: only how it looks from the frontier,
// the vertices that still have edges to come. Partial matches that look alike have the same
// completions, so the smallest stands for all.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "dompat/graph.hpp"

namespace dompat::methods {

/// A set of frontier vertices. Each keeps one slot for as long as it is in the frontier.
using Slots = std::uint32_t;
inline constexpr unsigned slot_count = 32;

constexpr Slots slot_bit(unsigned slot) {
  return Slots{1} << slot;
}

/// Returns the lowest slot, and takes it out.
constexpr unsigned pop_slot(Slots& slots) {
  const auto slot = static_cast<unsigned>(std::countr_zero(slots));
  slots &= slots - 1;
  return slot;
}

/// Quick for the few slots that a step touches, also without a population count instruction.
constexpr unsigned count_slots(Slots slots) {
  unsigned count = 0;
  for (; slots != 0; slots &= slots - 1) ++count;
  return count;
}

/// For each chosen vertex that can take another link, one more than the lowest such slot in its
/// component. Zero for the others.
struct Components {
  std::array<std::uint8_t, slot_count> label{};

  void rename(std::uint8_t from, std::uint8_t to) {
    for (std::uint8_t& entry : label) entry = entry == from ? to : entry;
  }

  /// Returns false if the two were in one component already.
  bool unite(unsigned a, unsigned b) {
    if (label[a] == label[b]) return false;
    rename(std::max(label[a], label[b]), std::min(label[a], label[b]));
    return true;
  }

  /// Returns false if the slot was the last of its component.
  bool remove(unsigned slot) {
    const std::uint8_t old = label[slot];
    label[slot] = 0;
    if (old != slot + 1) return true;
    const auto* const heir = static_cast<std::uint8_t*>(std::memchr(label.data(), old, slot_count));
    if (heir != nullptr) rename(old, static_cast<std::uint8_t>(heir - label.data() + 1));
    return heir != nullptr;
  }

  unsigned count() const {
    std::uint8_t leaders = 0;
    for (std::uint8_t slot = 0; slot < slot_count; ++slot) {
      leaders += label[slot] == static_cast<std::uint8_t>(slot + 1) ? 1 : 0;
    }
    return leaders;
  }

  bool is_empty() const { return label == decltype(label){}; }
};

struct NoComponents {};

template <bool Connected>
struct State {
  Slots chosen = 0;
  Slots served = 0;  ///< dominated, or if chosen, with a link or in no need of one
  Slots full = 0;    ///< chosen, with both links of a path or cycle

  /// The number of chosen vertices that have left the frontier, as far as the sizes tell them
  /// apart.
  std::uint32_t phase : 29 = 0;
  std::uint32_t ends : 2 = 0;    ///< of a path, among those vertices
  std::uint32_t closed : 1 = 0;  ///< a connected match is complete
  [[no_unique_address]] std::conditional_t<Connected, Components, NoComponents> components = {};

  friend bool operator==(const State& a, const State& b) {
    return std::memcmp(&a, &b, sizeof(State)) == 0;
  }

  std::uint64_t hash() const {
    std::array<std::uint64_t, sizeof(State) / 8> words;
    std::memcpy(words.data(), this, sizeof(State));
    std::uint64_t sum = 0;
    for (const std::uint64_t word : words) sum = (std::rotl(sum, 29) ^ word) * 0x9e3779b97f4a7c15U;
    return (sum ^ sum >> 32U) * 0xd6e8feb86659fd93U;
  }
};

static_assert(sizeof(State<false>) == 16 && sizeof(State<true>) == 48, "no padding to compare");

}  // namespace dompat::methods
