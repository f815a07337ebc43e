#pragma once

#include "search/kernels/prelude.hpp"

namespace dompat::DOMPAT_LEVEL {

inline int count_bits(Word word) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  // Without the instruction, the compiler would call a library function for each word.
  if constexpr (CpuLevel::DOMPAT_LEVEL == CpuLevel::portable) {
    word -= word >> 1U & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2U & 0x3333333333333333U);
    return static_cast<int>(((word + (word >> 4U)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U >> 56U);
  }
#endif
  return __builtin_popcountll(word);
}

/// Stands for a width that is known only at run time.
inline constexpr std::size_t any_width = 0;

/// A set of vertices in W words. The other operand of an operation is a bare row of the same width.
template <std::size_t W>
class VertexSet {
 public:
  /// Leaves the set empty.
  void reset([[maybe_unused]] std::size_t width) {
    if constexpr (W == any_width) words_.resize(width);
    clear();
  }

  std::size_t width() const { return words_.size(); }
  const Word* words() const { return words_.data(); }
  Word word(std::size_t index) const { return words_[index]; }

  /// Sets each word to make(index). All are made before any is stored, which lets the compiler use
  /// vectors without knowing that the operands lie elsewhere.
  template <class Make>
  void assign(Make make) {
    if constexpr (W == any_width) {
      for (std::size_t i = 0, end = width(); i < end; ++i) words_[i] = make(i);
    } else {
      std::array<Word, W> made;
      for (std::size_t i = 0; i < W; ++i) made[i] = make(i);
      words_ = made;
    }
  }

  void clear() { assign([](std::size_t) { return Word{0}; }); }
  void add(const Word* row) { assign([&](std::size_t i) { return words_[i] | row[i]; }); }
  void keep(const Word* row) { assign([&](std::size_t i) { return words_[i] & row[i]; }); }
  void drop(const Word* row) { assign([&](std::size_t i) { return words_[i] & ~row[i]; }); }

  /// Becomes the vertices from `first` up to, but not including, `end`.
  void assign_range(Vertex first, Vertex end) {
    const auto below = [](std::size_t limit, std::size_t i) {
      return limit <= i * 64 ? 0 : first_bits(static_cast<unsigned>(limit - i * 64));
    };
    assign([&](std::size_t i) { return below(end, i) & ~below(first, i); });
  }

  bool has(Vertex v) const { return (words_[word_of(v)] >> v % 64 & 1U) != 0; }
  void insert_if(Vertex v, bool wanted) { words_[word_of(v)] |= Word{wanted} << v % 64; }
  void erase(Vertex v) { words_[word_of(v)] &= ~(Word{1} << v % 64); }

  bool empty() const { return !meets(words()); }
  int size() const { return count_in(words()); }

  bool meets(const Word* row) const {
    Word common = 0;
    for (std::size_t i = 0; i < width(); ++i) common |= words_[i] & row[i];
    return common != 0;
  }

  int count_in(const Word* row) const {
    int count = 0;
    for (std::size_t i = 0; i < width(); ++i) count += count_bits(words_[i] & row[i]);
    return count;
  }

  /// Visits the members in rising order until `visit` returns true, and returns whether it did.
  template <class Visit>
  bool any_of(Visit visit) const {
    for (std::size_t i = 0; i < width(); ++i) {
      for (Word left = words_[i]; left != 0; left &= left - 1) {
        if (visit(static_cast<Vertex>(i * 64 + __builtin_ctzll(left)))) return true;
      }
    }
    return false;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    any_of([&](Vertex v) {
      visit(v);
      return false;
    });
  }

 private:
  static std::size_t word_of(Vertex v) { return W == 1 ? 0 : v / 64; }

  std::conditional_t<W == any_width, std::vector<Word>, std::array<Word, W>> words_{};
};

/// A matrix whose width the compiler knows, unless it is any_width.
template <std::size_t W>
struct Rows {
  const Word* words = nullptr;
  std::size_t width = 0;

  const Word* operator[](Vertex v) const { return words + v * (W == any_width ? width : W); }
};

}  // namespace dompat::DOMPAT_LEVEL
