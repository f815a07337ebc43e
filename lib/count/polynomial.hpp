#pragma once

#include <cstddef>
#include <vector>

#include "dompat/graph.hpp"
#include "methods/problem/meter.hpp"
#include "solver/count.hpp"

namespace dompat::count {

/// The sizes that a polynomial keeps: its lowest `terms`, as far as `most`.
///
/// A sum or product is exact in its own lowest terms if its parts are in theirs. So to count the
/// matches that are at most s above the minimum, no partial count needs more than s + 1 terms.
struct Window {
  Vertex most = 0;
  Vertex terms = 1;
};

/// A number of sets for each size.
class Polynomial {
 public:
  Polynomial() = default;
  static Polynomial of_empty_set();

  bool is_zero() const { return terms_.empty(); }
  /// Every set has at least lowest() vertices, and fewer than end().
  Vertex lowest() const { return lowest_; }
  Vertex end() const { return lowest_ + static_cast<Vertex>(terms_.size()); }
  bool has(Vertex size) const { return size >= lowest_ && size < end() && !at(size).is_zero(); }
  const Count& at(Vertex size) const { return terms_[size - lowest_]; }

  /// `count` is not zero.
  void add(Vertex size, const Count& count);

  /// Adds the sets of `other`, each with `more` further vertices.
  void add(const Polynomial& other, Vertex more, Window window);
  /// The same, but it may take over the memory of `other`, which is then zero.
  void take(Polynomial& other, Vertex more, Window window);

  /// Adds the unions of a set of `a` and one of `b`.
  void add_product(const Polynomial& a, const Polynomial& b, Window window, methods::Meter& meter);

  /// Estimates of its memory, and of the work of adding it to another.
  std::size_t bytes() const;
  std::uint64_t work() const { return 10 + bytes() / 8; }

 private:
  /// Makes room for those of the sizes that the window keeps. Returns their end.
  Vertex cover(Vertex first, Vertex last, Window window);

  Vertex lowest_ = 0;
  std::vector<Count> terms_;
};

}  // namespace dompat::count
