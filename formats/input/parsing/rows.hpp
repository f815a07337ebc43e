// What the formats with a row on each line share.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "formats/input/parsing/edges.hpp"

namespace dompat::input {

/// For a trimmed line: a remark, a % or // comment, or a spreadsheet's empty row.
bool is_comment(std::string_view line);

/// The next line that is no comment, trimmed.
std::optional<std::string_view> next_row(Reader& input);
std::optional<std::string_view> next_row(LinesAhead& lines,
                                         LinesAhead::Wait wait = LinesAhead::Wait::yes);

/// The same, where the end of the input means that `what` is truncated.
std::string_view require_row(Reader& input, std::string_view what);

/// Replaces `numbers` by the words of `row`. Returns false if one is not of digits alone.
bool split_numbers(std::string_view row, std::vector<std::uint64_t>& numbers);

/// The vertex that `word` names among `order` that count from `first`. Throws if there is none.
Vertex vertex_in(std::string_view word, std::uint64_t first, std::uint64_t order);

/// The vertex of a row such as "0 : 1 5".
std::optional<std::uint64_t> list_head(std::string_view row);
/// What follows the colon. Throws if the row is not that of `vertex`.
std::string_view neighbours_of(std::uint64_t vertex, std::string_view row);

/// An entry of an adjacency matrix: 0 or 1, also as 1.0, 1e+00 or TRUE.
std::optional<bool> to_entry(std::string_view word);

/// Calls visit(column) for each 1, and returns the number of entries, or none if one is not 0 or 1.
/// Entries stand apart, or all run together as in 0110.
template <class Visit>
std::optional<std::size_t> read_entries(std::string_view row, Visit visit) {
  std::string_view rest = row;
  const std::string_view first = take_word(rest);
  const bool run_together =
      take_word(rest).empty() && first.find_first_not_of("01") == std::string_view::npos;
  for (std::size_t column = 0;; ++column) {
    const std::string_view word = run_together ? first.substr(column, 1) : take_word(row);
    if (word.empty()) return column;
    const auto entry = to_entry(word);
    if (!entry) return std::nullopt;
    if (*entry) visit(column);
  }
}

inline std::optional<std::size_t> count_entries(std::string_view row) {
  return read_entries(row, [](std::size_t /*column*/) {});
}

/// Throws if a comment or a title says that the graph below it is directed.
void refuse_directed_comment(std::string_view line);
/// Consumes the comments before the next row, with that check.
void skip_undirected_comments(Reader& input);

}  // namespace dompat::input
