#include "formats/input/parsing/edge_header.hpp"

#include <utility>
#include <vector>

#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input {
namespace {

using ColumnNames = std::vector<std::string>;
using ColumnPair = std::array<std::size_t, 2>;

std::optional<std::size_t> column_called(const ColumnNames& names,
                                         std::initializer_list<std::string_view> wanted) {
  for (const std::string_view name : wanted) {
    const auto found = std::find(names.begin(), names.end(), name);
    if (found != names.end()) return found - names.begin();
  }
  return std::nullopt;
}

std::optional<ColumnPair> usual_ends(const ColumnNames& names) {
  // Beside "from" and "to", a lone "source" tells where the data came from.
  for (const auto& [one, other] : {std::pair{"source", "target"}, {"src", "dst"}, {"from", "to"}}) {
    const auto first = column_called(names, {one});
    const auto second = column_called(names, {other});
    if (first && second) return ColumnPair{*first, *second};
  }
  const auto source = column_called(names, {"source", "src", "from"});
  const auto target = column_called(names, {"target", "dst", "to", "dest", "destination", "tgt"});
  if (!source || !target) return std::nullopt;
  return ColumnPair{*source, *target};
}

/// Two columns whose names differ by just these words, as from_city and to_city do.
std::optional<ColumnPair> ends_differing_by(const ColumnNames& names, std::string_view one,
                                            std::string_view other) {
  for (std::size_t column = 0; column < names.size(); ++column) {
    std::string name = names[column];
    if (!name.starts_with(one) && !name.ends_with(one)) continue;
    name.replace(name.starts_with(one) ? 0 : name.size() - one.size(), one.size(), other);
    if (const auto twin = column_called(names, {name})) return ColumnPair{column, *twin};
  }
  return std::nullopt;
}

std::optional<ColumnPair> opposite_ends(const ColumnNames& names) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> opposites{
      {{"source", "target"},
       {"src", "dst"},
       {"from", "to"},
       {"origin", "destination"},
       {"tail", "head"},
       {"parent", "child"},
       {"start", "end"}}};
  for (const auto& [one, other] : opposites) {
    if (const auto ends = ends_differing_by(names, one, other)) return ends;
  }
  return std::nullopt;
}

/// As u and v, or node1 and node2, unless a third column goes on in the same way.
std::optional<ColumnPair> numbered_ends(const ColumnNames& names) {
  constexpr std::array<std::string_view, 4> runs{"123", "uvt", "ijk", "abc"};
  const auto stems = {"node", "vertex", "v", "n", "id", "end", "endpoint", ""};
  for (const std::string stem : stems) {
    for (const std::string_view run : runs) {
      const auto first = column_called(names, {stem + run[0]});
      const auto second = column_called(names, {stem + run[1]});
      if (!first || !second || (stem.empty() && is_digit(run[0]))) continue;
      if (!column_called(names, {stem + run[2]})) return ColumnPair{*first, *second};
    }
  }
  const bool is_pair = names.size() == 2 && names[0].size() > 1 && !to_number(names[0]);
  if (!is_pair) return std::nullopt;
  for (const auto& [one, other] : {std::pair{"1", "2"}, {"first", "second"}, {"left", "right"}}) {
    if (const auto ends = ends_differing_by(names, one, other)) return ends;
  }
  return std::nullopt;
}

/// The two columns that remain beside row numbers and weights.
std::optional<ColumnPair> remaining_ends(const ColumnNames& names,
                                         std::optional<std::size_t> weight) {
  const bool has_index = is_one_of(names[0], {"", "unnamed0", "index", "edgeid"});
  std::vector<std::size_t> rest;
  for (std::size_t column = has_index ? 1 : 0; column < names.size(); ++column) {
    if (column != weight && !names[column].empty()) rest.push_back(column);
  }
  if (rest.size() != 2 || (!has_index && (!weight || names.size() != 3))) return std::nullopt;
  // Such a column has lost its partner, or the two would have been found by their names.
  const auto names_one_end = [&](std::size_t column) {
    return is_one_of(names[column], {"source", "target", "src", "dst", "from", "to"});
  };
  if (names_one_end(rest[0]) || names_one_end(rest[1])) return std::nullopt;
  return ColumnPair{rest[0], rest[1]};
}

/// Whether the first row holds vertices of another kind than the header's names, so that the header
/// is no edge.
bool stands_out(const ColumnNames& names, ColumnPair ends, const std::vector<Cell>& row) {
  if (row.size() < names.size()) return false;
  const std::string& name = names[ends[0]];
  const std::string_view cell = row[ends[0] + row.size() - names.size()].text;
  if (name.size() == 1) return cell.size() > 1 || to_number(cell);
  const std::string stem = name.substr(0, name.size() - 1);
  const std::string simple = simplified_name(cell);
  return !simple.starts_with(stem) || !to_number(simple.substr(stem.size()));
}

/// R's write.table and pandas' print give the row numbers no name.
void find_row_numbers(EdgeHeader& header, LinesAhead rows) {
  std::vector<Cell> cells;
  std::optional<std::uint64_t> last;
  bool is_sure = false;
  for (int seen = 0; seen < sample_lines; ++seen) {
    const auto row = next_row(rows);
    if (!row) break;
    split_row(*row, header.separator, cells);
    const auto number =
        cells.size() == header.columns + 1 ? to_number(cells[0].text) : std::nullopt;
    if (!number || number <= last || cells.back().text.empty()) return;
    if (cells.back().text.starts_with('{')) return;
    last = number;
    // As an edge it would be a loop, or join a number to a name.
    is_sure = is_sure || cells[0].text == cells[1].text || !to_real(cells[1].text) ||
              (cells[0].quoted && !cells[1].quoted) || !to_real(cells.back().text);
  }
  if (!last) return;
  header.is_ambiguous = !is_sure;
  ++header.columns;
  for (std::size_t& end : header.ends) ++end;
  for (auto* column : {&header.weight, &header.direction, &header.graph}) {
    if (*column) ++**column;
  }
}

std::optional<ColumnPair> inferred_ends(const ColumnNames& names, const std::string& first_row,
                                        EdgeHeader& header) {
  std::vector<Cell> row;
  split_filled(first_row, header.separator, row);
  if (row.size() < 2) return std::nullopt;
  if (const auto ends = opposite_ends(names)) return ends;
  if (const auto ends = numbered_ends(names)) {
    if (!stands_out(names, *ends, row)) return std::nullopt;
    header.weak_names = {names[(*ends)[0]], names[(*ends)[1]]};
    return ends;
  }
  if (row.size() != names.size() || row[0].text.empty()) return std::nullopt;
  // pandas calls columns without names 0 and 1.
  if (names == ColumnNames{"0", "1"} && header.separator != ' ') {
    std::string_view first = row[0].text;
    if (to_real(take_word(first))) return std::nullopt;
    return ColumnPair{0, 1};
  }
  const auto ends = remaining_ends(names, header.weight);
  const auto is_number = [&](std::size_t end) {
    return to_real(row[(*ends)[end]].text).has_value();
  };
  return ends && is_number(0) == is_number(1) ? ends : std::nullopt;
}

/// A table of graphs may have columns such as "from" and "to" as well.
bool has_graph_cell(const std::vector<Cell>& row) {
  return std::any_of(row.begin(), row.end(), [](const Cell& cell) {
    return likeness(cell.text) == like_record &&
           !std::all_of(cell.text.begin(), cell.text.end(), is_letter);
  });
}

/// Rows may have another separator than a header that was typed above them.
char separator_of_rows(const std::string& first_row, char of_header) {
  if (first_row.empty() || first_row.find(of_header) != std::string::npos) return of_header;
  std::vector<Cell> cells;
  const char separator = separator_of(first_row);
  split_row(first_row, separator, cells);
  return cells.size() > 1 ? separator : of_header;
}

}  // namespace

std::optional<EdgeHeader> read_edge_header(std::string_view line, LinesAhead rows) {
  constexpr std::size_t max_names = 200;
  EdgeHeader header;
  header.separator = separator_of(line);
  std::vector<Cell> cells;
  split_row(is_space(header.separator) ? line.substr(0, line.find_last_not_of(" \t\r") + 1) : line,
            header.separator, cells);
  header.columns = cells.size();
  split_filled(line, header.separator, cells);
  if (cells.size() < 2 || cells.size() > max_names) return std::nullopt;
  if (header.separator == ' ' && cells.size() > 8) return std::nullopt;  // prose
  ColumnNames names;
  for (const Cell& cell : cells) {
    if (names_record(cell.text) || cell.text.starts_with('{')) return std::nullopt;
    names.push_back(simplified_name(cell.text));
  }
  header.weight = column_called(names, {"weight", "w", "value", "cost", "length", "distance"});
  header.direction = column_called(names, {"directed", "type"});
  header.graph = column_called(names, {"graph", "graphid", "graphname", "network", "instance"});

  auto ends = usual_ends(names);
  const auto wait = !ends && holds_record(line) ? LinesAhead::Wait::no : LinesAhead::Wait::yes;
  LinesAhead ahead = rows;
  const std::string first_row(next_row(ahead, wait).value_or(""));
  const bool is_prose = header.separator == ' ' && names.size() > 2;
  header.separator = separator_of_rows(first_row, header.separator);
  // As in "edges from Ann to Bob".
  if (split_row(first_row, header.separator, cells); is_prose && cells.size() < names.size()) {
    if (ends != ColumnPair{0, 1}) return std::nullopt;
  }
  if (!ends && !(cells.size() > 2 && is_surely_graph(first_row))) {
    ends = inferred_ends(names, first_row, header);
  }
  if (!ends || (ends != ColumnPair{0, 1} && has_graph_cell(cells))) return std::nullopt;
  header.ends = *ends;
  find_row_numbers(header, rows);
  return header;
}

}  // namespace dompat::input
