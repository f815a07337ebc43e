#pragma once

#include <limits>

#include "pattern/kind.hpp"

namespace dompat::methods {

/// A kind as the methods see it. A match's *links* are the edges of G[S], or in a loose kind those
/// of them that the pattern uses.
struct Traits {
  static constexpr unsigned unbounded = std::numeric_limits<unsigned>::max();

  unsigned min_links = 0;  ///< at each vertex of the match
  unsigned max_links = unbounded;
  bool connected = false;
  bool acyclic = false;
  bool loose = false;
  /// A dominating match stays one when it gains any vertex, or for `paired` an augmenting path.
  bool grows = false;

  bool is_path() const { return acyclic && max_links == 2; }
  bool is_cycle() const { return min_links == 2; }
  /// Every match has a multiple of this many vertices.
  unsigned unit() const { return max_links == 1 ? 2 : 1; }
};

constexpr Traits traits_of(Kind kind) {
  switch (kind) {
    case Kind::graph:
      return {};
    case Kind::any:
      return {.grows = true};
    case Kind::independent:
      return {.max_links = 0};
    case Kind::total:
      return {.min_links = 1, .grows = true};
    case Kind::matching:
      return {.min_links = 1, .max_links = 1};
    case Kind::paired:
      return {.min_links = 1, .max_links = 1, .loose = true, .grows = true};
    case Kind::connected:
      return {.connected = true, .grows = true};
    case Kind::tree:
      return {.connected = true, .acyclic = true};
    case Kind::path:
    case Kind::loose_path:
      return {.max_links = 2, .connected = true, .acyclic = true, .loose = kind != Kind::path};
    case Kind::cycle:
    case Kind::loose_cycle:
      break;
  }
  return {.min_links = 2, .max_links = 2, .connected = true, .loose = kind != Kind::cycle};
}

}  // namespace dompat::methods
