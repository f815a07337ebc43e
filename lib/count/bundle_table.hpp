#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "count/circuit.hpp"

namespace dompat::count {

/// Distinct bundles, in the order in which they first came, each with the sets that lead to it.
template <class State>
class BundleTable {
 public:
  struct Entry {
    std::size_t end = 0;     ///< of its states
    std::int64_t waste = 0;  ///< the least among its sets
    Polynomial sets;
  };

  /// In a circuit, its entries are the nodes from `first_node` on.
  BundleTable(std::size_t expected, Circuit::Node first_node)
      : first_node_(first_node), index_(std::bit_ceil(2 * expected + 2)) {
    entries_.reserve(expected);
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size()); }
  Entry& operator[](std::uint32_t position) { return entries_[position]; }
  Circuit::Node node(std::uint32_t position) const { return first_node_ + position; }

  std::span<const State> bundle(std::uint32_t position) const {
    const std::size_t begin = position == 0 ? 0 : entries_[position - 1].end;
    return {states_.data() + begin, states_.data() + entries_[position].end};
  }

  /// The position of the bundle. A new one has no sets yet.
  std::uint32_t insert(std::span<const State> states) {
    if (2 * entries_.size() >= index_.size()) grow();
    std::uint64_t hash = 0;
    for (const State& state : states) hash = std::rotl(hash, 23) + state.hash();
    const std::uint64_t tag = hash >> 32U;
    std::size_t at = tag & (index_.size() - 1);
    for (; index_[at] != 0; at = (at + 1) & (index_.size() - 1)) {
      const std::uint32_t known = static_cast<std::uint32_t>(index_[at]) - 1;
      if (index_[at] >> 32U == tag && std::ranges::equal(bundle(known), states)) return known;
    }
    states_.insert(states_.end(), states.begin(), states.end());
    entries_.push_back({states_.size(), 0, {}});
    index_[at] = tag << 32U | entries_.size();
    return size() - 1;
  }

  /// After this nothing can be inserted.
  void close() { index_ = std::vector<std::uint64_t>(); }

  /// Without the polynomials' own.
  std::size_t bytes() const {
    return states_.capacity() * sizeof(State) + entries_.capacity() * sizeof(Entry) +
           index_.size() * sizeof(std::uint64_t);
  }

 private:
  void grow() {
    std::vector<std::uint64_t> larger(2 * index_.size());
    for (const std::uint64_t cell : index_) {
      if (cell == 0) continue;
      std::size_t at = cell >> 32U & (larger.size() - 1);
      while (larger[at] != 0) at = (at + 1) & (larger.size() - 1);
      larger[at] = cell;
    }
    index_.swap(larger);
  }

  Circuit::Node first_node_;
  std::vector<State> states_;
  std::vector<Entry> entries_;
  std::vector<std::uint64_t> index_;  ///< a cell has the hash above one more than the position
};

}  // namespace dompat::count
