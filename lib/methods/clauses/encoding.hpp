#pragma once

#include <optional>

#include "methods/clauses/formula.hpp"
#include "methods/problem/method.hpp"
#include "methods/problem/prices.hpp"

namespace dompat::methods {

/// An instance with a variable for each vertex, and in a loose kind for each edge. At first it says
/// nothing of connection, cycles or size: a model is a match only if it happens to have those
/// right.
class Encoding {
 public:
  Encoding(const Instance& instance, std::size_t max_bytes, Meter& meter);

  static int chosen(Vertex v) { return static_cast<int>(v) + 1; }

  /// In a loose kind, the links to the neighbours of v. In the others, the neighbours themselves.
  const Literals& links(Vertex v) const { return links_[v]; }

  /// Allows only the sizes that are still wanted.
  void limit_size(const Bounds& bounds);
  bool limits_size() const { return size_.has_value(); }

  /// Follows from the ceiling, but propagates far better where little waste is allowed.
  void limit_waste(const Prices& prices, Vertex ceiling);

  Formula formula;

 private:
  Literals neighbours(Vertex v) const;
  void make_links();
  void state_vertex(Vertex v);
  void state_path_ends();
  std::vector<Vertex> nearby_order() const;
  void add_waste_terms(Vertex v, const Prices& prices, std::size_t cap, Literals& terms);

  const Instance& instance_;
  std::vector<Literals> links_;
  std::optional<Literals> size_;   ///< a counter
  std::optional<Literals> waste_;  ///< a counter, in units of the highest price
  Vertex size_ceiling_ = 0;
  std::size_t waste_ceiling_ = 0;
};

}  // namespace dompat::methods
