// KONECT: "% sym unweighted", perhaps "% edges rows columns", then edges with weights and times. In
// a "bip" network, the two columns number the two sides apart.
#include <string>

#include "formats/input/parsing/graph_builder.hpp"
#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::konect {
namespace {

std::string_view kind_in(std::string_view line) {
  if (!line.starts_with('%')) return {};
  line.remove_prefix(1);
  const std::string_view kind = take_word(line);
  return is_one_of(kind, {"sym", "asym", "bip"}) ? kind : "";
}

/// Whether the network is bipartite.
bool read_kind(Reader& input) {
  auto line = input.read_line();
  while (line && is_remark(*line)) line = input.read_line();
  const std::string_view head = trim(line.value_or(""));
  const std::string_view kind = kind_in(head);
  if (kind.empty()) throw InputError("expected '% sym' or '% bip', but found " + quote(head));
  if (is_one_of(kind, {"asym"})) throw InputError(directed_by(quote(head), "write sym for asym"));
  if (head.ends_with("dynamic")) {
    throw InputError("in a dynamic network some lines remove edges; save one state of it");
  }
  return is_one_of(kind, {"bip"});
}

/// Both sides use the same numbers, so they become L1, L2, ... and R1, R2, ... Until now, the
/// numbers on the right are too large by `shift`, and count from `first`.
void name_sides(ParsedGraph& graph, std::uint64_t shift, std::uint64_t first) {
  name_vertices(graph, [&](Vertex vertex) {
    const std::uint64_t number = to_number(graph.vertex_names().of(vertex)).value_or(0);
    return number < shift + first ? "L" + std::to_string(number)
                                  : "R" + std::to_string(number - shift);
  });
}

void parse(Reader& input, GraphSink& sink) {
  const bool is_bipartite = read_kind(input);
  const std::string_view second = LinesAhead(input).next().value_or("");
  std::vector<std::uint64_t> size;
  const bool has_size = second.starts_with('%') && split_numbers(second.substr(1), size) &&
                        (size.size() == 3 || (size.size() == 2 && !is_bipartite));
  const Vertex limit = input.options().max_vertices;
  const Vertex left = has_size ? checked_order(size[1], limit) : UINT32_MAX / 2;
  const Vertex right = has_size && is_bipartite ? checked_order(size[2], limit) : left;
  const Vertex shift = is_bipartite ? left : 0;
  const Vertex order = has_size ? checked_order(std::uint64_t{shift} + right, limit) : 0;

  // Without a size, the vertices are those that occur.
  EdgeCollector edges(input.options());
  GraphBuilder occurring(input.options());
  const std::uint64_t first = has_size ? 1 : 0;
  while (auto row = next_row(input)) {
    const Vertex u = vertex_in(take_word(*row), first, left);
    const Vertex v = vertex_in(take_word(*row), first, right) + shift;
    has_size ? edges.add(u, v) : occurring.add_edge(std::to_string(u), std::to_string(v));
  }
  if (!has_size && !is_bipartite) {
    occurring.warn_of_gaps(sink, 1, "add the line '% edges vertices vertices'");
  }
  if (has_size && edges.size() < size[0]) {
    throw InputError("the file promises " + std::to_string(size[0]) + " edges, but is truncated " +
                     "after " + std::to_string(edges.size()));
  }
  ParsedGraph graph = has_size ? edges.take(order, first) : occurring.take();
  if (is_bipartite) name_sides(graph, shift, first);
  sink.add_graph(std::move(graph));
}

bool has_mark(const Sample& sample) {
  return !kind_in(sample.first_line()).empty();
}

}  // namespace

extern const Format format{.name = "konect", .mark = has_mark, .parse = parse};

}  // namespace dompat::input::konect
