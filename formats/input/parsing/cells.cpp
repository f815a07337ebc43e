#include "formats/input/parsing/cells.hpp"

#include <algorithm>
#include <map>

#include "formats/input/lines/records.hpp"
#include "formats/input/text.hpp"

namespace dompat::input {
namespace {

/// The place of the quote that closes a cell, within which a quote is doubled.
std::size_t closing_quote(std::string_view row, std::size_t opening) {
  std::size_t at = row.find('"', opening + 1);
  while (at != std::string_view::npos && row.substr(at + 1).starts_with('"')) {
    at = row.find('"', at + 2);
  }
  return at;
}

/// For a graph6 record of letters. No program would set them.
bool has_padding_bits(std::string_view record) {
  const std::uint64_t padding = 6 * (record.size() - 1) - pair_count(record.front() - '?');
  return (record.back() - '?') % (1 << padding) != 0;
}

/// Whether a record is a word such as "By" or "As".
bool is_short_word(std::string_view record) {
  return record.size() <= 3 && std::all_of(record.begin(), record.end(), is_letter) &&
         has_padding_bits(record);
}

/// Whether a colon follows the quote that ends a name, which it never does in a table.
bool has_json_member(std::string_view row) {
  for (auto at = row.find("\":", 1); at != std::string_view::npos; at = row.find("\":", at + 1)) {
    if (is_letter(row[at - 1]) || is_digit(row[at - 1])) return true;
  }
  return false;
}

using Names = std::initializer_list<std::string_view>;

// Earlier names win.
const Names record_names = {"graph6",       "g6",       "sparse6",    "s6",    "canonicalform",
                            "graph6string", "g6string", "graph6code", "g6code"};
const Names id_names = {"id",    "graphid", "hogid", "name",   "graphname",
                        "label", "no",      "nr",    "number", "key"};

std::optional<std::size_t> find_column(std::span<const std::string> header, Names names) {
  for (const std::string_view name : names) {
    const auto found = std::find(header.begin(), header.end(), name);
    if (found != header.end()) return found - header.begin();
  }
  return std::nullopt;
}

std::optional<std::size_t> choose_column(std::span<const std::string> header,
                                         const std::string& option, Names usual) {
  const bool is_name = !option.empty() && !column_number(option);
  return is_name ? find_column(header, {simplified_name(option)}) : find_column(header, usual);
}

std::optional<Layout> header_with(char separator, std::span<const Cell> cells,
                                  const InputOptions& options) {
  const auto is_code = [](const Cell& cell) {
    return is_one_of(cell.text.substr(0, 7), {"graph {", "graph [", "graph{"}) || cell.text == "{";
  };
  if (std::any_of(cells.begin(), cells.end(), is_code)) return std::nullopt;
  std::vector<std::string> header;
  for (const Cell& cell : cells) header.push_back(simplified_name(cell.text));
  Layout layout{separator, choose_column(header, options.graph_column, record_names),
                choose_column(header, options.id_column, id_names), header.size()};
  const auto graph = find_column(header, {"graph"});
  if (layout.graph && !layout.id && options.id_column.empty()) layout.id = graph;
  if (layout.graph && layout.id) return layout;
  // With one usual name, this may be a row whose ID is "name". "DOI" is a record, but no likely
  // one.
  const auto is_data = [&](const Cell& cell) {
    const bool is_name =
        cell.text.size() > 2 && std::all_of(cell.text.begin(), cell.text.end(), is_letter);
    return to_number(cell.text) ||
           (likeness(cell.text) == like_record && !(is_name && layout.graph));
  };
  if (std::any_of(cells.begin(), cells.end(), is_data)) return std::nullopt;
  if (!layout.graph && (cells.size() < 2 || (!layout.id && !graph))) return std::nullopt;
  // Prose often names a format or says "name". It takes more than that to make a header.
  if (separator == ' ' && cells.size() > 2 && !(layout.id && graph)) {
    return std::nullopt;
  }
  const auto is_damaged = [](const Cell& c) { return likeness(c.text) >= like_word; };
  if (!layout.graph && !graph && std::any_of(cells.begin(), cells.end(), is_damaged)) {
    return std::nullopt;
  }
  return layout;
}

Guess guess_with(char separator, std::span<const std::string> rows, const Layout& known) {
  std::map<std::size_t, int> scores;
  std::vector<Cell> cells;
  for (const std::string& row : rows) {
    split_row(row, separator, cells);
    if (cells.size() == 1 && !cells.front().quoted) continue;
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (column == known.id || (known.graph && column != known.graph)) continue;
      // IDs of several words make the number of cells vary.
      const bool floats = separator == ' ' && known.header_columns == 0 && !known.graph &&
                          column > 0 && column + 1 == cells.size();
      scores[floats ? Layout::last : column] += likeness(cells[column].text);
    }
  }
  Guess guess{known};
  guess.layout.separator = separator;
  for (const auto& [column, score] : scores) {
    guess.runner_up = std::max(guess.runner_up, std::min(score, guess.score));
    if (score > guess.score) guess.layout.graph = column;
    guess.score = std::max(guess.score, score);
  }
  return guess;
}

}  // namespace

std::string content_of(const Cell& cell) {
  std::string content;
  for (std::size_t at = 0; at < cell.text.size(); ++at) {
    if (!cell.text.substr(at).starts_with("\r\n")) content += cell.text[at];
    if (cell.quoted && cell.text[at] == '"') ++at;
  }
  return content;
}

std::string simplified_name(std::string_view name) {
  std::string simple;
  for (const char byte : name.substr(0, 200)) {
    if (is_letter(byte) || is_digit(byte) || (byte & 0x80) != 0) simple += lower(byte);
  }
  return simple;
}

char separator_of(std::string_view row) {
  constexpr std::string_view separators = "\t;,|";
  std::size_t best = separators.size();
  bool in_quotes = false;
  for (const char byte : row.substr(0, row.find_last_not_of(" \t\r;,") + 1)) {
    if (byte == '"') in_quotes = !in_quotes;
    if (!in_quotes) best = std::min(best, separators.find(byte));
  }
  return best < separators.size() ? separators[best] : ' ';
}

bool split_row(std::string_view row, char separator, std::vector<Cell>& cells,
               std::size_t max_columns) {
  const auto separates = [&](char c) { return separator == ' ' ? is_space(c) : c == separator; };
  const auto cell_end = [&](std::size_t from) -> std::size_t {
    if (separator != ' ') return std::min(row.find(separator, from), row.size());
    return std::find_if(row.begin() + from, row.end(), separates) - row.begin();
  };
  cells.clear();
  if (separator == ' ') row = trim(row);
  for (std::size_t start = 0; start <= row.size();) {
    std::size_t end = cells.size() < max_columns ? cell_end(start) : row.size();
    Cell cell{trim(row.substr(start, end - start))};
    if (cell.text.starts_with("=\"")) cell.text.remove_prefix(1);  // Excel's way to keep zeros
    if (cell.text.starts_with('"')) {
      const std::size_t opening = cell.text.data() - row.data();
      const std::size_t closing = closing_quote(row, opening);
      if (closing == std::string_view::npos) return false;
      const std::size_t after = cell_end(closing + 1);
      if (trim(row.substr(closing + 1, after - closing - 1)).empty()) {
        cell = {trim(row.substr(opening + 1, closing - opening - 1)), true};
        end = after;
      }
    }
    if (separator != ' ' || cell.quoted || !cell.text.empty()) cells.push_back(cell);
    start = end + 1;
  }
  return true;
}

void split_filled(std::string_view row, char separator, std::vector<Cell>& cells) {
  // A matrix of a million columns would have a terabyte of entries.
  split_row(row, separator, cells, 1'000'000);
  while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
}

Likeness likeness(std::string_view cell) {
  cell = bare_record(cell);
  if (is_record(cell)) {
    return cell.size() == 1 || is_word(cell) || is_short_word(cell) ? like_word : like_record;
  }
  const bool has_symbol =
      cell.size() > 2 && is_record_like(cell) &&
      cell.substr(0, cell.size() - 1).find_first_of(":&?@\\^`~") != std::string_view::npos;
  return has_symbol ? like_damaged_record : unlike;
}

bool is_title_word(std::string_view record) {
  if (is_one_of(record,
                {"edge", "easy", "even", "first", "final", "found", "files", "graphs", "graphe",
                 "grafos", "grafen", "groups", "heawood", "hamming", "hoffman", "headers"})) {
    return true;
  }
  if (!is_word(record)) return false;
  // Programs leave the padding bits clear, and few long records are all letters with many vowels.
  const auto is_vowel = [](char c) { return is_one_of({&c, 1}, {"a", "e", "i", "o", "u"}); };
  const std::size_t vowels = std::count_if(record.begin(), record.end(), is_vowel);
  return has_padding_bits(record) || (record.size() > 8 && 4 * vowels > record.size());
}

bool is_prose_word(std::string_view record) {
  return is_short_word(record) || is_title_word(record);
}

bool names_record(std::string_view name) {
  return is_one_of(simplified_name(name), record_names);
}

std::optional<Layout> read_header(std::string_view row, const InputOptions& options) {
  // JSON uses the same names for its members, and a whole document may stand on one line.
  if (has_json_member(row)) return std::nullopt;
  std::vector<Cell> cells;
  for (const char separator : {'\t', ';', ',', '|', ' '}) {
    split_row(row, separator, cells);
    if (cells.size() < 2 && separator != ' ') continue;
    if (separator == '|' && is_surely_graph(row)) continue;  // graph6 has that character too
    if (auto layout = header_with(separator, cells, options)) return layout;
  }
  return std::nullopt;
}

Guess guess_layout(std::span<const std::string> rows, const Layout& known) {
  if (known.header_columns > 0) return guess_with(known.separator, rows, known);
  Guess best{known};
  for (const char separator : {'\t', ';', ',', ' '}) {
    const Guess guess = guess_with(separator, rows, known);
    if (guess.score > best.score) best = guess;
  }
  return best;
}

Guess guess_row(std::string_view row) {
  const std::string copy(row);
  return guess_layout({&copy, 1}, {});
}

bool is_surely_graph(std::string_view row) {
  if (likeness(row) == like_record) return true;
  const Guess guess = guess_row(row);
  std::vector<Cell> words;
  split_row(row, ' ', words);
  return guess.score == like_record && (guess.layout.separator != ' ' || words.size() == 2);
}

std::optional<std::size_t> column_number(std::string_view option) {
  const auto number = to_number(option);
  return number ? std::optional(*number - 1) : std::nullopt;
}

}  // namespace dompat::input
