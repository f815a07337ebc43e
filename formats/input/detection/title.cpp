#include "formats/input/detection/title.hpp"

#include <algorithm>
#include <vector>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/edge_doubts.hpp"
#include "formats/input/parsing/edge_line.hpp"

namespace dompat::input {
namespace {

/// As "format=edgelist1" or "Vertices: 8". A size that edge lists obey is none.
bool is_setting(std::string_view line) {
  if (StatedSize::in(line)) return false;
  // Prose has words before it comes to a formula. A spreadsheet's separator is told from the rows.
  const std::string_view name = trim(line.substr(0, line.find('=')));
  if (name != line && name.find(' ') == std::string_view::npos) return name != "sep";
  const std::size_t digit = line.find_first_of("0123456789");
  return digit != std::string_view::npos &&
         is_one_of(simplified_name(line.substr(0, digit)),
                   {"n", "v", "nodes", "vertices", "numnodes", "numvertices", "nodecount",
                    "vertexcount", "numberofnodes", "order", "size", "dimension"});
}

/// Whether `line` has a name for each of the row's columns.
bool is_header_of(std::string_view line, std::string_view row) {
  std::vector<Cell> names;
  std::vector<Cell> cells;
  const char separator = separator_of(line);
  split_filled(line, separator, names);
  split_names(row, cells);
  if (names.size() < 2 || names.size() != cells.size()) return false;
  if (separator != ' ' && separator == separator_of(row)) return true;
  return std::any_of(names.begin(), names.end(), [](const Cell& name) {
    return name.quoted ||
           is_one_of(simplified_name(name.text),
                     {"source", "target", "src",   "dst",    "from", "to",     "id",
                      "node",   "vertex", "label", "weight", "cost", "degree", "value",
                      "count",  "order",  "size",  "time",   "x",    "y"});
  });
}

}  // namespace

bool may_be_title(std::string_view line) {
  if (is_record(line)) return is_word(line);
  if (is_surely_graph(line)) return false;
  // An edge of which one end is damaged.
  std::vector<Cell> cells;
  const char separator = separator_of(line);
  split_filled(line, separator, cells);
  if (cells.size() == 2 && to_number(cells[1].text) && !cells[0].text.empty() &&
      (separator != ' ' || is_one_of(cells[0].text, {"nan", "na", "n/a", "none", "null", "inf"}))) {
    return false;
  }
  const std::string_view word = take_word(line);
  return word.empty() || is_letter(word.front()) || (word.front() & 0x80) != 0;
}

std::string doubt_title(std::string_view line, std::string_view row) {
  if (is_setting(line)) {
    return quote(line) + " looks like a setting of a format that cannot be read; if it is a " +
           "title, put # before it";
  }
  if (!is_header_of(line, row)) return {};
  // pandas and R give no name to the row numbers.
  if (std::count(line.begin(), line.end(), ',') == 1 &&
      (line.starts_with(',') || line.starts_with("\"\","))) {
    return "the table has only one column beside its row numbers";
  }
  return quote(line) + " looks like a header that does not name the ends of edges; if the " +
         "columns are those, call them 'source' and 'target'";
}

}  // namespace dompat::input
