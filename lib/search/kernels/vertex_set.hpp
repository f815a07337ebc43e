#pragma once

#include "search/kernels/lanes.hpp"

namespace dompat::search::DOMPAT_LEVEL {

/// A set of vertices in W words. It converts to a bare row, which is what operations take.
template <std::size_t W>
class VertexSet {
 public:
  /// Leaves the set empty.
  void reset([[maybe_unused]] std::size_t width) {
    if constexpr (W == any_width) words_.resize(width);
    clear();
  }

  std::size_t width() const { return words_.size(); }
  Word* words() { return words_.data(); }
  operator const Word*() const { return words_.data(); }

  template <class Formula>
  DOMPAT_INLINE void assign(Formula formula) {
    Word* row = words();
    for_each_lane<W>(width(), [&](auto at) DOMPAT_INLINE { at.store(row, formula(at)); });
  }

  // Even copies go through the lanes: a load is slow if it spans several recent stores.
  void copy(const Word* row) {
    assign([&](auto at) { return at(row); });
  }
  void clear() {
    assign([](auto at) { return typename decltype(at)::Vector{}; });
  }
  void add(const Word* row) {
    assign([&](auto at) { return at(*this) | at(row); });
  }
  void keep(const Word* row) {
    assign([&](auto at) { return at(*this) & at(row); });
  }
  void drop(const Word* row) {
    assign([&](auto at) { return at(*this) & ~at(row); });
  }
  void insert(Vertex v) {
    assign([&](auto at) { return at(*this) | at.only(v); });
  }
  void erase(Vertex v) {
    assign([&](auto at) { return at(*this) & ~at.only(v); });
  }

  /// Becomes the vertices from `first` up to, but not including, `end`.
  void assign_range(Vertex first, Vertex end) {
    const auto below = [](std::size_t limit, std::size_t i) {
      return limit <= i * 64 ? 0 : first_bits(static_cast<unsigned>(limit - i * 64));
    };
    for (std::size_t i = 0; i < width(); ++i) words_[i] = below(end, i) & ~below(first, i);
  }

  bool has(Vertex v) const { return (words_[W == 1 ? 0 : v / 64] >> v % 64 & 1U) != 0; }
  bool empty() const { return !meets(*this); }
  int size() const { return count_in(*this); }

  DOMPAT_INLINE bool meets(const Word* row) const {
    bool found = false;
    for_each_lane<W>(width(), [&](auto at) DOMPAT_INLINE { found |= at.any(at(*this) & at(row)); });
    return found;
  }

  DOMPAT_INLINE int count_in(const Word* row) const {
    int count = 0;
    const std::size_t end = width();
#pragma GCC unroll 8
    for (std::size_t i = 0; i < end; ++i) count += count_bits(words_[i] & row[i]);
    return count;
  }

  template <class Visit>
  DOMPAT_INLINE void for_each_word(Visit visit) {
    const std::size_t end = width();
#pragma GCC unroll 8
    for (std::size_t i = 0; i < end; ++i) visit(i, words_[i]);
  }

  /// Visits the members in rising order until `visit` returns true, and returns whether it did.
  template <class Visit>
  DOMPAT_INLINE bool any_of(Visit visit) const {
    for (std::size_t i = 0; i < width(); ++i) {
      for (Word left = words_[i]; left != 0; left &= left - 1) {
        if (visit(static_cast<Vertex>(i * 64 + lowest_of(left)))) return true;
      }
    }
    return false;
  }

  template <class Visit>
  DOMPAT_INLINE void for_each(Visit visit) const {
    any_of([&](Vertex v) {
      visit(v);
      return false;
    });
  }

 private:
  std::conditional_t<W == any_width, std::vector<Word>, std::array<Word, W>> words_{};
};

/// A matrix whose width the compiler knows, unless it is any_width.
template <std::size_t W>
struct Rows {
  const Word* words = nullptr;
  std::size_t width = 0;

  const Word* operator[](std::size_t v) const { return words + v * (W == any_width ? width : W); }

  Rows from(std::size_t first) const { return {(*this)[first], width}; }

  VertexSet<W> empty_set() const {
    VertexSet<W> set;
    if constexpr (W == any_width) set.reset(width);
    return set;
  }
};

}  // namespace dompat::search::DOMPAT_LEVEL
