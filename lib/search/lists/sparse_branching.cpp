// The kernel's branching rules, for cells that are not listed. See kernels/branching.hpp.
#include <algorithm>
#include <functional>
#include <limits>

#include "search/basis/components.hpp"
#include "search/lists/sparse_search.hpp"

namespace dompat::search {

SparseSearch::Source SparseSearch::choose_source(unsigned depth) {
  const Node& node = nodes_[depth];
  Source best = extension_source(node);
  const auto consider = [&](const Source& source) {
    if (source.length < best.length) best = source;
  };
  if (node.undominated > 0 && tuning_.domination_branching) {
    consider({.length = reach(node.first_undominated), .other_centre = &node.first_undominated});
  }
  // Heavy rule: the remaining vertices cannot all cover less than their average must be.
  if (node.undominated > 0 && tuning_.heavy_branching) {
    const unsigned remaining = plan_->outline.order - depth;
    const auto fair_share = static_cast<Vertex>((node.undominated + remaining - 1) / remaining);
    const Vertex first =
        host_.first_with_degree(fair_share - (plan_->cover == Cover::closed ? 1 : 0));
    consider({.length = host_.order() - first, .first = first});
  }
  if (plan_->keeps_connected && depth > 0) {
    chosen_graph_.order = depth;
    for (unsigned i = 0; i < depth; ++i) chosen_graph_.rows[i] &= first_bits(depth);
    for_each_component(chosen_graph_, [&](Mask component) { consider(around(component)); });
    if (best.length >= tuning_.long_list && !can_connect(depth)) return {.first = host_.order()};
  }
  return best;
}

SparseSearch::Source SparseSearch::around(Mask chosen_centres) const {
  Source source{.chosen_centres = chosen_centres};
  for (; chosen_centres != 0; chosen_centres &= chosen_centres - 1) {
    source.length += host_.degree(match_.vertices[lowest_bit(chosen_centres)]);
  }
  return source;
}

/// Where to look for a cell's members: among the neighbours of a chosen vertex, if they must be.
SparseSearch::Source SparseSearch::source_of(const Cell& cell) const {
  Source best{.length = host_.order()};
  for (Mask left = cell.adjacent; left != 0; left &= left - 1) {
    const Source source = around(bit(lowest_bit(left)));
    if (source.length < best.length) best = source;
  }
  best.only_cell = &cell;
  return best;
}

SparseSearch::Source SparseSearch::extension_source(const Node& node) {
  Source best{.length = std::numeric_limits<std::uint64_t>::max()};
  for (const Cell& cell : node.cells) {
    const Source source = source_of(cell);
    if (source.length < best.length) best = source;
  }
  if (best.length < tuning_.long_list || best.chosen_centres == 0) return best;

  // Every list is a hub's. A cell that hides in one nearly empty must go first, or it would be
  // searched for again under each member of the others. Failing that, a cell goes first whose role
  // has neighbours still to place, since those lists will be short.
  Mask unplaced = 0;
  for (const Cell& cell : node.cells) unplaced |= cell.roles;
  for (const Cell& cell : node.cells) {
    if (cell.adjacent == 0) continue;
    Source source = source_of(cell);
    std::size_t members = 0;
    for (const Vertex v : host_.neighbours(match_.vertices[lowest_bit(source.chosen_centres)])) {
      ++run_->work;
      if (holds(cell, v) && ++members == tuning_.long_list) break;
    }
    if (members < tuning_.long_list) {
      source.length = members;
      return source;
    }
    if ((plan_->pattern.rows[lowest_bit(cell.roles)] & unplaced) != 0) best = source;
  }
  return best;
}

/// Each component of the chosen vertices needs a neighbour among the remaining ones.
bool SparseSearch::can_connect(unsigned depth) {
  std::vector<Mask> components;
  for_each_component(chosen_graph_, [&](Mask component) { components.push_back(component); });
  const unsigned remaining = plan_->outline.order - depth;
  if (components.size() <= remaining) return true;
  run_->work += host_.order();
  for (Vertex v = 0; v < host_.order(); ++v) {
    if (barred_[v] != 0) continue;
    const std::size_t touched =
        std::count_if(components.begin(), components.end(),
                      [&](Mask component) { return (signatures_[v] & component) != 0; });
    if (touched * remaining >= components.size()) return true;
  }
  return false;
}

/// Lists the options by falling degree. Hubs are thus excluded before their neighbours are tried.
void SparseSearch::list_options(const Source& source, std::vector<Vertex>& options) const {
  options.clear();
  const auto add_neighbours = [&](Vertex centre) {
    const std::span<const Vertex> list = host_.neighbours(centre);
    options.insert(options.end(), list.rbegin(), list.rend());
  };
  if (source.other_centre != nullptr) {
    add_neighbours(*source.other_centre);
    if (plan_->cover == Cover::closed) options.push_back(*source.other_centre);
  } else if (source.chosen_centres != 0) {
    for (Mask left = source.chosen_centres; left != 0; left &= left - 1) {
      add_neighbours(match_.vertices[lowest_bit(left)]);
    }
  } else {
    for (Vertex v = host_.order(); v-- > source.first;) options.push_back(v);
  }
  if (!std::is_sorted(options.begin(), options.end(), std::greater<>())) {
    std::sort(options.begin(), options.end(), std::greater<>());
  }
}

}  // namespace dompat::search
