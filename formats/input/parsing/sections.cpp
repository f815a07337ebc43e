#include "formats/input/parsing/sections.hpp"

#include <algorithm>
#include <vector>

namespace dompat::input {
namespace {

/// Fewer lines count up by chance.
constexpr std::size_t least_vertex_block = 4;

/// Whether each line starts with a number above that of the line before, or with the same number
/// if both are edges.
bool is_sorted_by_heads(const NumberedEdges& list, std::span<const LoneVertex> lone) {
  const auto head = [&](std::size_t edge) { return list.values[list.edges[edge].u]; };
  for (std::size_t edge = 1; edge < list.edges.size(); ++edge) {
    if (head(edge) < head(edge - 1)) return false;
  }
  return std::all_of(lone.begin(), lone.end(), [&](const LoneVertex& each) {
    const std::uint64_t value = list.values[each.vertex];
    return (each.edges_above == 0 || head(each.edges_above - 1) < value) &&
           (each.edges_above == list.edges.size() || value < head(each.edges_above));
  });
}

/// Weights and totals lie beyond the numbers that the vertices would have.
bool is_beyond_vertices(const NumberedEdges& list, std::span<const LoneVertex> lone) {
  const std::size_t order = list.values.size();
  return greatest_end(list, list.edges) <= order &&
         std::any_of(lone.begin(), lone.end(),
                     [&](const LoneVertex& each) { return list.values[each.vertex] > order; });
}

/// Whether every vertex that starts an edge also ends exactly one, as when a cycle is listed.
bool are_cycles(std::span<const Edge> edges) {
  std::vector<Vertex> heads;
  std::vector<Vertex> tails;
  for (const Edge edge : edges) {
    if (edge.u == edge.v) return false;
    heads.push_back(edge.u);
    tails.push_back(edge.v);
  }
  std::sort(heads.begin(), heads.end());
  std::sort(tails.begin(), tails.end());
  return heads == tails;
}

/// Whether the lines from `start` to `end` begin with different vertices, and all later edges run
/// between those.
bool lists_later_ends(const NumberedEdges& list, std::size_t start, std::size_t end) {
  if (end < start + 2 || end >= list.edges.size()) return false;
  const std::span<const Edge> block = list.edges.subspan(start, end - start);
  std::vector<bool> is_listed(list.values.size());
  for (const Edge edge : block) {
    if (is_listed[edge.u]) return false;
    is_listed[edge.u] = true;
  }
  const std::span<const Edge> later = list.edges.subspan(end);
  return !are_cycles(block) && std::all_of(later.begin(), later.end(), [&](Edge edge) {
    return is_listed[edge.u] && is_listed[edge.v];
  });
}

/// Where the first ends stop counting up from 0 or 1, if they then fall back; otherwise `start`.
std::size_t end_of_count(const NumberedEdges& list, std::size_t start) {
  const auto head = [&](std::size_t edge) { return list.values[list.edges[edge].u]; };
  if (start >= list.edges.size() || head(start) > 1) return start;
  std::size_t end = start + 1;
  while (end < list.edges.size() && head(end) == head(end - 1) + 1) ++end;
  // A path through all vertices may come before the other edges.
  const auto turns_off = [](Edge edge, Edge next) { return edge.v != next.u; };
  const std::span<const Edge> block = list.edges.subspan(start, end - start);
  if (std::adjacent_find(block.begin(), block.end(), turns_off) == block.end()) return start;
  const bool falls_back = end < list.edges.size() && head(end) < head(end - 1);
  return falls_back && end - start >= least_vertex_block ? end : start;
}

}  // namespace

std::optional<std::string_view> doubt_lone_numbers(const NumberedEdges& list,
                                                   std::span<const LoneVertex> lone) {
  if (lone.empty()) return std::nullopt;
  const std::size_t order = list.values.size();
  std::vector<bool> is_lone(order);
  for (const LoneVertex& each : lone) is_lone[each.vertex] = true;
  std::vector<bool> heads_line = is_lone;
  bool has_edge = false;
  for (const Edge edge : list.edges) {
    heads_line[edge.u] = true;
    has_edge = has_edge || is_lone[edge.u] || is_lone[edge.v];
  }
  const auto count = [](const std::vector<bool>& set) -> std::size_t {
    return std::count(set.begin(), set.end(), true);
  };
  const bool is_on_top = lone.front().edges_above == 0;
  if (count(is_lone) == lone.size()) {
    if (lone.size() == order) return std::nullopt;
    const bool is_sorted = is_sorted_by_heads(list, lone);
    if (is_sorted && count(heads_line) == order) return std::nullopt;
    const bool may_part_graphs =
        lone.front().edges_above < list.edges.size() && has_loops_or_repeats(list.edges);
    if (!is_on_top && !has_edge && !may_part_graphs && !is_beyond_vertices(list, lone)) {
      return std::nullopt;
    }
  }
  return "the numbers that stand alone on lines may be sizes, flags or weights; remove them, or if "
         "they are vertices, put the line 'source target' first";
}

std::optional<std::string_view> doubt_vertex_block(const NumberedEdges& list,
                                                   std::span<const std::size_t> breaks) {
  // The block may stand below a line of sizes.
  for (const std::size_t start : {0, 1}) {
    const auto next_break = std::upper_bound(breaks.begin(), breaks.end(), start);
    if (lists_later_ends(list, start, end_of_count(list, start)) ||
        (next_break != breaks.end() && lists_later_ends(list, start, *next_break))) {
      return "the first lines may give each vertex a label or a weight; remove them, or if they "
             "are edges, put the line 'source target' first";
    }
  }
  return std::nullopt;
}

bool may_label_vertices(std::span<const Edge> edges, Vertex order) {
  if (edges.size() < order || order < least_vertex_block || edges.front().u > 1) return false;
  for (Vertex line = 0; line < order; ++line) {
    if (edges[line].u != edges.front().u + line) return false;
  }
  return !are_cycles(edges.first(order));
}

}  // namespace dompat::input
