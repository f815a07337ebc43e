// One graph, with an edge on each line, or a single name for a vertex. Under a header, the line is
// a row of a table. SNAP's files are such lists, with their size and direction in comments.
#include <array>
#include <string>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/edge_doubts.hpp"
#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/edge_table.hpp"
#include "formats/input/parsing/rows.hpp"
#include "formats/input/parsing/sections.hpp"
#include "graph/codec.hpp"

namespace dompat::input::edge_list {
namespace {

/// Two words such as "0-1 1-2" may as well be two names.
bool is_dashed(std::string_view line) {
  std::vector<Cell> ends;
  std::vector<Cell> words;
  split_names(line, words);
  const bool may_be_names = words.size() == 2 && std::count(line.begin(), line.end(), '-') == 2;
  // A dash may also start an exponent.
  return split_dashed(line, ends) && !may_be_names && !is_decimal(line);
}

/// A no-break space looks like any other.
std::string with_plain_spaces(std::string_view name) {
  std::string plain;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_no_break = name.substr(at).starts_with("\u00a0");
    plain += is_no_break ? ' ' : name[at];
    if (is_no_break) ++at;
  }
  return plain;
}

bool starts_next_graph(std::string_view comment) {
  const std::string_view word = take_letters(comment);
  const std::string_view number = take_word(comment);
  return is_one_of(word, {"graph", "g", "network", "instance"}) &&
         number.find_first_of("0123456789") != std::string_view::npos;
}

class EdgeListParser {
 public:
  EdgeListParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), graph_(input.options()) {}

  void run() {
    while (const auto text = input_.read_line()) {
      if (is_plain_ && read_plain_edge(*text)) continue;
      const std::string_view line = trim(*text);
      if (is_comment(line)) {
        read_comment(line);
      } else if (first_line_ == 0 && !table_) {
        read_first_line(std::string(*text));
      } else {
        read_row(*text);
      }
    }
    if (graph_.names().size() > 0 || stated_) finish();
  }

 private:
  bool is_forced() const { return sink_.evidence == Evidence::option; }

  void read_comment(std::string_view line) {
    const std::size_t edges = graph_.edges().size();
    if (first_line_ == 0) {
      refuse_directed_comment(line);
      if (!stated_ && (stated_ = StatedSize::in(line))) stated_line_ = input_.line();
      if (!table_) return read_column_names(std::string(line));
    } else if (edges > 0 && !is_forced()) {
      add_break();
      if (graph_line_ == 0 && starts_next_graph(line)) {
        graph_line_ = input_.line();
        edges_of_first_graph_ = edges;
      }
    }
    // Spreadsheets put no quotes around a name such as #7.
    const std::size_t cut = line.find_first_of(" \t,;");
    if (!table_ || cut == std::string_view::npos || cut < 2 || line[cut] == ' ') return;
    if (!line.starts_with('#') || std::exchange(has_doubted_comment_, true)) return;
    sink_.warn(quote(line) + " is taken for a comment; a name that starts with # needs quotes",
               input_.line());
  }

  void add_break() {
    const std::size_t edges = graph_.edges().size();
    if (edges == 0 || is_forced()) return;
    if (breaks_.empty()) break_line_ = input_.line();
    if (breaks_.empty() || breaks_.back() != edges) breaks_.push_back(edges);
  }

  /// NumPy and SNAP name the columns in a comment. As it may be prose, the ends must come first.
  void read_column_names(const std::string& comment) {
    const std::string_view names = trim(std::string_view(comment).substr(comment.empty() ? 0 : 1));
    const std::string row(trim(LinesAhead(input_).next_line().value_or("")).substr(0, block_bytes));
    if (is_comment(row) || !is_digit(row.front())) return;
    auto header = read_edge_header(names, LinesAhead(input_));
    if (!header || header->columns < 3 || header->is_ambiguous || header->ends[0] != 0 ||
        header->ends[1] != 1) {
      return;
    }
    split_row(row, header->separator, cells_);
    if (cells_.size() == header->columns) table_.emplace(std::move(*header), comment);
  }

  void read_first_line(const std::string& text) {
    const std::string_view line = trim(text);
    if (auto header = read_edge_header(text, LinesAhead(input_))) {
      table_.emplace(std::move(*header), line);
      return;
    }
    is_dashed_ = is_dashed(line);
    // Names may hold spaces if something else separates them.
    const std::string_view ends = line.substr(0, std::min(line.find(" {"), line.find(" #")));
    std::string_view rest = ends;
    const char separator = separator_of(ends);
    split_row(ends, separator, cells_);
    const bool has_cells = separator != ' ' && cells_.size() > 1 && !cells_[1].text.empty();
    if (has_cells && !to_real(take_word(rest)) && !ends.starts_with('(') &&
        !ends.starts_with('[')) {
      separator_ = separator;
    }
    may_be_pandas_header_ = line == "0,1" || line == "0;1" || line == "0\t1";
    read_row(text);
  }

  /// The short way for nearly every line of a large file.
  bool read_plain_edge(std::string_view line) {
    if (line.ends_with('\r')) line.remove_suffix(1);
    const auto* const gap = std::find_if_not(line.begin(), line.end(), is_digit);
    if (gap == line.begin() || line.end() - gap < 2) return false;
    if (*gap != ' ' && *gap != '\t' && *gap != ',') return false;
    if (!std::all_of(gap + 1, line.end(), is_digit)) return false;
    graph_.add_edge({line.begin(), gap}, {gap + 1, line.end()});
    return true;
  }

  void read_row(std::string_view text) {
    if (first_line_ == 0) first_line_ = input_.line();
    if (table_) return read_table_row(text);
    const std::string_view line = trim(text);
    bool has_arrow = false;
    if (is_dashed_ && split_dashed(line, cells_, &has_arrow)) {
      if (has_arrow) throw InputError(directed_by(quote(line), "write -- in place of each arrow"));
      if (cells_.size() > 2) add_break();
      for (std::size_t at = 0; at < cells_.size(); at += 2) add_edge(cells_[at], cells_[at + 1]);
      return;
    }
    if (separator_ == ' ') {
      split_names(line, cells_);
    } else {
      split_row(line.substr(0, line.find(" {")), separator_, cells_);
      while (cells_.size() > 1 && is_remark(cells_.back().text)) cells_.pop_back();
      if (cells_.size() == 1 && !cells_[0].quoted) split_names(line, cells_);
    }
    if (cells_.size() == 1)
      return add_vertex(cells_[0], line.ends_with(',') || line.starts_with(','));
    check_columns(line);
    add_edge(cells_[0], cells_[1]);
    is_plain_ = has_numbers_ && columns_ == 2;
  }

  /// A weight may follow each edge. More may be a list of neighbours.
  void check_columns(std::string_view line) {
    if (columns_ == 0) columns_ = cells_.size();
    // With names, or by option, a weight may be left out.
    const bool is_even =
        cells_.size() == columns_ || is_forced() || (cells_.size() > 1 && !to_real(cells_[0].text));
    const bool has_weight = cells_.size() == 3 && to_real(cells_[2].text);
    if (is_dashed_ || !is_even || (cells_.size() != 2 && !has_weight)) {
      throw InputError("expected the two ends of an edge" +
                       std::string(columns_ == 3 ? " and a weight" : "") + ", but found " +
                       quote(line) + "; in a table, a header such as 'source,target,weight' " +
                       "picks the columns");
    }
    if (!has_weight) return;
    third_.add(cells_);
    has_zero_weight_ = has_zero_weight_ || to_real(cells_[2].text) == 0.0;
  }

  void read_table_row(std::string_view text) {
    const EdgeTable::Row row = table_->read_row(text, input_);
    if (!row.to) return add_vertex(row.from, row.has_empty_cell);
    add_edge(row.from, *row.to);
    has_zero_weight_ = has_zero_weight_ || row.has_zero_weight;
    is_plain_ = has_numbers_ && table_->has_only_ends();
  }

  void add_vertex(const Cell& name, bool has_empty_cell) {
    const bool is_first = graph_.names().size() == 0;
    if (lone_.empty()) lone_line_ = input_.line();
    const Vertex index = vertex(name);
    if (lone_.size() <= graph_.names().size() + block_bytes)
      lone_.push_back({index, graph_.edges().size()});
    if (!is_first) sink_.doubt();
    if (!has_empty_cell) return;
    if (half_edges_.empty()) half_edge_line_ = input_.line();
    half_edges_.push_back(index);
  }

  void add_edge(const Cell& from, const Cell& to) {
    if (from.quoted != to.quoted && (from.quoted ? to : from).text == "NA") {
      throw InputError("'NA' stands for a missing vertex; complete the edge or remove it");
    }
    const Vertex u = vertex(from);
    graph_.add_edge(u, vertex(to));
  }

  Vertex vertex(const Cell& cell) {
    std::string_view name = plain_name(cell.text, storage_);
    if (cell.quoted && name.find('"') != std::string_view::npos) name = storage_ = content_of(cell);
    if (name.find("\u00a0") != std::string_view::npos) name = storage_ = with_plain_spaces(name);
    if (name.empty()) throw InputError("the edge lacks one of its ends; complete it or remove it");
    const bool is_number = to_number(name).has_value();
    if (graph_.names().size() == 0) has_numbers_ = is_number;
    if (!is_number) check_name(name, cell.quoted);
    // A name among numbers is more often a slip, such as NaN, than a vertex.
    if (is_number != has_numbers_ && !is_forced() && !cell.quoted) {
      throw InputError("the vertices " + quote(graph_.names().name(0)) + " and " + quote(name) +
                       " mix numbers and names; if both are vertices, put all names in quotes");
    }
    return graph_.vertex(name);
  }

  void check_name(std::string_view name, bool is_quoted) const {
    if (is_spreadsheet_error(name)) {
      throw InputError(quote(name) + " is a spreadsheet's error, not a vertex");
    }
    if (table_) return table_->check_name(name);
    if (is_quoted) return;
    if (sink_.evidence == Evidence::shape && is_decimal(name)) {
      throw InputError(quote(name) + " is no vertex number; if it is a name, put the line " +
                       "'source target' above the edges");
    }
    const std::size_t dash = name.find('-');
    const bool is_edge = dash != std::string_view::npos && to_number(name.substr(0, dash)) &&
                         to_number(name.substr(name.rfind('-') + 1));
    const bool is_unbalanced =
        std::count(name.begin(), name.end(), '(') != std::count(name.begin(), name.end(), ')');
    if (is_edge || is_unbalanced || name.front() == '{' || name.back() == ':') {
      throw InputError(quote(name) + " is no vertex; write one edge on each line, and put odd " +
                       "names in quotes");
    }
  }

  template <class Check>
  void check_at(std::uint64_t line, Check check) {
    const std::uint64_t last = input_.line();
    input_.set_line(line);
    check();
    input_.set_line(last);
  }

  /// "2," is a vertex if spreadsheets pad the line, and otherwise an edge that has lost an end.
  void check_half_edges() {
    std::vector<bool> has_edge(graph_.names().size());
    for (const Edge edge : graph_.edges()) has_edge[edge.u] = has_edge[edge.v] = true;
    std::sort(half_edges_.begin(), half_edges_.end());
    const bool repeats =
        std::adjacent_find(half_edges_.begin(), half_edges_.end()) != half_edges_.end();
    if (half_edges_.size() == has_edge.size() && !repeats) return;
    for (const Vertex index : half_edges_) {
      if (!has_edge[index] && !repeats) continue;
      throw InputError("an edge at " + quote(graph_.names().name(index)) +
                       " lacks one of its ends; complete it or remove it");
    }
    sink_.warn("a row with an empty cell is taken for a vertex, not an edge", half_edge_line_);
  }

  void check_shape(const NumberedEdges& list) {
    if (list.edges.empty()) {
      if (sink_.evidence >= Evidence::extension && !list.values.empty()) return;
      throw InputError("no line holds two vertices, so this is no edge list");
    }
    if (is_forced() || list.values.empty()) return;
    if (columns_ == 3) third_.check(list, sink_.evidence >= Evidence::extension);
    if (stated_) return;
    if (columns_ == 2 && sink_.evidence < Evidence::extension) check_no_lists(list, lone_);
    if (!lone_.empty() && lone_.front().edges_above == 0) {
      check_first_number(list);
      if (columns_ == 3 || has_end(list.edges, 0) || has_outlier(list, false)) sink_.doubt();
      sink_.offer("edges below a vertex that has none (move that line to the end)");
    } else if (columns_ == 2) {
      check_first_pair(list, input_.options());
      if (has_outlier(list, true)) sink_.doubt();
      if (may_be_pandas_header_) check_pandas_header(list);
    }
  }

  void check_breaks(const NumberedEdges& list) {
    if (graph_line_ != 0 && edges_of_first_graph_ < list.edges.size()) {
      input_.set_line(graph_line_);
      throw InputError("another graph starts here; give each a file of its own");
    }
    if (!breaks_.empty() && breaks_.back() == list.edges.size()) breaks_.pop_back();
    if (!list.values.empty()) check_one_graph(list, breaks_);
  }

  /// Returns whether the graph has gone to the sink as a doubtful one.
  bool doubt_sections(const NumberedEdges& list) {
    if (table_ || is_forced() || list.values.empty() || list.edges.empty()) return false;
    check_last_pair(list);
    auto cause = doubt_lone_numbers(list, lone_);
    const std::uint64_t line = cause ? lone_line_ : first_line_;
    if (cause && lone_.size() > 1) sink_.doubt();
    if (!cause && !is_dashed_) cause = doubt_vertex_block(list, breaks_);
    if (cause) sink_.add_doubtful(graph_.take(), *cause, line);
    return cause.has_value();
  }

  void finish() {
    const std::vector<std::uint64_t> values = graph_.values();
    const NumberedEdges list{graph_.edges(), values};
    check_at(break_line_, [&] { check_breaks(list); });
    if (!table_ && first_line_ != 0) check_at(first_line_, [&] { check_shape(list); });
    if (!half_edges_.empty()) check_at(half_edge_line_, [&] { check_half_edges(); });
    if (doubt_sections(list)) return;
    if (stated_) {
      check_at(stated_line_, [&] { stated_->complete(graph_, input_.options()); });
    } else {
      graph_.warn_of_gaps(sink_, first_line_, "give an isolated vertex a line of its own");
    }
    ParsedGraph graph = graph_.take();
    if (has_zero_weight_ && graph.order > 2 && graph.edges.size() == pair_count(graph.order)) {
      input_.set_line(first_line_);
      throw InputError(
          "every pair of vertices is listed, some with weight 0, which may mean no edge; remove "
          "those rows, or else the weights");
    }
    sink_.add_graph(std::move(graph));
  }

  Reader& input_;
  GraphSink& sink_;
  GraphBuilder graph_;
  std::vector<Cell> cells_;
  std::string storage_;

  // The spelling, which the first line settles.
  std::optional<EdgeTable> table_;
  char separator_ = ' ';
  std::size_t columns_ = 0;  ///< without a header
  bool is_dashed_ = false;
  bool has_numbers_ = false;
  bool is_plain_ = false;

  // What is checked at the end.
  std::uint64_t first_line_ = 0;
  std::vector<LoneVertex> lone_;
  std::uint64_t lone_line_ = 0;
  bool may_be_pandas_header_ = false;
  bool has_zero_weight_ = false;
  bool has_doubted_comment_ = false;
  ThirdColumn third_;
  std::optional<StatedSize> stated_;
  std::uint64_t stated_line_ = 0;
  std::vector<Vertex> half_edges_;
  std::uint64_t half_edge_line_ = 0;
  std::vector<std::size_t> breaks_;
  std::uint64_t break_line_ = 0;
  std::uint64_t graph_line_ = 0;
  std::size_t edges_of_first_graph_ = 0;
};

void parse(Reader& input, GraphSink& sink) {
  EdgeListParser(input, sink).run();
}

/// A header, SNAP's comment on the columns, NetworkX's attributes, or "a -- b".
bool has_header(const Sample& sample) {
  if (!sample.input.options().graph_column.empty()) return false;
  LinesAhead lines = sample.lines();
  auto text = lines.next_line();
  while (text && is_comment(trim(*text))) text = lines.next_line();
  if (!text) return false;
  const std::string line(text->substr(0, block_bytes));
  if (read_edge_header(line, lines)) return true;
  std::vector<Cell> names;
  if (split_names(line, names)) {
    const bool has_dictionary = trim(line).ends_with("{}") || line.find("{'") != std::string::npos;
    const bool below_names = sample.start > 0 && !to_number(names.front().text);
    return names.size() == 2 && has_dictionary && !below_names;
  }
  if (sample.start > 0) return false;
  if (sample.comments.find("FromNodeId") != std::string_view::npos) return true;
  return names.size() > 2 && is_one_of(names[1].text, {"--", "<->", "->"}) && is_dashed(trim(line));
}

bool has_extension(const Sample& sample) {
  return is_one_of(sample.extension, {"edges", "edgelist", "el", "ncol"}) &&
         !is_record(bare_record(sample.first_line()));
}

}  // namespace

extern const Format format{.name = "edgelist",
                           .content = Content::commented,
                           .header = has_header,
                           .extension = has_extension,
                           .as_bare_numbers = "an edge on each line",
                           .parse = parse};

}  // namespace dompat::input::edge_list
