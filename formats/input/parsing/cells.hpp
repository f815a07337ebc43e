// Rows of a table, and what their cells say about its layout.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/input/open.hpp"

namespace dompat::input {

struct Cell {
  std::string_view text;  ///< trimmed, and without its outer quotes
  bool quoted = false;
};

/// A cell's text as its author sees it: quotes are not doubled, and lines end in a line feed.
std::string content_of(const Cell& cell);

/// Cuts a row as spreadsheets do. The separator ' ' stands for any run of white space. Returns
/// false if the row ends inside quotes. The cell after `max_columns` takes the rest of the row.
bool split_row(std::string_view row, char separator, std::vector<Cell>& cells,
               std::size_t max_columns = 20'000);

/// The same without the empty cells at the end, and for the rows of a large matrix.
void split_filled(std::string_view row, char separator, std::vector<Cell>& cells);

/// The first of tab, semicolon, comma and | that stands outside quotes in `row`, or else ' '.
char separator_of(std::string_view row);

/// Column names are compared without case, spaces and punctuation.
std::string simplified_name(std::string_view name);

/// How strongly a cell suggests that its column holds the graphs.
enum Likeness : int { unlike = 0, like_word = 2, like_damaged_record = 3, like_record = 4 };
Likeness likeness(std::string_view cell);

/// Whether a record is more likely a title, as "Graphs" is.
bool is_title_word(std::string_view record);

/// The same for a word of a sentence, such as "An".
bool is_prose_word(std::string_view record);

/// Whether a column or JSON key is called like one that holds graph6 or sparse6.
bool names_record(std::string_view name);

struct Layout {
  static constexpr std::size_t last = SIZE_MAX;

  char separator = ' ';
  std::optional<std::size_t> graph;  ///< a column from 0, or `last`
  std::optional<std::size_t> id;
  std::size_t header_columns = 0;  ///< 0 without a header
  bool id_is_rest = false;         ///< the ID is all words but the graph
};

/// The layout that `row` gives if it is a header. It may leave the graph column open.
std::optional<Layout> read_header(std::string_view row, const InputOptions& options);

struct Guess {
  Layout layout;
  int score = 0;  ///< the sum of the graph column's likeness
  int runner_up = 0;
};

/// Looks for the separator and the column under which `rows` hold the most graphs, within what
/// `known` has settled.
Guess guess_layout(std::span<const std::string> rows, const Layout& known);

/// The same for one row alone.
Guess guess_row(std::string_view row);

/// Whether a cell of `row` may be a graph6 or sparse6 record.
inline bool holds_record(std::string_view row) {
  return likeness(row) != unlike || guess_row(row).score > 0;
}

/// Whether `row` is a graph with or without an ID, not a title that happens to hold a word like
/// "By".
bool is_surely_graph(std::string_view row);

/// A column given by its number from 1, as an index.
std::optional<std::size_t> column_number(std::string_view option);

}  // namespace dompat::input
