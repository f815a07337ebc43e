#pragma once

namespace dompat {

/// What G[S] must be, apart from its order.
enum class Kind : unsigned char {
  graph,  ///< one that is given by its edges

  // The families: any graph with a property.
  any,
  connected,
  total,
  paired,
  tree,

  // One graph of each order.
  independent,
  matching,
  path,
  cycle,

  // A path or cycle through all of S, with any further edges.
  loose_path,
  loose_cycle,
};

inline constexpr unsigned kind_count = 12;

constexpr bool is_family(Kind kind) {
  return kind >= Kind::any && kind <= Kind::tree;
}

/// What G[S] is when it holds a pattern of that kind, which need not be induced.
constexpr Kind kind_in_host(Kind kind, bool induced) {
  if (induced) return kind;
  switch (kind) {
    case Kind::independent:
      return Kind::any;
    case Kind::matching:
      return Kind::paired;
    case Kind::tree:
      return Kind::connected;
    case Kind::path:
      return Kind::loose_path;
    case Kind::cycle:
      return Kind::loose_cycle;
    default:
      return kind;
  }
}

}  // namespace dompat
