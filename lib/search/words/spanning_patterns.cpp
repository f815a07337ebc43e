#include "search/words/spanning_patterns.hpp"

#include <algorithm>

#include "graph/symmetry.hpp"
#include "search/basis/components.hpp"
#include "search/basis/plan.hpp"
#include "search/basis/route.hpp"

namespace dompat::search {
namespace {

constexpr unsigned max_spanning_tree_order = 7;  // 11 trees
constexpr unsigned max_star_forest_order = 8;    // 7 forests

std::vector<SmallGraph> all_trees(unsigned order) {
  if (order == 1) return {SmallGraph{1}};
  std::vector<SmallGraph> trees;
  for (SmallGraph tree : all_trees(order - 1)) {
    for (unsigned v = 0; v + 1 < order; ++v) {
      set_last_vertex(tree, order - 1, bit(v));
      const SmallGraph canonical = canonical_form(tree).graph;
      if (std::find(trees.begin(), trees.end(), canonical) == trees.end())
        trees.push_back(canonical);
    }
  }
  return trees;
}

/// Covers the vertices from `centre` on by stars of 2 to `largest` vertices, in every way.
void add_star_forests(SmallGraph forest, unsigned centre, unsigned largest,
                      std::vector<SmallGraph>& forests) {
  if (centre == forest.order) forests.push_back(forest);
  for (unsigned size = 2; size <= largest && centre + size <= forest.order; ++size) {
    forest.add_edge(centre, centre + size - 1);
    add_star_forests(forest, centre + size, size, forests);
  }
}

}  // namespace

std::optional<SpanningPatterns> spanning_patterns(const Goal& goal) {
  const unsigned order = goal.target.order();
  if (order == 0 || order > max_route_order) return std::nullopt;
  if (has_pattern(goal)) {
    const bool induced = needs_induced_pattern(goal);
    return SpanningPatterns{{pattern_of(goal)}, induced, induced};
  }
  if (goal.target.kind == Kind::any) return SpanningPatterns{{SmallGraph{order}}, false, true};
  if (goal.target.kind == Kind::total) {
    // A graph without isolated vertices has a spanning forest of stars.
    if (order > max_star_forest_order) return std::nullopt;
    SpanningPatterns patterns;
    add_star_forests({order}, 0, order, patterns.graphs);
    return patterns;
  }
  if (order > max_spanning_tree_order) return std::nullopt;
  const bool induced = goal.target.kind == Kind::tree && goal.induced;
  return SpanningPatterns{all_trees(order), induced, induced};
}

}  // namespace dompat::search
