// One graph, with an edge on each line, or a single name for a vertex.
#include <string>

#include "formats/input/parsing/edges.hpp"
#include "formats/input/parsing/vertex_names.hpp"

namespace dompat::input::edge_list {
namespace {

bool is_comment(std::string_view line) {
  return is_remark(line) || line.starts_with('%') || line.starts_with("//") ||
         take_word(line).empty();
}

bool is_header(std::string_view line) {
  const std::string_view first = take_word(line);
  return is_one_of(first, {"source", "src", "from", "node1", "node_1", "vertex1"}) &&
         is_one_of(take_word(line), {"target", "dst", "to", "node2", "node_2", "vertex2"});
}

/// A name is a word, or anything between quotes.
std::string_view take_name(std::string_view& text) {
  const std::string_view whole = text;
  const std::string_view word = take_word(text);
  const std::size_t start = whole.substr(0, word.data() - whole.data()).find('"');
  const std::size_t end = start == std::string_view::npos ? start : whole.find('"', start + 1);
  if (end == std::string_view::npos) return word;
  text = whole.substr(end + 1);
  return trim(whole.substr(start + 1, end - start - 1));
}

/// Spreadsheets and pandas may write vertex 7 as 7.0 in one place and as 7 in another.
std::string_view without_zero_decimals(std::string_view name) {
  const std::string_view whole = name.substr(0, name.find('.'));
  const bool has_only_zeros =
      name.find_first_not_of('0', whole.size() + 1) == std::string_view::npos;
  return whole.size() < name.size() && has_only_zeros && to_number(whole) ? whole : name;
}

class EdgeListParser {
 public:
  EdgeListParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), names_(input.options()), edges_(input.options()) {}

  void run() {
    while (const auto text = input_.read_line()) {
      const std::string_view line = trim(*text);
      const bool is_edge = !line.empty() && is_digit(line.front());
      if (!is_edge && is_comment(line)) {
        check_comment(line);
      } else if (!is_edge && is_header(line)) {
        if (names_.size() > 0) throw InputError("a second header: an edge list holds one graph");
        columns_ = count_columns(line);
      } else {
        read_edge(line);
      }
    }
    if (names_.size() == 0) return;
    check_numbers();
    edges_.renumber(names_.numbering());
    sink_.add_graph(edges_.take(names_.size()));
  }

 private:
  static std::size_t count_columns(std::string_view line) {
    std::size_t count = 0;
    while (!take_name(line).empty()) ++count;
    return count;
  }

  /// Spreadsheets put no quotes around a name such as #7.
  void check_comment(std::string_view line) {
    const std::size_t cut = line.find_first_of(" \t,;");
    if (columns_ == 0 || cut == std::string_view::npos || cut < 2 || line[cut] == ' ') return;
    if (!line.starts_with('#') || std::exchange(has_doubted_comment_, true)) return;
    sink_.warn(quote(line) + " is taken for a comment; a name that starts with # needs quotes");
  }

  void read_edge(const std::string_view line) {
    std::string_view rest = line;
    const std::string_view from = without_zero_decimals(take_name(rest));
    const std::string_view to = without_zero_decimals(take_name(rest));
    if (from.empty()) throw InputError("the line " + quote(line) + " starts with an empty name");
    const bool is_first = names_.size() == 0;
    if (is_first) {
      first_line_ = input_.line();
      has_numbers_ = to_number(from).has_value();
      is_guess_ = has_numbers_ && columns_ == 0 && input_.options().format.empty();
      if (rest.empty() && has_numbers_ && to_number(to)) {
        first_edge_.emplace(*to_number(from), *to_number(to));
      }
    }
    if (!rest.empty()) check_rest(rest, line);
    const Vertex u = vertex(from);
    if (!to.empty()) return edges_.add(u, vertex(to));
    if (line.find_first_of(",;") != std::string_view::npos && !std::exchange(has_warned_, true)) {
      sink_.warn(quote(line) + " has an empty cell, and is taken for a vertex, not an edge");
    }
  }

  /// A name among numbers is more often a slip, such as NaN, than a vertex.
  Vertex vertex(std::string_view name) {
    if (is_spreadsheet_error(name)) {
      throw InputError(quote(name) + " is a spreadsheet's error, not a vertex");
    }
    if (to_number(name).has_value() != has_numbers_ && input_.options().format.empty()) {
      throw InputError("the vertices " + quote(names_.name(0)) + " and " + quote(name) +
                       " mix numbers and names; if that is meant, pass --format edgelist");
    }
    return names_.index_of(name);
  }

  /// A weight or NetworkX's attributes may follow an edge. More may be a list of neighbours.
  void check_rest(std::string_view rest, std::string_view line) const {
    const std::string_view third = take_name(rest);
    if (third.empty() || third.front() == '{' || third.front() == '#' || columns_ > 2) return;
    const bool is_weight = is_digit(third.front()) || third.front() == '-' || third.front() == '.';
    if (is_weight && !is_guess_ && take_name(rest).empty()) return;
    throw InputError("expected the two ends of an edge, but found " + quote(line) +
                     "; if the third is a weight, pass --format edgelist");
  }

  void check_numbers() {
    std::uint64_t least = UINT64_MAX;
    std::uint64_t greatest = 0;
    for (Vertex index = 0; index < names_.size(); ++index) {
      const auto number = to_number(names_.name(index));
      if (!number) return;
      least = std::min(least, *number);
      greatest = std::max(greatest, *number);
    }
    if (is_guess_ && may_start_with_counts()) {
      input_.set_line(first_line_);
      throw InputError(
          "this line may be an edge or the numbers of vertices and edges; remove it if it is no "
          "edge, and otherwise pass --format edgelist");
    }
    if (least > 1 || greatest - least >= names_.size()) {
      sink_.warn("the vertex numbers have gaps; the graph has only the " +
                     std::to_string(names_.size()) +
                     " vertices that occur (give an isolated vertex a line of its own)",
                 first_line_);
    }
  }

  /// Many programs write the numbers of vertices and edges first, which looks like an edge.
  bool may_start_with_counts() const {
    if (edges_.size() < 2 || !first_edge_ || first_edge_->second != edges_.size() - 1) return false;
    const std::uint64_t order = first_edge_->first;
    for (Vertex index = first_edge_->second == order ? 1 : 2; index < names_.size(); ++index) {
      if (to_number(names_.name(index)) > order) return false;
    }
    return first_edge_->second <= pair_count(order);
  }

  Reader& input_;
  GraphSink& sink_;
  VertexNames names_;
  EdgeCollector edges_;
  std::size_t columns_ = 0;  ///< of the header
  bool has_numbers_ = false;
  bool is_guess_ = false;  ///< numbers are all that made it look like an edge list
  bool has_warned_ = false;
  bool has_doubted_comment_ = false;
  std::uint64_t first_line_ = 0;
  std::optional<std::pair<std::uint64_t, std::uint64_t>> first_edge_;
};

void parse(Reader& input, GraphSink& sink) {
  EdgeListParser(input, sink).run();
}

bool detect(const Sample& sample) {
  LinesAhead lines = sample.lines();
  auto line = lines.next();
  while (line && is_comment(*line)) line = lines.next();
  if (!line) return false;
  if (is_header(*line)) return true;
  if (is_one_of(sample.extension, {"edges", "edgelist", "el"})) return true;
  if (!to_number(take_word(*line)) || !to_number(take_word(*line))) return false;
  const std::string_view third = take_word(*line);
  return third.empty() || third == "{}" || third.starts_with("{'") || third.starts_with('#');
}

}  // namespace

extern const Format format{"edgelist", Content::numbers, detect, parse_with<parse>};

}  // namespace dompat::input::edge_list
