#include "count/polynomial.hpp"

#include <algorithm>
#include <utility>

namespace dompat::count {

Polynomial Polynomial::of_empty_set() {
  Polynomial one;
  one.terms_.emplace_back(1);
  return one;
}

Vertex Polynomial::cover(Vertex first, Vertex last, Window window) {
  if (first > window.most) return 0;
  if (is_zero()) lowest_ = first;
  const Vertex lowest = std::min(lowest_, first);
  const Vertex length = std::min(
      {std::max(end() - lowest, last + 1 - lowest), window.terms, window.most - lowest + 1});
  if (length > terms_.capacity()) terms_.reserve(length);
  terms_.resize(length);
  if (const Vertex shift = std::min(lowest_ - lowest, length); shift > 0) {
    std::move_backward(terms_.begin(), terms_.end() - shift, terms_.end());
    std::fill_n(terms_.begin(), shift, Count());
  }
  lowest_ = lowest;
  return std::min(end(), last + 1);
}

void Polynomial::add(Vertex size, const Count& count) {
  constexpr Vertex no_limit = ~Vertex{0} - 1;
  cover(size, size, {no_limit, no_limit});
  terms_[size - lowest_] += count;
}

void Polynomial::add(const Polynomial& other, Vertex more, Window window) {
  if (other.is_zero()) return;
  const Vertex kept = cover(other.lowest_ + more, other.end() + more - 1, window);
  for (Vertex size = other.lowest_ + more; size < kept; ++size) {
    terms_[size - lowest_] += other.at(size - more);
  }
}

void Polynomial::take(Polynomial& other, Vertex more, Window window) {
  if (!is_zero() || other.is_zero() || other.lowest_ + more > window.most) {
    return add(other, more, window);
  }
  std::swap(*this, other);
  lowest_ += more;
  cover(lowest_, lowest_, window);
}

void Polynomial::add_product(const Polynomial& a, const Polynomial& b, Window window,
                             methods::Meter& meter) {
  if (a.is_zero() || b.is_zero()) return;
  const Vertex kept = cover(a.lowest_ + b.lowest_, a.end() + b.end() - 2, window);
  for (Vertex i = a.lowest_; i < a.end() && i + b.lowest_ < kept; ++i) {
    if (a.at(i).is_zero()) continue;
    for (Vertex j = b.lowest_; j < b.end() && i + j < kept; ++j) {
      terms_[i + j - lowest_].add_product(a.at(i), b.at(j));
    }
    meter.spend(b.work() * (2 + a.at(i).big_words()));
  }
}

std::size_t Polynomial::bytes() const {
  constexpr std::size_t allocation = 16;
  constexpr std::size_t big_number = 64;
  if (is_zero()) return 0;
  // The middle terms are the longest. Some kinds have only even sizes, so two are looked at.
  const std::size_t middle = terms_.size() / 2;
  const std::size_t words =
      std::max(terms_[middle].big_words(), terms_[middle - middle % 2].big_words());
  return allocation +
         terms_.capacity() * (sizeof(Count) + (words > 0 ? big_number + 16 * words : 0));
}

}  // namespace dompat::count
