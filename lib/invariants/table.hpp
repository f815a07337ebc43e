// The invariants that formulas know beside the sizes of patterns. A new one is a function here and
// a row in table.cpp.
#pragma once

#include <cstdint>
#include <span>

#include "invariants/inquiry.hpp"
#include "pattern/gloss.hpp"

namespace dompat::invariants {

class Subject;

/// Of two values that could change an outcome, the one that comes first here is computed first.
enum class Cost : unsigned char {
  linear,
  near_linear,
  quadratic,
  // The rest are NP-hard.
  clique,
  size,
  cover,
  enumeration,
};

enum class Values : unsigned char { numbers, numbers_or_infinity, truth };

/// For a value that the graph without vertices lacks.
inline constexpr std::int64_t undefined = -1;

struct Invariant {
  Gloss form;  ///< its term ends in "(K)" if it takes a number
  /// Closes the inquiry, unless the graph is too large for it. The graph has a vertex.
  void (*narrow)(Subject&, Inquiry&);
  Cost cost;
  Values values;       ///< no number is above the order, and a truth is 1 or 0
  std::int64_t least;  ///< in a graph with a vertex
  std::int64_t without_vertices;

  std::string_view name() const { return form.name(); }
  bool has_parameter() const { return form.term.ends_with(')'); }
};

std::span<const Invariant> table();

void leaves(Subject& graph, Inquiry& inquiry);
void girth(Subject& graph, Inquiry& inquiry);
void diameter(Subject& graph, Inquiry& inquiry);
void radius(Subject& graph, Inquiry& inquiry);
void connectivity(Subject& graph, Inquiry& inquiry);
void bipartite(Subject& graph, Inquiry& inquiry);
void planar(Subject& graph, Inquiry& inquiry);
void matching(Subject& graph, Inquiry& inquiry);
void independence_number(Subject& graph, Inquiry& inquiry);
void clique_number(Subject& graph, Inquiry& inquiry);
void upper_domination(Subject& graph, Inquiry& inquiry);
void roman_domination(Subject& graph, Inquiry& inquiry);
void multiple_domination(Subject& graph, Inquiry& inquiry);
void distance_domination(Subject& graph, Inquiry& inquiry);

// What several of them build on.
bool is_bipartite(Subject& graph);
std::int64_t matching_number(Subject& graph, methods::Meter& meter);

}  // namespace dompat::invariants
