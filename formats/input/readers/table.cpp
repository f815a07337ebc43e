// graph6 or sparse6 with IDs: from "660 IsP@OkWHG" to a spreadsheet's CSV. A row is only ever left
// out if it is blank, a comment, a header, or a title above the first graph.
#include <set>
#include <string>

#include "formats/input/lines/line_chunk.hpp"
#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/cells.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input::table {
namespace {

using Wait = LinesAhead::Wait;

bool is_empty_row(std::string_view row) {
  row = bare_record(row);
  return row.find_first_not_of(" \t,;\"") == std::string_view::npos ||
         (row.size() == 5 && is_one_of(row.substr(0, 4), {"sep="}));
}

/// A word, which should not get the errors of a damaged record.
bool is_no_record(std::string_view cell) {
  return is_plain_word(cell) && !is_record(cell);
}

/// The next row that may be a header or a graph. "#7" is taken for an ID.
std::optional<std::string_view> next_table_row(LinesAhead& lines, Wait wait = Wait::yes) {
  while (const auto line = lines.next_line(wait)) {
    if (!is_empty_row(*line) && (!is_remark(*line) || starts_with_hash_id(*line))) return line;
  }
  return std::nullopt;
}

/// The number of bytes above the header, if there is a header before the first graph.
std::optional<std::size_t> find_header(LinesAhead lines, const InputOptions& options) {
  Wait wait = Wait::yes;
  for (int seen = 0; seen < sample_lines; ++seen) {
    const auto row = next_table_row(lines, wait);
    if (!row) break;
    if (read_header(*row, options)) return lines.offset() - row->size() - 1;
    if (is_surely_graph(*row)) break;
    if (holds_record(*row)) wait = Wait::no;
  }
  return std::nullopt;
}

class TableParser {
 public:
  TableParser(Reader& input, GraphSink& sink)
      : input_(input), options_(input.options()), sink_(sink), last_(options_.max_vertices) {}

  void run() {
    skip_titles();
    use({});
    while (const auto line = input_.read_line()) {
      row_ = *line;
      if (is_empty_row(row_) || row_is_comment()) continue;
      if (!split_row(row_, layout_.separator, cells_) && layout_.graph) finish_quoted_cell();
      if (likeness(graph_cell()) != like_record && accept_header()) continue;
      if (!is_settled_) settle_layout();
      if (has_graphs_ || !skip_unknown_header()) add_row();
    }
    // "no graph" is more likely prose.
    const bool has_prose = !header_row_.empty() && !layout_.graph && layout_.separator == ' ';
    if (!has_graphs_ && (has_title_ || has_prose)) {
      throw InputError(quote(header_row_) + " looks like a table's header, but no graph follows");
    }
  }

 private:
  void skip_titles() {
    for (std::size_t bytes = find_header(LinesAhead(input_), options_).value_or(0); bytes > 0;) {
      const std::string_view title = input_.read_line().value_or("");
      bytes -= title.size() + 1;
      has_title_ = has_title_ || !(is_remark(title) || is_empty_row(title));
      if (!is_remark(title) && (likeness(title) != unlike || guess_row(title).score > like_word)) {
        sink_.warn(quote(trim(title)) + " is taken for a title, as it stands above the header");
      }
    }
  }

  /// Joined files repeat their headers. But a damaged row whose ID is "name" must not pass for one.
  bool accept_header() {
    const auto header = read_header(row_, options_);
    const bool is_first = !has_graphs_ && header_row_.empty();
    if (!header || !(is_first || header->graph || trim(row_) == header_row_)) return false;
    header_row_ = trim(row_);
    use(*header);
    return true;
  }

  void use(const Layout& header) {
    layout_ = header;
    is_settled_ = false;
    if (const auto column = column_number(options_.graph_column)) layout_.graph = column;
    if (const auto column = column_number(options_.id_column)) layout_.id = column;
  }

  /// Under a header an ID may start with #. Only "# " then starts a comment.
  bool row_is_comment() {
    if (!is_remark(row_) || starts_with_hash_id(row_)) return false;
    if (!row_.starts_with('#')) return true;
    split_row(row_, layout_.separator, cells_);
    if (!is_record(graph_cell())) return true;
    if (layout_.header_columns > 0 && !row_.starts_with("# ")) return false;
    sink_.warn(quote(row_) +
               " is taken for a comment; if it starts with an ID, put that in quotes");
    return true;
  }

  void finish_quoted_cell() {
    constexpr int max_lines = 100;
    const std::uint64_t first_line = input_.line();
    for (int count = 0; count < max_lines && row_.size() <= options_.max_record_bytes; ++count) {
      const auto line = input_.read_line();
      if (!line) break;
      row_.append("\n").append(*line);
      if (!split_row(row_, layout_.separator, cells_)) continue;
      const bool is_broken = std::any_of(cells_.begin(), cells_.end(), [&](const Cell& cell) {
        return !cell.quoted && cell.text.starts_with('"');
      });
      if (!is_broken) return;
      break;
    }
    input_.set_line(first_line);
    throw InputError("a quote opens on this line and does not close at the end of a cell");
  }

  static void require_column(const std::string& option, bool found, const char* name) {
    if (option.empty() || found) return;
    throw InputError("no header row above this line has the column " + quote(option) + " (" + name +
                     ")");
  }

  /// Looks at more rows only if this one leaves doubt, since they may be slow to come.
  void settle_layout() {
    require_column(options_.graph_column, layout_.graph.has_value(), "--graph-column");
    require_column(options_.id_column, layout_.id.has_value(), "--id-column");
    if (layout_.header_columns == 0 || !layout_.graph) {
      std::vector<std::string> rows{row_};
      Guess guess = guess_layout(rows, layout_);
      if (likeness(row_) == like_record && layout_.header_columns == 0) return;
      if (guess.score != like_record || guess.runner_up != 0) {
        LinesAhead lines(input_);
        for (auto row = next_table_row(lines); row; row = next_table_row(lines)) {
          rows.emplace_back(*row);
          if (rows.size() == sample_lines) break;
        }
        guess = guess_layout(rows, layout_);
      }
      if (guess.score == 0) return;
      if (guess.score == guess.runner_up) {
        throw InputError("more than one column could hold the graphs; pass --graph-column");
      }
      layout_ = guess.layout;
      ids_are_numbers_ = rows.size() > 1 && has_numeric_id(rows.back());
      if (!split_row(row_, layout_.separator, cells_)) finish_quoted_cell();
    }
    is_settled_ = true;
    if (!layout_.id) choose_id();
  }

  bool has_numeric_id(std::string_view row) {
    split_row(row, layout_.separator, cells_);
    return cells_.size() > 1 && to_number(cells_[layout_.graph == 0 ? 1 : 0].text);
  }

  void choose_id() {
    if (layout_.header_columns > 2) {
      sink_.warn("no column is called id or name, so the IDs are positions; see --id-column");
    } else if (layout_.header_columns != 1) {
      layout_.id = layout_.graph == 0 ? 1 : 0;
      layout_.id_is_rest = layout_.separator == ' ' && layout_.header_columns == 0 &&
                           (layout_.graph == 0 || layout_.graph == Layout::last);
    }
  }

  /// Above numbered rows, a row of words without a number is a title or a header of other names.
  bool skip_unknown_header() {
    if (layout_.header_columns > 0 || !ids_are_numbers_) return false;
    if (layout_.id < cells_.size() && to_number(cells_[layout_.id.value_or(0)].text)) return false;
    std::string_view rest = row_;
    take_word(rest);
    if (take_word(rest).empty() || likeness(graph_cell()) > like_word) return false;
    sink_.warn(quote(trim(row_)) + " is taken for a title or header");
    return true;
  }

  std::size_t graph_column() const {
    return layout_.graph == Layout::last ? cells_.size() - 1 : layout_.graph.value_or(SIZE_MAX);
  }

  std::string_view graph_cell() const {
    return graph_column() < cells_.size() ? bare_record(cells_[graph_column()].text) : "";
  }

  const std::string& label() {
    label_.clear();
    for (std::size_t column = 0; column < cells_.size(); ++column) {
      if (column == graph_column() || !(layout_.id_is_rest || column == layout_.id)) continue;
      if (!label_.empty()) label_ += ' ';
      label_ += content_of(cells_[column]);
    }
    return label_;
  }

  /// Some words are valid graph6. Without a header, one is no record if no program would write it,
  /// or if its row differs in form from the others, which have numbers for IDs or have none.
  bool is_prose(bool is_first) {
    if (layout_.header_columns > 0 || !options_.graph_column.empty()) return false;
    const std::string_view record = graph_cell();
    const bool may_be_word =
        record.size() == 1 || std::all_of(record.begin(), record.end(), is_letter);
    const bool has_number = to_number(label()).has_value();
    const bool is_odd_one =
        !has_number && layout_.id_is_rest && cells_.size() > 2 && !has_named_row_;
    has_named_row_ = has_named_row_ || (!has_number && cells_.size() > 1);
    if (!may_be_word || cells_.size() < 2 || !is_record(record) || to_number(cells_[0].text)) {
      return false;
    }
    if (!has_number && is_prose_word(record)) return true;
    if (!is_first) return is_odd_one;
    LinesAhead lines(input_);
    const std::string_view next = trim(next_table_row(lines).value_or(""));
    const bool next_has_number = to_number(next.substr(next.find(' ') + 1)).has_value();
    return is_record(record_on_line(next)) || (is_odd_one && next_has_number);
  }

  void add_row() {
    const bool is_first = !std::exchange(has_graphs_, true);
    if (is_prose(is_first)) {
      return add_bad(quote(trim(row_)) + " is more likely text than a graph with its ID; put # " +
                     "before text, or a header such as 'graph6,id' above graphs");
    }
    if (layout_.header_columns == 0 && !is_record(graph_cell()) && add_irregular_row()) return;
    while (!cells_.empty() && cells_.back().text.empty()) cells_.pop_back();
    if (layout_.header_columns > 0 && cells_.size() > layout_.header_columns) {
      add_bad("the row has " + std::to_string(cells_.size()) + " cells, but the header has " +
              std::to_string(layout_.header_columns) + "; a cell with a separator needs quotes");
    } else if (graph_cell().empty() ||
               (layout_.header_columns == 0 && is_no_record(graph_cell()))) {
      add_bad("the row " + quote(trim(row_)) + " has no graph");
    } else {
      add(graph_cell(), label());
    }
  }

  /// Lists that were joined may differ in layout. Digits never occur in a record, so a number
  /// beside one word leaves no doubt, and neither does a record alone.
  bool add_irregular_row() {
    if (likeness(row_) == like_record || (!is_settled_ && is_record_like(bare_record(row_)))) {
      add(bare_record(row_), {});
      return true;
    }
    std::string_view rest = trim(row_);
    const std::size_t cut = rest.find_first_of(" \t,;");
    if (cut == std::string_view::npos || !options_.graph_column.empty()) return false;
    std::string_view id = rest.substr(0, cut);
    rest = trim(rest.substr(cut + 1));
    if (to_number(rest)) std::swap(id, rest);
    if (!to_number(id) || !is_record_like(rest) || is_no_record(rest)) return false;
    add(rest, id);
    return true;
  }

  void add_bad(const std::string& cause) {
    last_.set({});
    sink_.add_bad(cause);
  }

  void add(std::string_view record, std::string_view id) {
    const bool is_incremental = record.starts_with(';');
    if ((is_incremental || record.starts_with(':')) && !input_.after_line_end() &&
        row_.ends_with(record)) {
      sink_.warn(unterminated_sparse6);
    }
    if (!is_incremental) {
      last_.set(last_record_ = record);
      return sink_.add_record(record, id);
    }
    const auto changed = [&] {
      const std::size_t dropped = last_.change(record);
      const auto graph = last_.get();
      return ParsedGraph{
          graph->order(), {graph->edges().begin(), graph->edges().end()}, dropped, true};
    };
    add_checked(sink_, GraphSink::here, changed, id);
  }

  Reader& input_;
  const InputOptions& options_;
  GraphSink& sink_;
  Layout layout_;
  bool is_settled_ = false;
  bool ids_are_numbers_ = false;
  bool has_title_ = false;
  bool has_graphs_ = false;
  bool has_named_row_ = false;
  std::string header_row_;
  std::string row_;
  std::vector<Cell> cells_;
  std::string label_;
  LastGraph last_;
  std::string last_record_;
};

void parse(Reader& input, GraphSink& sink) {
  TableParser(input, sink).run();
}

bool has_header(const Sample& sample) {
  if (count_entries(sample.first_line()) > 0)
    return false;  // a matrix must not wait for the search
  return find_header(sample.lines(), sample.input.options()).has_value();
}

/// As "AZ CA 3", in which the number is more likely a weight than an ID.
bool is_word_and_weight(std::string_view row) {
  const std::string_view first = take_word(row);
  const std::string_view second = take_word(row);
  return std::all_of(first.begin(), first.end(), is_letter) && !second.empty() &&
         std::all_of(second.begin(), second.end(), is_letter) && to_real(take_word(row));
}

/// A sample of the rows, or nothing if they hold more than words.
std::vector<std::string> rows_of_words(LinesAhead lines) {
  const auto is_wordy = [](char c) { return is_letter(c) || (c & 0x80) != 0 || c == '-'; };
  std::vector<std::string> rows;
  for (auto row = next_table_row(lines); row; row = next_table_row(lines)) {
    std::string_view rest = trim(*row);
    std::string_view word = take_word(rest);
    while (!word.empty() && std::all_of(word.begin(), word.end(), is_wordy)) word = take_word(rest);
    if (!word.empty() && (is_surely_graph(word) || rows.empty()) && !is_word_and_weight(*row)) {
      return {};
    }
    rows.emplace_back(*row);
    if (rows.size() == sample_lines) break;
  }
  return rows;
}

/// Many short words are graph6 too. In rows of words alone, the graphs must fill a column, and no
/// ID may be one of them, as the ends of edges would be.
bool are_only_words(const LinesAhead& lines) {
  const std::vector<std::string> rows = rows_of_words(lines);
  const Guess guess = guess_layout(rows, {});
  std::set<std::string> ids;
  std::set<std::string> graphs;
  std::vector<Cell> cells;
  for (const std::string& row : rows) {
    split_row(row, guess.layout.separator, cells);
    if (cells.size() == 1 && cells[0].quoted) continue;
    const std::size_t column = guess.layout.graph.value_or(0);
    if (cells.empty() || (column != Layout::last && column >= cells.size())) return true;
    const std::string_view graph = cells[column == Layout::last ? cells.size() - 1 : column].text;
    const std::string_view id = cells[column == 0 ? cells.size() - 1 : 0].text;
    if (likeness(graph) == unlike || (likeness(graph) == like_word && graph.size() < 4))
      return true;
    const bool are_codes = cells.size() > 1 && cells[0].text.size() == cells[1].text.size() &&
                           std::none_of(row.begin(), row.end(), is_lower_case);
    if (are_codes) return true;
    graphs.emplace(graph);
    ids.emplace(id);
  }
  return std::any_of(ids.begin(), ids.end(), [&](const auto& id) { return graphs.contains(id); });
}

bool has_shape(const Sample& sample) {
  const InputOptions& options = sample.input.options();
  LinesAhead lines = sample.lines();
  for (int seen = 0; seen < sample_lines; ++seen) {
    const LinesAhead from_row = lines;
    const auto row = next_table_row(lines);
    if (!row || is_record(bare_record(*row))) return false;
    if (!options.id_column.empty() || !options.graph_column.empty()) return true;
    if (guess_row(*row).score > 0) return !are_only_words(from_row);
  }
  return false;
}

bool has_trace(const Sample& sample) {
  std::string_view row = sample.first_line();
  return to_number(take_word(row)) && is_record_like(take_word(row));
}

}  // namespace

extern const Format format{
    .name = "table", .header = has_header, .shape = has_shape, .trace = has_trace, .parse = parse};

}  // namespace dompat::input::table
