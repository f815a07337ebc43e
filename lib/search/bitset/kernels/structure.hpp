// What the host's structure says before any search. A connected match needs a connected host, and
// holds all its cut vertices. An odd cycle needs a host that is not bipartite.
#pragma once

#include "search/bitset/kernels/host.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <unsigned Width>
struct Skeleton {
  bool may_be_connected = true;
  SetOf<Width> cut_vertices = 0;  ///< all, or none if they were not sought
};

/// Hopcroft and Tarjan's search: a vertex cuts off a subtree that has no neighbour found before it.
/// That takes as long as a few steps, so it is done only for a host with a leaf.
template <unsigned Width>
Skeleton<Width> skeleton_of(const Host<Width>& host, const BitsetRules& rules) {
  using Set = SetOf<Width>;
  if (host.min_degree > 1 || !rules.cut_vertices) return {};
  struct Frame {
    std::size_t vertex;
    Set earlier;     ///< the vertices that were reached before it
    Set neighbours;  ///< of its subtree so far
  };
  std::array<Frame, Width> frames;
  std::size_t depth = 0;
  Frame here{0, 0, host[0]};
  Set cuts = 0;
  int subtrees_of_root = 0;
  for (Set reached = 1;;) {
    if (const Set fresh = host[here.vertex] & ~reached; fresh != 0) {
      subtrees_of_root += depth == 0 ? 1 : 0;
      frames[depth++] = here;
      const std::size_t child = first_of(fresh);
      here = {child, reached, host[child]};
      reached |= host.only(child);
    } else if (depth > 0) {
      const Set below = here.neighbours;
      here = frames[--depth];
      here.neighbours |= below;
      cuts |= (below & here.earlier) == 0 ? host.only(here.vertex) : 0;
    } else {
      return {reached == host.vertices, subtrees_of_root > 1 ? cuts : cuts & ~Set{1}};
    }
  }
}

/// No layer of a breadth-first search holds an edge.
template <unsigned Width>
bool is_bipartite(const Host<Width>& host) {
  SetOf<Width> layer = 0;
  for (SetOf<Width> unreached = host.vertices; unreached != 0;) {
    if (layer == 0) layer = host.only(first_of(unreached));
    unreached &= ~layer;
    const SetOf<Width> neighbours = host.neighbours_of(layer);
    if ((neighbours & layer) != 0) return false;
    layer = neighbours & unreached;
  }
  return true;
}

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
