#include "invariants/table.hpp"

#include <array>

namespace dompat::invariants {

std::span<const Invariant> table() {
  using enum Cost;
  using enum Values;
  // clang-format off
  static constexpr auto rows = std::to_array<Invariant>({
      {{"gamma_d(K)", "the smallest set within distance K of every vertex"},
       distance_domination, size, numbers, 1, 0},
      {{"gamma_k(K)", "the smallest set with K neighbours of each outsider"},
       multiple_domination, cover, numbers, 0, 0},
      {{"gamma_roman", "the least 2|S| plus the vertices S leaves undominated"},
       roman_domination, cover, numbers, 1, 0},
      {{"gamma_upper", "the largest minimal dominating set"},
       upper_domination, enumeration, numbers, 1, 0},
      {{"alpha", "the vertices of a largest independent set"},
       independence_number, clique, numbers, 1, 0},
      {{"omega", "the vertices of a largest clique"},
       clique_number, clique, numbers, 1, 0},
      {{"matching", "the edges of a largest matching"},
       matching, near_linear, numbers, 0, 0},
      {{"leaves", "the vertices of degree 1"},
       leaves, linear, numbers, 0, 0},
      {{"girth", "the length of a shortest cycle; inf in a forest"},
       girth, near_linear, numbers_or_infinity, 3, infinite},
      {{"diameter", "the largest distance; inf if disconnected"},
       diameter, quadratic, numbers_or_infinity, 0, undefined},
      {{"radius", "the least eccentricity; inf if disconnected"},
       radius, quadratic, numbers_or_infinity, 0, undefined},
      {{"connectivity", "the vertex connectivity; n - 1 if complete"},
       connectivity, quadratic, numbers, 0, 0},
      {{"bipartite", "a condition: no odd cycle"},
       bipartite, linear, truth, 0, 1},
      {{"planar", "a condition: can be drawn without crossings"},
       planar, near_linear, truth, 0, 1},
  });
  // clang-format on
  return rows;
}

}  // namespace dompat::invariants
