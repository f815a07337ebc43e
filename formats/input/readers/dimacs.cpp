// DIMACS ("p edge 3 2", "e 1 2") and PACE ("p ds 3 2", "1 2"). Each p line starts a graph.
#include <charconv>
#include <string>

#include "formats/input/parsing/edges.hpp"
#include "graph/codec.hpp"

namespace dompat::input::dimacs {
namespace {

bool is_dimacs_comment(std::string_view line) {
  return is_remark(line) || lower(line.front()) == 'c' || line.front() == '%';
}

class DimacsParser {
 public:
  DimacsParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), edges_(input.options()) {}

  void run() {
    while (const auto text = input_.read_line()) {
      if (order_ && read_plain_edge(*text)) continue;
      const std::string_view line = trim(*text);
      if (is_dimacs_comment(line)) continue;
      std::string_view rest = line;
      const std::string_view kind = take_word(rest);
      if (is_one_of(kind, {"p"})) {
        end_graph();
        read_problem(rest);
      } else if (!order_) {
        throw InputError("expected a line such as 'p edge 3 2', but found " + quote(line));
      } else if (is_weight(kind, rest)) {
        sink_.drop_vertex_weights();
      } else if (is_one_of(kind, {"d"})) {
        has_geometry_ = true;
      } else if (!is_one_of(kind, {"", "v", "x"})) {  // coordinates and a generator's parameters
        read_edge(is_one_of(kind, {"e"}) ? rest : line, line);
      }
    }
    if (!order_ && input_.next_line() > 1 && input_.options().format.empty()) {
      throw InputError("the file has no line such as 'p edge 3 2'");
    }
    end_graph();
  }

 private:
  /// "n 7 2" weighs a vertex. So does "v 7 2" in files without coordinates.
  bool is_weight(std::string_view kind, std::string_view rest) const {
    take_word(rest);
    const bool has_one_value = !take_word(rest).empty() && take_word(rest).empty();
    return is_one_of(kind, {"n"}) || (is_one_of(kind, {"v"}) && has_one_value && !has_geometry_);
  }

  void read_problem(std::string_view rest) {
    const std::string_view problem = take_word(rest);
    if (!is_one_of(problem,
                   {"edge", "edges", "col", "clq", "ds", "tw", "td", "tdp", "tww", "cep"})) {
      throw InputError("the problem type " + quote(problem) + " is not an undirected graph");
    }
    const auto order = to_number(take_word(rest));
    if (!order) throw InputError("the p line does not give the number of vertices");
    order_ = checked_order(*order, input_.options().max_vertices);
    promised_ = to_number(take_word(rest)).value_or(0);
    first_line_ = input_.line();
  }

  /// The short way for nearly every line of a large file.
  bool read_plain_edge(std::string_view line) {
    if (line.starts_with("e ")) line.remove_prefix(2);
    if (line.ends_with('\r')) line.remove_suffix(1);
    const char* const end = line.data() + line.size();
    Vertex u = 0;
    Vertex v = 0;
    const char* const gap = std::from_chars(line.data(), end, u).ptr;
    if (gap == end || *gap != ' ' || std::from_chars(gap + 1, end, v).ptr != end) return false;
    if (u == 0 || v == 0 || std::max(u, v) > *order_) return false;
    edges_.add(u - 1, v - 1);
    return true;
  }

  void read_edge(std::string_view ends, std::string_view line) {
    const bool may_have_weight = ends.size() != line.size();
    const auto u = to_number(take_word(ends));
    const auto v = to_number(take_word(ends));
    const bool is_edge = u && v && (may_have_weight || take_word(ends).empty());
    if (is_edge && *u - 1 < *order_ && *v - 1 < *order_) {
      edges_.add(static_cast<Vertex>(*u - 1), static_cast<Vertex>(*v - 1));
    } else if (fault_.empty()) {
      fault_ =
          quote(line) + " is not an edge between vertices from 1 to " + std::to_string(*order_);
      first_line_ = input_.line();
    }
  }

  void end_graph() {
    if (!order_) return;
    const std::size_t listed = edges_.size();
    ParsedGraph graph = edges_.take(*order_, 1);
    if (!fault_.empty()) return sink_.add_bad(std::exchange(fault_, {}), first_line_);
    // Real headers are often wrong, many by counting each edge twice. But too few may mean a cut.
    if (listed < promised_ && 2 * listed != promised_) {
      sink_.warn("the p line promises " + std::to_string(promised_) + " edges, but only " +
                     std::to_string(listed) + " follow",
                 first_line_);
    }
    sink_.add_graph(std::move(graph));
  }

  Reader& input_;
  GraphSink& sink_;
  EdgeCollector edges_;
  std::optional<Vertex> order_;
  std::uint64_t promised_ = 0;
  bool has_geometry_ = false;
  std::uint64_t first_line_ = 0;  ///< of the graph, or else of its fault
  std::string fault_;
};

void parse(Reader& input, GraphSink& sink) {
  DimacsParser(input, sink).run();
}

/// The first line that is no comment, or nothing.
std::optional<std::string_view> first_statement(const Sample& sample) {
  LinesAhead lines = sample.lines();
  while (const auto line = lines.next()) {
    std::string_view rest = *line;
    if (line->front() != '%' && !is_one_of(take_word(rest), {"c", "c:"})) return line;
  }
  return std::nullopt;
}

bool has_mark(const Sample& sample) {
  std::string_view line = first_statement(sample).value_or("");
  const std::string_view kind = take_word(line);
  const bool has_vertex = to_number(take_word(line)).has_value();
  return is_one_of(kind, {has_vertex ? "e" : "p"}) && to_number(take_word(line));
}

bool has_trace(const Sample& sample) {
  return !first_statement(sample) && sample.input.ended();
}

}  // namespace

extern const Format format{.name = "dimacs", .mark = has_mark, .trace = has_trace, .parse = parse};

}  // namespace dompat::input::dimacs
