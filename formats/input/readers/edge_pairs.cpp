// A graph on each line, as the ends of its edges: "0 1  0 2  2 3", as in McKay's lists of trees.
// Many other rows have an even count of numbers. So each line must use all numbers from the first
// vertex to the last, with no loop or repeat, and must set its pairs apart or else be a tree.
#include <boost/pending/disjoint_sets.hpp>
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::edge_pairs {
namespace {

struct PairLine {
  ParsedGraph graph;
  bool is_grouped = false;  ///< what separates pairs differs from what separates their ends
  bool may_start_with_size = false;
};

/// Throws InputError if the row is no simple graph on consecutive numbers from 0 or 1.
PairLine read_line(std::string_view row, const InputOptions& options) {
  EdgeCollector edges(options);
  std::string_view rest = row;
  std::string_view inner;
  bool is_grouped = true;
  for (const char* last_end = nullptr;;) {
    const std::string_view from = take_word(rest);
    if (from.empty()) break;
    const std::string_view to = take_word(rest);
    if (to.empty()) throw InputError("the last edge of " + quote(row) + " lacks an end");
    const std::string_view gap(from.end(), to.begin());
    if (last_end == nullptr) inner = gap;
    is_grouped = is_grouped && gap == inner &&
                 (last_end == nullptr || std::string_view(last_end, from.begin()) != inner);
    last_end = to.end();
    const Vertex u = vertex_in(from, 0, UINT32_MAX);
    edges.add(u, vertex_in(to, 0, UINT32_MAX));
  }
  std::vector<Vertex> ends;
  for (const Edge edge : edges.listed()) ends.insert(ends.end(), {edge.u, edge.v});
  std::sort(ends.begin(), ends.end());
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  const auto order = static_cast<Vertex>(ends.size());
  if (order == 0 || ends.front() > 1 || ends.back() - ends.front() >= order) {
    throw InputError("the vertex numbers in " + quote(row) + " have gaps");
  }
  const Edge start = edges.listed().front();
  const bool may_be_size = start.u + 1 >= order && start.v + 1 == edges.size() && start.u > 1;
  unsigned first = ends.front();
  edges.count_from_0(order, first);
  is_grouped = is_grouped && edges.size() > 1;
  PairLine line{edges.take(order, first), is_grouped, may_be_size};
  if (line.graph.dropped_edges > 0) throw InputError(quote(row) + " has a loop or a repeated edge");
  return line;
}

bool is_tree(const ParsedGraph& graph) {
  if (graph.edges.size() + 1 != graph.order) return false;
  boost::disjoint_sets_with_storage<> components(graph.order);
  for (const Edge edge : graph.edges) {
    if (components.find_set(edge.u) == components.find_set(edge.v)) return false;
    components.union_set(edge.u, edge.v);
  }
  return true;
}

void parse(Reader& input, GraphSink& sink) {
  const bool is_forced = sink.evidence == Evidence::option;
  std::optional<std::uint64_t> first;
  bool has_long_line = false;
  skip_undirected_comments(input);
  while (const auto row = next_row(input)) {
    add_checked(sink, GraphSink::here, [&] {
      PairLine line = read_line(*row, input.options());
      checked_order(line.graph.order, input.options().max_vertices);
      if (!first) first = line.graph.first_name;
      if (first != line.graph.first_name) {
        throw InputError("the first line counts its vertices from " + std::to_string(*first) +
                         ", and this one does not");
      }
      if (!is_forced && !line.is_grouped && !is_tree(line.graph)) {
        throw InputError("expected pairs of vertices that stand apart, but found " + quote(*row));
      }
      if (!is_forced && line.may_start_with_size) {
        throw InputError("the first pair may be the numbers of vertices and edges; if so, give " +
                         std::string("it a line of its own"));
      }
      has_long_line = has_long_line || line.is_grouped || line.graph.edges.size() > 2;
      return std::move(line.graph);
    });
  }
  if (!has_long_line && !is_forced) throw InputError("the rows may as well be edges");
}

/// Whether the first lines are such graphs, and the very first sets its pairs apart.
bool has_shape(const Sample& sample) try {
  LinesAhead lines = sample.lines();
  const InputOptions& options = sample.input.options();
  const std::string_view first_row = next_row(lines).value_or("");
  if (first_row.size() > block_bytes) return false;
  const PairLine first = read_line(first_row, options);
  for (int seen = 1; first.is_grouped && seen < 3; ++seen) {
    const auto row = next_row(lines, LinesAhead::Wait::no);
    if (row && read_line(*row, options).graph.first_name != first.graph.first_name) return false;
  }
  return first.is_grouped;
} catch (const InputError&) {
  return false;
}

}  // namespace

extern const Format format{.name = "pairs",
                           .content = Content::commented,
                           .shape = has_shape,
                           .as_bare_numbers = "a graph on each line",
                           .parse = parse};

}  // namespace dompat::input::edge_pairs
