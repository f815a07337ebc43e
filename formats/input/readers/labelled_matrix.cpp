// An adjacency matrix below a row of labels, as pandas, R and spreadsheets write it. The rows may
// have labels too, and the cell in the corner may be missing.
#include <string>

#include "formats/input/parsing/cells.hpp"
#include "formats/input/parsing/naming.hpp"
#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::labelled_matrix {
namespace {

struct Labels {
  char separator = ' ';
  std::vector<std::string> columns;  ///< without the corner
  std::size_t row_labels = 0;        ///< 0 or 1
};

bool are_entries(std::span<const Cell> cells) {
  return std::all_of(cells.begin(), cells.end(),
                     [](const Cell& cell) { return to_entry(cell.text).has_value(); });
}

/// Whether the coming rows, as far as a sample goes, make a square under these labels.
bool is_square(const Labels& labels, LinesAhead rows) {
  const std::size_t order = labels.columns.size();
  std::vector<Cell> cells;
  // So few rows may also start a table of edges, so they must be all.
  const std::size_t checked = std::min<std::size_t>(order, order > 3 ? sample_lines : 3);
  for (std::size_t seen = 0; seen < checked; ++seen) {
    split_filled(next_row(rows).value_or(""), labels.separator, cells);
    if (cells.size() != order + labels.row_labels) return false;
    if (!are_entries(std::span(cells).subspan(labels.row_labels))) return false;
    if (labels.row_labels == 1 && cells[0].text.empty()) return false;
  }
  if (order > 3) return true;
  split_filled(next_row(rows).value_or(""), labels.separator, cells);
  return cells.size() < 2 || cells[0].text.empty() || !to_real(cells.back().text);
}

/// The ways to take the header, of which at most one makes a square.
std::vector<Labels> ways_to_label(std::string_view header) {
  std::vector<Cell> cells;
  const char separator =
      trim(header).starts_with("[,1]") ? ' ' : separator_of(header);  // R's print
  split_filled(header, separator, cells);
  std::vector<std::string> names;
  names.reserve(cells.size());
  for (const Cell& cell : cells) names.push_back(content_of(cell));
  std::vector<Labels> ways;
  if (names.empty() || (are_entries(cells) && !names[0].empty() && names.size() > 2)) return ways;
  if (names_record(names[0])) return ways;
  if (!names[0].empty()) ways.push_back({separator, names, 1});
  if (!names[0].empty() && names.size() > 2) ways.push_back({separator, names, 0});
  if (names.size() > 1 && !to_real(names[0])) {
    ways.push_back({separator, {names.begin() + 1, names.end()}, 1});
  }
  return ways;
}

std::optional<Labels> find_labels(std::string_view header, const LinesAhead& rows) {
  for (Labels& labels : ways_to_label(header)) {
    std::vector<std::string> sorted = labels.columns;
    std::sort(sorted.begin(), sorted.end());
    const bool are_distinct = std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end();
    if (are_distinct && is_square(labels, rows)) return std::move(labels);
  }
  return std::nullopt;
}

/// Rows and columns may also be numbered in ways of their own, as R's "1" and "V1". R changes the
/// labels of columns more than those of rows.
std::string vertex_name(const std::string& row, const std::string& column, Vertex vertex) {
  const auto is_position = [&](std::string_view label) {
    if (label.size() > 1 && is_letter(label.front())) label.remove_prefix(1);
    const auto number = to_number(label);
    return number == vertex || number == std::uint64_t{vertex} + 1;
  };
  std::string simple = simplified_name(row);
  const std::string other = simplified_name(column);
  if (column.starts_with("[,") && row.starts_with('[') && simple == other) return simple;
  if (simple == other || "x" + simple == other) return row;
  const bool are_both_numbers = to_number(simple) && to_number(other);
  if (are_both_numbers ? is_position(simple) && is_position(other)
                       : is_position(simple) || is_position(other)) {
    return is_position(simple) && !is_position(other) ? column : row;
  }
  throw InputError("row " + std::to_string(vertex + 1) + " is called " + quote(row) +
                   " but its column " + quote(column) + "; give both the same vertices in the " +
                   "same order");
}

void read_matrix(Reader& input, const Labels& labels, GraphSink& sink) {
  const std::uint64_t line = input.line();
  const Vertex order = checked_order(labels.columns.size(), input.options().max_vertices);
  EdgeCollector edges(input.options());
  std::vector<Cell> cells;
  std::vector<std::string> names = labels.columns;
  for (Vertex vertex = 0; vertex < order; ++vertex) {
    const std::string_view row = require_row(input, "the matrix");
    split_filled(row, labels.separator, cells);
    if (cells.size() != order + labels.row_labels ||
        !are_entries(std::span(cells).subspan(labels.row_labels))) {
      throw InputError("expected a row of " + std::to_string(order) +
                       " entries, each 0 or 1, but found " + quote(row));
    }
    if (labels.row_labels == 1) {
      names[vertex] = vertex_name(content_of(cells[0]), names[vertex], vertex);
    }
    for (Vertex column = 0; column < order; ++column) {
      if (to_entry(cells[column + labels.row_labels].text) == true) edges.add(vertex, column);
    }
  }
  add_checked(sink, line, [&] {
    ParsedGraph graph = edges.take_matrix(order);
    name_vertices(graph, [&](Vertex vertex) { return names[vertex]; });
    return graph;
  });
}

/// Untrimmed, as a tab may follow the empty corner.
std::optional<std::string> next_header(LinesAhead& lines) {
  auto line = lines.next_line();
  while (line && is_comment(trim(*line))) line = lines.next_line();
  return line ? std::optional<std::string>(*line) : std::nullopt;
}

void parse(Reader& input, GraphSink& sink) {
  for (;;) {
    LinesAhead lines(input);
    const auto header = next_header(lines);
    const auto labels = header ? find_labels(*header, lines) : std::nullopt;
    if (!next_row(input)) return;
    if (!labels) {
      throw InputError("expected labels above a square of 0 and 1, but found " +
                       quote(header.value_or("")));
    }
    read_matrix(input, *labels, sink);
  }
}

bool has_header(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const std::string header = next_header(lines).value_or("");
  if (holds_record(header) && !LinesAhead(lines).next(LinesAhead::Wait::no)) return false;
  if (count_entries(header) > 2) return false;
  const auto labels = find_labels(header, lines);
  if (!labels) return false;
  // Words with spaces between them, above rows without labels, are a title.
  if (labels->row_labels == 0) return labels->separator != ' ' || header.starts_with('"');
  // One label is any two numbers.
  const bool has_corner = header.starts_with(labels->separator) || header.starts_with("[,") ||
                          header.starts_with("\"\"");
  if (labels->columns.size() > 3 || has_corner) return true;
  std::vector<Cell> cells;
  split_filled(next_row(lines).value_or(""), labels->separator, cells);
  return labels->columns.size() > 1 && (cells[0].quoted || cells[0].text == labels->columns[0]);
}

}  // namespace

extern const Format format{
    .name = "labelled_matrix", .content = Content::titled, .header = has_header, .parse = parse};

}  // namespace dompat::input::labelled_matrix
