#include "formats/geng/families.hpp"

#include <algorithm>

namespace dompat::geng {
namespace {

struct FamilyFinder {
  const Vertices* rows;
  Mask vertices;
  std::uint64_t& steps;

  Mask component_of(unsigned start) const {
    Mask seen = bit(start);
    for (Mask done = 0; done != seen;) {
      const unsigned v = lowest_bit(seen & ~done);
      done |= bit(v);
      seen |= rows[v];
    }
    return seen;
  }

  /// A component on c vertices gives any number from 2 to c, so only parity can get in the way.
  bool has_total(unsigned order) const {
    unsigned usable = 0;
    unsigned largest = 0;
    for (Mask left = vertices; left != 0;) {
      const Mask component = component_of(lowest_bit(left));
      if (bit_count(component) > 1) usable += bit_count(component);
      largest = std::max(largest, bit_count(component));
      left &= ~component;
    }
    return usable >= order && (order % 2 == 0 || largest > 2);
  }

  /// Any vertex that has a neighbour lies in some largest matching.
  bool has_matching(Mask left, unsigned edges) const {
    ++steps;
    if (edges == 0) return true;
    while (left != 0 && (rows[lowest_bit(left)] & left) == 0) left &= left - 1;
    if (bit_count(left) < 2 * edges) return false;
    const unsigned v = lowest_bit(left);
    for (Mask mates = rows[v] & left; mates != 0; mates &= mates - 1) {
      if (has_matching(left & ~bit(v) & ~bit(lowest_bit(mates)), edges - 1)) return true;
    }
    return false;
  }

  /// `leaves` have one neighbour in the tree so far, and `far` none.
  bool grows_tree(Mask leaves, Mask far, unsigned missing) const {
    ++steps;
    if (missing == 0) return true;
    while (leaves != 0 && bit_count(leaves | far) >= missing) {
      const Mask row = rows[lowest_bit(leaves)];
      leaves &= leaves - 1;
      if (grows_tree((leaves & ~row) | (far & row), far & ~row, missing - 1)) return true;
    }
    return false;
  }

  bool finds(ForbiddenFamily wanted) const {
    const unsigned newest = lowest_bit(vertices);
    switch (wanted.kind) {
      case Kind::connected:
        return bit_count(component_of(newest)) >= wanted.order;
      case Kind::total:
        return has_total(wanted.order);
      case Kind::paired:
        return wanted.order % 2 == 0 && has_matching(vertices, wanted.order / 2);
      case Kind::tree:
        return grows_tree(bit(newest), vertices & ~bit(newest), wanted.order);
      default:
        return true;
    }
  }
};

}  // namespace

bool holds_family(const NodeGraph& graph, std::span<const ForbiddenFamily> families,
                  std::uint64_t& steps) {
  const FamilyFinder finder{graph.rows.data(), graph.vertices, steps};
  return std::any_of(families.begin(), families.end(), [&](ForbiddenFamily wanted) {
    return wanted.order <= graph.level && finder.finds(wanted);
  });
}

}  // namespace dompat::geng
