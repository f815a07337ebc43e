#include "formats/input/parsing/rows.hpp"

#include <string>

namespace dompat::input {

bool is_comment(std::string_view line) {
  if (!line.empty() && is_digit(line.front())) return false;
  return is_remark(line) || line.starts_with('%') || line.starts_with("//") ||
         take_word(line).empty();
}

std::optional<std::string_view> next_row(Reader& input) {
  while (const auto line = input.read_line()) {
    if (const std::string_view row = trim(*line); !is_comment(row)) return row;
  }
  return std::nullopt;
}

std::optional<std::string_view> next_row(LinesAhead& lines, LinesAhead::Wait wait) {
  auto line = lines.next(wait);
  while (line && is_comment(*line)) line = lines.next(wait);
  return line;
}

std::string_view require_row(Reader& input, std::string_view what) {
  if (const auto row = next_row(input)) return *row;
  throw InputError(std::string(what) + " is truncated");
}

bool split_numbers(std::string_view row, std::vector<std::uint64_t>& numbers) {
  numbers.clear();
  for (std::string_view word; !(word = take_word(row)).empty();) {
    const auto number = to_number(word);
    if (!number) return false;
    numbers.push_back(*number);
  }
  return true;
}

Vertex vertex_in(std::string_view word, std::uint64_t first, std::uint64_t order) {
  const auto number = to_number(word);
  if (number && *number >= first && *number - first < order) {
    return static_cast<Vertex>(*number - first);
  }
  throw InputError("expected one of " + std::to_string(order) + " vertices, which count from " +
                   std::to_string(first) + ", but found " + quote(word));
}

std::optional<std::uint64_t> list_head(std::string_view row) {
  const std::size_t colon = row.find(':');
  return colon == std::string_view::npos ? std::nullopt : to_number(trim(row.substr(0, colon)));
}

std::string_view neighbours_of(std::uint64_t vertex, std::string_view row) {
  if (list_head(row) == vertex) return row.substr(row.find(':') + 1);
  throw InputError("expected the neighbours of vertex " + std::to_string(vertex) + ", but found " +
                   quote(row));
}

std::optional<bool> to_entry(std::string_view word) {
  if (word == "0" || word == "1") return word == "1";
  if (is_one_of(word, {"true", "false"})) return word.size() == 4;
  const bool has_decimal_comma =
      word.size() > 2 && word[1] == ',' && word.find_first_not_of('0', 2) == std::string_view::npos;
  const auto value = to_real(has_decimal_comma ? word.substr(0, 1) : word);
  if (value != 0.0 && value != 1.0) return std::nullopt;
  return value == 1.0;
}

void refuse_directed_comment(std::string_view line) {
  std::string_view rest = line;
  std::string_view before;
  for (std::string_view word = take_letters(rest); !word.empty();) {
    const std::string_view after = take_letters(rest);
    // As in "not directed", "directed: false", and "undirected version of a directed graph".
    if (is_one_of(word, {"undirected", "symmetrized", "symmetrised", "underlying"})) return;
    if (is_one_of(word, {"directed", "digraph"}) &&
        !is_one_of(before, {"not", "non", "un", "force"}) && !is_one_of(after, {"false", "no"}) &&
        !line.ends_with("irected: 0")) {
      throw InputError(directed_by(quote(line), "remove that line"));
    }
    before = std::exchange(word, after);
  }
}

void skip_undirected_comments(Reader& input) {
  for (auto line = LinesAhead(input).next_line(); line && is_comment(trim(*line));
       line = LinesAhead(input).next_line()) {
    refuse_directed_comment(trim(input.read_line().value_or("")));
  }
}

}  // namespace dompat::input
