// plantri's ASCII code: "4 bcd,adc,abd,acb". The vertices are the characters from 'a' on.
#include <string>

#include "formats/input/parsing/naming.hpp"
#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::plantri_ascii {
namespace {

struct Code {
  std::uint64_t order = 0;
  std::string_view lists;
};

std::optional<Code> split(std::string_view line) {
  const std::size_t gap = std::min(line.find_first_of(" \t"), line.size());
  const Code code{to_number(line.substr(0, gap)).value_or(0), trim(line.substr(gap))};
  const auto is_valid = [&](unsigned char byte) {
    return byte == ',' || (byte >= 'a' && byte - std::uint64_t{'a'} < code.order);
  };
  const std::uint64_t commas = std::count(code.lists.begin(), code.lists.end(), ',');
  if (commas + 1 != code.order) return std::nullopt;
  if (!std::all_of(code.lists.begin(), code.lists.end(), is_valid)) return std::nullopt;
  return code;
}

ParsedGraph read_graph(std::string_view line, const InputOptions& options) {
  const auto code = split(line);
  if (!code) {
    throw InputError("expected the order and as many lists of letters, but found " + quote(line));
  }
  const Vertex order = checked_order(code->order, options.max_vertices);
  EdgeCollector edges(options);
  Vertex vertex = 0;
  for (const unsigned char byte : code->lists) {
    byte == ',' ? void(++vertex) : edges.add(vertex, byte - 'a');
  }
  ParsedGraph graph = edges.take_symmetric(order, 1);
  // Past the end of ASCII, the characters are not text.
  if (order <= '~' - 'a' + 1) {
    name_vertices(graph, [](Vertex v) { return std::string(1, static_cast<char>('a' + v)); });
  }
  return graph;
}

void parse(Reader& input, GraphSink& sink) {
  while (const auto row = next_row(input)) {
    add_checked(sink, GraphSink::here, [&] { return read_graph(*row, input.options()); });
  }
}

bool has_header(const Sample& sample) {
  const auto code = split(sample.first_line());
  return code && code->order > 1 && code->lists.size() >= code->order;
}

}  // namespace

extern const Format format{
    .name = "plantri_ascii", .content = Content::titled, .header = has_header, .parse = parse};

}  // namespace dompat::input::plantri_ascii
