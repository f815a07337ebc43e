// METIS: "n m [fmt [ncon]]", then a line of neighbours from 1 for each vertex, which is empty if it
// has none. The three digits of fmt announce vertex sizes, vertex weights and edge weights.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::metis {
namespace {

struct Head {
  Vertex order = 0;
  std::uint64_t edges = 0;
  std::uint64_t vertex_values = 0;
  bool has_edge_weights = false;
};

Head read_head(std::string_view row, const InputOptions& options) {
  std::vector<std::uint64_t> numbers;
  const bool is_head = split_numbers(row, numbers) && numbers.size() >= 2 && numbers.size() <= 4;
  numbers.resize(4);
  const std::uint64_t flags = numbers[2];
  if (!is_head || flags % 10 > 1 || flags / 10 % 10 > 1 || flags / 100 > 1) {
    throw InputError("expected METIS's 'vertices edges [fmt [ncon]]', but found " + quote(row));
  }
  return {checked_order(numbers[0], options.max_vertices), numbers[1],
          flags / 100 + flags / 10 % 10 * std::clamp<std::uint64_t>(numbers[3], 1, UINT32_MAX),
          flags % 10 == 1};
}

void skip_weight(std::string_view& row) {
  const std::string_view word = take_word(row);
  if (!to_real(word)) throw InputError("expected a weight, but found " + quote(word));
}

/// The last lists may be missing, as editors drop empty lines at the end. The counts show a cut.
void read_lists(Reader& input, const Head& head, bool has_blank_lists, EdgeCollector& edges) {
  for (Vertex vertex = 0; vertex < head.order;) {
    const auto line = input.read_line();
    if (!line) break;
    std::string_view row = trim(*line);
    if (row.empty() ? !has_blank_lists : is_comment(row)) continue;
    for (std::uint64_t skipped = 0; skipped < head.vertex_values; ++skipped) skip_weight(row);
    for (std::string_view word; !(word = take_word(row)).empty();) {
      edges.add(vertex, vertex_in(word, 1, head.order));
      if (head.has_edge_weights) skip_weight(row);
    }
    ++vertex;
  }
}

/// If every vertex has a line that is not empty, the empty lines are an editor's.
bool has_blank_lists(Reader& input, Vertex order) {
  LinesAhead ahead(input);
  for (Vertex rows = 0; rows < order; ++rows) {
    if (!next_row(ahead)) return true;
  }
  return false;
}

void parse(Reader& input, GraphSink& sink) {
  const auto first = next_row(input);
  if (!first) return;
  const Head head = read_head(*first, input.options());
  const std::uint64_t head_line = input.line();
  if (head.edges == 0 && sink.evidence < Evidence::extension) {
    throw InputError("the graph has no edges");
  }
  EdgeCollector edges(input.options());
  read_lists(input, head, has_blank_lists(input, head.order), edges);
  if (next_row(input)) {
    throw InputError("there are more lists than the " + std::to_string(head.order) + " vertices");
  }
  input.set_line(head_line);
  const std::uint64_t ends = edges.size();
  ParsedGraph graph = edges.take_symmetric(head.order, 1);
  // Some writers count each edge from both ends.
  if (graph.edges.size() != head.edges && ends != 2 * head.edges &&
      (ends != head.edges || sink.evidence < Evidence::extension)) {
    throw InputError("the line promises " + std::to_string(head.edges) + " edges, but there are " +
                     std::to_string(graph.edges.size()));
  }
  if (head.vertex_values > 0) sink.drop_vertex_weights();
  sink.add_graph(std::move(graph));
}

bool has_extension(const Sample& sample) {
  LinesAhead lines = sample.lines();
  std::string_view row = next_row(lines).value_or("");
  return is_one_of(sample.extension, {"graph", "metis", "mgraph", "chaco"}) &&
         to_number(take_word(row)) && to_number(take_word(row));
}

}  // namespace

extern const Format format{.name = "metis",
                           .content = Content::titled,
                           .extension = has_extension,
                           .as_bare_numbers = "METIS's lists of neighbours",
                           .parse = parse};

}  // namespace dompat::input::metis
