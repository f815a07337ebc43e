// One graph6 or sparse6 record on each line.
#include "formats/input/format.hpp"
#include "formats/input/lines/line_chunk.hpp"
#include "formats/input/lines/line_cutter.hpp"
#include "formats/input/parsing/cells.hpp"

namespace dompat::input::graph6 {
namespace {

bool has_shape(const Sample& sample) {
  if (starts_with_hash_id(sample.lines().next_line().value_or(""))) return false;
  const auto line = sample.lines().next();
  if (!line) return sample.input.ended();
  const std::string_view first = record_on_line(*line);
  return is_record(first) && (line->starts_with(">>") || !is_title_word(first));
}

/// A record checks its own length, so one that is no word is as good as a header.
bool has_mark(const Sample& sample) {
  const auto line = sample.lines().next_line();
  const std::string_view first = record_on_line(line.value_or(""));
  return is_record(first) && !is_word(first) && !is_title_word(first);
}

/// Words have only the bytes of graph6 too.
bool may_be_damaged_record(std::string_view text) {
  return is_record_like(text) && !is_plain_word(text);
}

bool has_trace(const Sample& sample) {
  if (starts_with_hash_id(sample.lines().next_line().value_or(""))) return false;
  LinesAhead lines = sample.lines();
  const std::string_view first = record_on_line(lines.next().value_or("?!"));
  if (first.empty() || first.starts_with(">E ")) return true;
  bool are_all_alike = may_be_damaged_record(first);
  // A damaged first record must not hide the format.
  for (int seen = 0; seen < sample_lines; ++seen) {
    const auto line = lines.next(are_all_alike ? LinesAhead::Wait::no : LinesAhead::Wait::yes);
    if (!line) break;
    const std::string_view record = record_on_line(*line);
    if (likeness(record) == like_record) return true;
    are_all_alike = are_all_alike && (record.empty() || is_record_like(record));
  }
  return are_all_alike;
}

}  // namespace

extern const Format format{
    .name = "graph6", .mark = has_mark, .shape = has_shape, .trace = has_trace, .open = cut_lines};

}  // namespace dompat::input::graph6
