// The lists of the Edge Addition Planarity Suite: "N=3", then lines such as "1: 2 3 0". Vertices
// count from 0 or from 1, and a number below the first vertex ends each list.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::planarity {
namespace {

std::optional<std::uint64_t> stated_order(std::string_view row) {
  const std::size_t sign = row.find('=');
  if (sign == std::string_view::npos || trim(row.substr(0, sign)) != "N") return std::nullopt;
  return to_number(trim(row.substr(sign + 1)));
}

/// Removes the end mark from a list, and returns whether it had one.
bool take_end_mark(std::string_view& list, std::uint64_t first) {
  const std::size_t last = list.find_last_of(": \t") + 1;
  const std::string_view word = list.substr(last);
  if (word != "-1" && (word != "0" || first == 0)) return false;
  list = list.substr(0, last);
  return true;
}

void read_graph(Vertex order, Reader& input, GraphSink& sink) {
  const std::uint64_t line = input.line();
  EdgeCollector edges(input.options());
  std::uint64_t first = 0;
  bool has_end_marks = false;  // lists that people type have none
  for (Vertex vertex = 0; vertex < order; ++vertex) {
    const std::string_view row = require_row(input, "the graph");
    if (vertex == 0) first = list_head(row) == 0 ? 0 : 1;
    std::string_view list = neighbours_of(first + vertex, row);
    const bool has_end_mark = take_end_mark(list, first);
    if (vertex == 0) has_end_marks = has_end_mark;
    if (has_end_marks && !has_end_mark)
      throw InputError("the list " + quote(row) + " is truncated");
    for (std::string_view word; !(word = take_word(list)).empty();) {
      edges.add(vertex, vertex_in(word, first, order));
    }
  }
  add_checked(sink, line, [&] { return edges.take_symmetric(order, first); });
}

void parse(Reader& input, GraphSink& sink) {
  while (const auto row = next_row(input)) {
    const auto order = stated_order(*row);
    if (!order) throw InputError("expected a line such as 'N=8', but found " + quote(*row));
    read_graph(checked_order(*order, input.options().max_vertices), input, sink);
  }
}

bool has_mark(const Sample& sample) {
  LinesAhead lines = sample.lines();
  return stated_order(next_row(lines).value_or("")) && list_head(next_row(lines).value_or(""));
}

}  // namespace

extern const Format format{
    .name = "planarity", .content = Content::titled, .mark = has_mark, .parse = parse};

}  // namespace dompat::input::planarity
