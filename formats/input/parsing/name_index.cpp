#include "formats/input/parsing/name_index.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <utility>

#include "formats/input/text.hpp"
#include "graph/codec.hpp"

namespace dompat::input {

NameIndex::NameIndex(const InputOptions& options)
    : options_(&options),
      index_bits_(static_cast<Vertex>(std::bit_ceil(options.max_vertices + std::uint64_t{1}) - 1)) {
}

NameIndex::Place NameIndex::place_of(std::string_view wanted) {
  const auto number = wanted.size() > 1 && wanted.front() == '0' ? std::nullopt : to_number(wanted);
  if (number && *number < by_number_.size()) return {by_number_[*number], 0, false};
  const std::uint64_t hash = std::hash<std::string_view>()(wanted);
  const Vertex tag = static_cast<Vertex>(hash >> 32U) & ~index_bits_;
  for (std::uint64_t at = hash;; ++at) {
    Vertex& slot = by_hash_[at & (by_hash_.size() - 1)];
    if (slot == 0 || ((slot & ~index_bits_) == tag && name((slot & index_bits_) - 1) == wanted)) {
      return {slot, tag, true};
    }
  }
}

void NameIndex::fill(const Place& place, Vertex index) {
  place.slot = place.tag | (index + 1);
  if (place.is_hashed) ++hashed_;
}

void NameIndex::rebuild(std::size_t number_slots, std::size_t hash_slots) {
  by_number_.assign(number_slots, 0);
  by_hash_.assign(hash_slots, 0);
  // A large table is all cache misses, unless they overlap.
  constexpr std::size_t lead = 16;
  const bool prefetches = std::exchange(hashed_, 0) > lead;
  for (Vertex index = 0; index < size(); ++index) {
    if (prefetches && index + lead < size()) {
      const std::size_t hash = std::hash<std::string_view>()(name(index + lead));
      __builtin_prefetch(&by_hash_[hash & (hash_slots - 1)]);
    }
    fill(place_of(name(index)), index);
  }
}

Vertex NameIndex::index_of(std::string_view wanted) {
  constexpr std::size_t least = 64;
  if (2 * names_.size() >= by_number_.size() && by_number_.size() <= options_->max_vertices) {
    const std::size_t enough = options_->max_vertices + std::size_t{1};
    rebuild(std::min(4 * by_number_.size() + least, enough), std::max(by_hash_.size(), least));
  }
  if (3 * hashed_ >= 2 * by_hash_.size()) rebuild(by_number_.size(), 2 * by_hash_.size());
  const Place place = place_of(wanted);
  if (place.slot == 0) {
    if (names_.text.size() + wanted.size() > options_->max_record_bytes) {
      throw too_long("the list of vertex names", *options_);
    }
    fill(place, checked_order(names_.size() + 1, options_->max_vertices) - 1);
    names_.add(wanted);
  }
  return (place.slot & index_bits_) - 1;
}

std::optional<Vertex> NameIndex::find(std::string_view wanted) {
  const Vertex slot = size() == 0 ? 0 : place_of(wanted).slot;
  return slot == 0 ? std::nullopt : std::optional((slot & index_bits_) - 1);
}

std::vector<Vertex> NameIndex::in_order(std::vector<Vertex> sequence) const {
  if (sequence.empty()) {
    sequence.resize(size());
    std::iota(sequence.begin(), sequence.end(), 0);
  }
  std::vector<std::uint64_t> values;
  while (values.size() < size()) {
    const auto value = to_number(name(static_cast<Vertex>(values.size())));
    if (!value) break;
    values.push_back(*value);
  }
  if (values.size() == size()) {
    const auto is_less = [&](Vertex a, Vertex b) { return values[a] < values[b]; };
    if (!std::is_sorted(sequence.begin(), sequence.end(), is_less)) {
      std::stable_sort(sequence.begin(), sequence.end(), is_less);
    }
  }
  return sequence;
}

}  // namespace dompat::input
