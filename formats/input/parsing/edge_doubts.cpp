#include "formats/input/parsing/edge_doubts.hpp"

#include <algorithm>
#include <string>

#include "graph/codec.hpp"

namespace dompat::input {
namespace {

/// Disjoint edges, which are more often a part of a graph than a graph.
bool are_spokes(std::span<const Edge> edges) {
  std::vector<Vertex> ends;
  for (const Edge edge : edges) ends.insert(ends.end(), {edge.u, edge.v});
  std::sort(ends.begin(), ends.end());
  return edges.size() > 3 && std::adjacent_find(ends.begin(), ends.end()) == ends.end();
}

bool first_ends_differ(const NumberedEdges& list) {
  std::vector<bool> seen(list.values.size());
  for (const Edge edge : list.edges) {
    if (seen[edge.u]) return false;
    seen[edge.u] = true;
  }
  return true;
}

/// The words of a comment, with each number apart from the letters beside it.
std::vector<std::string_view> words_and_numbers(std::string_view text) {
  std::vector<std::string_view> words;
  for (const auto* at = text.begin(); at != text.end();) {
    const auto* const end = is_digit(*at) ? std::find_if_not(at, text.end(), is_digit)
                                          : std::find_if_not(at, text.end(), is_letter);
    if (end != at) words.emplace_back(at, end);
    at = std::max(end, at + 1);
  }
  return words;
}

/// "Nodes 9 Edges 12" or "9 vertices and 12 edges", from the word `at` on.
std::optional<StatedSize> size_stated_at(std::span<const std::string_view> words, std::size_t at) {
  const auto word = [&](std::size_t place) { return place < words.size() ? words[place] : ""; };
  const std::size_t next = at + (word(at + 2) == "and" ? 3 : 2);
  const std::size_t name = to_number(word(at)) ? 1 : 0;
  const auto order = to_number(word(at + 1 - name));
  const auto edges = to_number(word(next + 1 - name));
  if (!order || !edges || !is_one_of(word(at + name), {"nodes", "vertices", "n"}) ||
      !is_one_of(word(next + name), {"edges", "m"})) {
    return std::nullopt;
  }
  // Digits may be grouped, as in "1,200 vertices".
  const std::size_t group = name == 0 ? next + 2 : at;
  if (word(group).size() == 3 && to_number(word(group)) && to_number(word(group - 1))) {
    return std::nullopt;
  }
  return StatedSize{*order, edges};
}

}  // namespace

std::uint64_t greatest_end(const NumberedEdges& list, std::span<const Edge> edges) {
  std::uint64_t greatest = 0;
  for (const Edge edge : edges) {
    greatest = std::max({greatest, list.values[edge.u], list.values[edge.v]});
  }
  return greatest;
}

bool has_loops_or_repeats(std::span<const Edge> edges) {
  std::vector<Edge> upwards;
  std::vector<Edge> downwards;
  for (const Edge edge : edges) (edge.u < edge.v ? upwards : downwards).push_back(edge);
  return simplify(upwards) + simplify(downwards) > 0;
}

bool has_end(std::span<const Edge> edges, Vertex vertex) {
  return std::any_of(edges.begin(), edges.end(),
                     [&](Edge edge) { return edge.u == vertex || edge.v == vertex; });
}

void check_first_pair(const NumberedEdges& list, const InputOptions& options) {
  const std::span<const Edge> rest = list.edges.subspan(1);
  const Edge first = list.edges.front();
  const std::uint64_t order = list.values[first.u];
  const std::uint64_t size = list.values[first.v];
  if (rest.empty()) return;
  const bool counts_edges = size == rest.size() || 2 * size == rest.size();
  const bool is_long = rest.size() >= 3;
  const bool bounds_vertices =
      greatest_end(list, rest.first(std::min<std::uint64_t>(size, rest.size()))) <= order;
  // Where the second number could be a vertex, sized_edges competes as another reading.
  const bool is_no_vertex = size > order + 1 || order > options.max_vertices;
  const bool is_size_line = is_no_vertex && bounds_vertices && size / 2 <= pair_count(order) &&
                            (counts_edges || (is_long && 2 * rest.size() >= order));
  const bool is_reversed =
      is_long && order == rest.size() && order > size + 1 && greatest_end(list, rest) <= size;
  const std::uint64_t others = list.values.size() - (has_end(rest, first.u) ? 0 : 1) -
                               (first.u == first.v || has_end(rest, first.v) ? 0 : 1);
  const bool counts_names =
      is_long && counts_edges && order == others && greatest_end(list, rest) / 2 > order;
  if (!is_size_line && !is_reversed && !counts_names) return;
  checked_order(order, options.max_vertices);
  throw InputError("this line looks like the numbers of vertices and edges, but the " +
                   std::to_string(rest.size()) + " edges below it do not agree with that; " +
                   "correct it, or if it is an edge, put the line 'source target' above it");
}

void check_first_number(const NumberedEdges& list) {
  if (has_end(list.edges, 0)) return;
  const std::uint64_t number = list.values[0];
  const std::uint64_t greatest = greatest_end(list, list.edges);
  const bool counts_names = number == list.values.size() - 1 && greatest > number;
  const bool counts_edges = number == list.edges.size() && number > greatest + 1;
  if (!counts_names && !counts_edges) return;
  throw InputError(
      "this line may count the vertices or the edges, or be a vertex without edges; remove it if "
      "it is a count, and otherwise move it to the end");
}

bool has_outlier(const NumberedEdges& list, bool starts_with_edge) {
  const std::span<const Edge> others = list.edges.subspan(starts_with_edge ? 1 : 0);
  const auto is_outlier = [&](Vertex vertex) {
    return list.values[vertex] > greatest_end(list, others) + 1;
  };
  return is_outlier(0) || (starts_with_edge && is_outlier(list.edges.front().v));
}

void check_no_lists(const NumberedEdges& list, std::span<const LoneVertex> lone) {
  const std::size_t order = list.values.size();
  if (order < (lone.empty() ? 4 : 3) || list.edges.size() + lone.size() != order) return;
  const auto [least, greatest] = std::minmax_element(list.values.begin(), list.values.end());
  if (*least > 1 || *greatest - *least >= order) return;
  std::vector<Edge> upwards;
  std::vector<Edge> downwards;
  Vertex row = 0;
  const auto add = [&, first = *least](Vertex index) {
    const auto neighbour = static_cast<Vertex>(list.values[index] - first);
    (row <= neighbour ? upwards : downwards).push_back({row, neighbour});
  };
  for (std::size_t edge = 0; row < order; ++row) {
    if (const std::size_t next = row - edge; next < lone.size() && lone[next].edges_above == edge) {
      add(lone[next].vertex);
    } else {
      add(list.edges[edge].u);
      add(list.edges[edge++].v);
    }
  }
  if (upwards.size() != downwards.size() || simplify(upwards) + simplify(downwards) > 0) return;
  if (upwards != downwards) return;
  throw InputError(
      "the lines may be edges, or the neighbours of each vertex in turn; put the line 'source "
      "target' above edges, and the vertex with a colon before its neighbours");
}

void check_last_pair(const NumberedEdges& list) {
  const Edge last = list.edges.back();
  const std::span<const Edge> others = list.edges.first(list.edges.size() - 1);
  if (others.empty() || last.u != last.v || list.values[last.u] != 0 || has_end(others, last.u)) {
    return;
  }
  throw InputError("the last edge, '0 0', may only mark the end of the list; if so, remove it");
}

void check_pandas_header(const NumberedEdges& list) {
  const std::span<const Edge> rest = list.edges.subspan(1);
  if (rest.empty() || has_end(rest, 0) || has_end(rest, 1)) return;
  if (std::count(list.values.begin(), list.values.end(), 2) > 0) return;
  throw InputError(
      "this line may be an edge or the header that pandas gives to columns without names; replace "
      "it by 'source,target' if it is the header, and otherwise put that above it");
}

void check_one_graph(const NumberedEdges& list, std::span<const std::size_t> breaks) {
  if (breaks.empty() || list.edges.size() < 2 * (breaks.size() + 1)) return;
  const auto source = [&](const Edge& edge) { return list.values[edge.u]; };
  const std::uint64_t least = *std::min_element(list.values.begin(), list.values.end());
  bool all_start_again = true;
  std::size_t with_first_vertex = 0;
  for (std::size_t block = 0; block <= breaks.size(); ++block) {
    const std::size_t start = block == 0 ? 0 : breaks[block - 1];
    const std::size_t end = block == breaks.size() ? list.edges.size() : breaks[block];
    const std::span<const Edge> edges = list.edges.subspan(start, end - start);
    const bool is_sorted = std::is_sorted(edges.begin(), edges.end(),
                                          [&](Edge a, Edge b) { return source(a) < source(b); });
    all_start_again = all_start_again && is_sorted && !are_spokes(edges) &&
                      source(edges.front()) <= least + 1 &&
                      (block == 0 || source(edges.front()) < source(list.edges[start - 1]));
    const auto is_first = [&](Edge edge) {
      return std::min(source(edge), list.values[edge.v]) <= least + 1;
    };
    if (std::any_of(edges.begin(), edges.end(), is_first)) ++with_first_vertex;
  }
  if (!all_start_again && (with_first_vertex < 2 || !has_loops_or_repeats(list.edges))) return;
  throw InputError(
      "the numbering starts again, so this may be several graphs; give each a file of its own, or "
      "if it is one graph, write an edge on each line, with no other lines between them");
}

void ThirdColumn::add(std::span<const Cell> row) {
  const auto number = to_number(row[0].text) ? to_number(row[2].text) : to_whole(row[2].text);
  is_above_second_ = is_above_second_ && number > to_whole(row[1].text);
  may_be_vertices_ = may_be_vertices_ && number;
  least_ = std::min(least_, number.value_or(0));
  greatest_ = std::max(greatest_, number.value_or(0));
}

void ThirdColumn::check(const NumberedEdges& list, bool has_extension) const {
  const Edge first = list.edges.front();
  if (first.u == first.v && list.values[first.u] >= greatest_end(list, list.edges)) {
    throw InputError(
        "this line looks like the size of a sparse matrix, but the lines below it do not agree "
        "with that; correct it, or if it is an edge, put the line 'source target weight' above it");
  }
  const std::span<const Edge> rest = list.edges.subspan(1);
  if (rest.size() >= 3 && list.values[first.v] == rest.size() &&
      greatest_end(list, rest) <= list.values[first.u]) {
    throw InputError(
        "this line looks like the numbers of vertices and edges and something else; remove its "
        "third number, or if it is an edge, put the line 'source target weight' above it");
  }
  if (!may_be_vertices_) return;
  const auto [least, greatest] = std::minmax_element(list.values.begin(), list.values.end());
  // Row numbers, or the heads of lists of neighbours.
  const bool has_heads = list.edges.size() > 1 && first_ends_differ(list);
  const bool is_in_range = least_ + 1 >= *least && greatest_ <= *greatest + 2;
  // The last two columns look like sorted edges, and the first two do not.
  const auto falls = [&](Edge a, Edge b) { return list.values[a.v] > list.values[b.v]; };
  const auto rises = [&](Edge edge) { return list.values[edge.u] < list.values[edge.v]; };
  const bool is_weight_first = is_above_second_ && !std::ranges::all_of(list.edges, rises) &&
                               std::ranges::adjacent_find(list.edges, falls) == list.edges.end();
  const bool is_doubtful =
      (has_heads && has_loops_or_repeats(list.edges)) ||
      (!has_extension && least_ != greatest_ && (has_heads || is_in_range || is_weight_first));
  if (!is_doubtful) return;
  throw InputError(
      "cannot tell which two of these three columns are the ends of an edge; name them in a first "
      "line, such as 'source target weight' or 'row source target'");
}

std::optional<StatedSize> StatedSize::in(std::string_view comment) {
  const std::vector<std::string_view> words = words_and_numbers(comment.substr(0, 200));
  if (words.size() == 2 && words[0] == "n" && to_number(words[1])) {
    return StatedSize{to_number(words[1]).value_or(0), {}};
  }
  for (std::size_t at = 0; at + 3 < words.size(); ++at) {
    if (const auto size = size_stated_at(words, at)) return size;
  }
  return std::nullopt;
}

void StatedSize::complete(GraphBuilder& graph, const InputOptions& options) const {
  const std::uint64_t listed = graph.edges().size();
  if (graph.names().size() > order || (edges && listed < *edges && 2 * listed != *edges)) {
    throw InputError("this line promises " + std::to_string(order) + " vertices" +
                     (edges ? " and " + std::to_string(*edges) + " edges" : "") +
                     ", but the file has " + std::to_string(graph.names().size()) + " and " +
                     std::to_string(listed) + " edges; if the file is whole, remove the line");
  }
  checked_order(order, options.max_vertices);
  const std::vector<std::uint64_t> values = graph.values();
  const auto occurs = [&](std::uint64_t value) {
    return std::count(values.begin(), values.end(), value) > 0;
  };
  for (std::uint64_t next = occurs(order) && !occurs(0) ? 1 : 0; graph.names().size() < order;) {
    graph.vertex(std::to_string(next++));
  }
}

}  // namespace dompat::input
