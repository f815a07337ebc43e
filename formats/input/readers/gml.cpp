// GML: keys, each with a number, a string or a list of more keys. igraph's reader takes a whole
// file for one graph.
#include <string>

#include "formats/input/parsing/graph_builder.hpp"
#include "formats/input/parsing/tokens.hpp"

namespace dompat::input::gml {
namespace {

class GmlParser {
 public:
  GmlParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), tokens_(input, Tokens::Dialect::gml) {}

  void run() {
    bool has_graph = false;
    while (tokens_.peek() != Tokens::end) {
      if (tokens_.next() != Tokens::word) tokens_.fail("a key of GML");
      const bool is_graph = is_one_of(tokens_.text(), {"graph"});
      is_graph ? read_graph() : skip_value(1);
      has_graph = has_graph || is_graph;
    }
    if (!has_graph) throw InputError("the file has no 'graph ['");
  }

 private:
  /// Calls read(key) for each key of a list, which must read its value.
  template <class Read>
  void read_list(Read read) {
    if (tokens_.next() != '[') tokens_.fail("'['");
    for (int kind = tokens_.next(); kind != ']'; kind = tokens_.next()) {
      if (kind != Tokens::word || is_digit(tokens_.text().front())) tokens_.fail("a key of GML");
      read(std::string_view(tokens_.text()));
    }
  }

  const std::string& read_atom() {
    const int kind = tokens_.next();
    if (kind != Tokens::word && kind != Tokens::string) tokens_.fail("a value");
    return tokens_.text();
  }

  void skip_value(std::size_t depth) {
    check_depth(depth);
    if (tokens_.peek() == '[') return read_list([&](std::string_view) { skip_value(depth + 1); });
    read_atom();
  }

  void read_direction() {
    if (is_one_of(read_atom(), {"0", "false"}) || directed_line_ != 0) return;
    directed_line_ = input_.line();
  }

  void read_graph() {
    GraphBuilder graph(input_.options());
    const std::uint64_t line = input_.line();
    nodes_without_id_ = 0;
    read_list([&](std::string_view key) {
      if (is_one_of(key, {"node"})) return read_node(graph);
      if (is_one_of(key, {"edge"})) return read_edge(graph);
      if (is_one_of(key, {"directed"})) return read_direction();
      skip_value(2);
    });
    if (directed_line_ == 0) return add_checked(sink_, line, [&] { return graph.take_declared(); });
    sink_.add_bad(directed_by("'directed 1'", "write 'directed 0'"),
                  std::exchange(directed_line_, 0));
  }

  void read_node(GraphBuilder& graph) {
    std::optional<std::string> id;
    std::optional<std::string> label;
    read_list([&](std::string_view key) {
      if (is_one_of(key, {"isgroup", "graph"})) throw InputError("nested graphs cannot be read");
      if (names_weight(key)) sink_.drop_vertex_weights();
      if (!id && is_one_of(key, {"id"})) {
        id = read_atom();
      } else if ((key == "label" || (key == "name" && !label)) && tokens_.peek() != '[') {
        label = without_entities(read_atom());
      } else {
        skip_value(3);
      }
    });
    // No edge can end at a node without an id.
    const Vertex vertex = graph.declare(id.value_or("node " + std::to_string(++nodes_without_id_)));
    if (label) graph.label(vertex, *label);
  }

  void read_edge(GraphBuilder& graph) {
    std::optional<std::string> source;
    std::optional<std::string> target;
    read_list([&](std::string_view key) {
      if (is_one_of(key, {"directed"})) return read_direction();
      if (!is_one_of(key, {"source", "target"})) return skip_value(3);
      auto& end = lower(key.front()) == 's' ? source : target;
      if (end) return skip_value(3);
      end = read_atom();
    });
    if (!source || !target) throw InputError("the edge lacks its source or its target");
    graph.add_edge(*source, *target);
  }

  Reader& input_;
  GraphSink& sink_;
  Tokens tokens_;
  std::uint64_t directed_line_ = 0;
  std::uint64_t nodes_without_id_ = 0;
};

void parse(Reader& input, GraphSink& sink) {
  GmlParser(input, sink).run();
}

/// "graph [", perhaps after the keys that name the writer.
bool has_mark(const Sample& sample) {
  LinesAhead lines = sample.lines();
  for (int seen = 0; seen < sample_lines; ++seen) {
    std::string_view line = lines.next().value_or("");
    if (line.starts_with("graph")) {
      line = trim(line.substr(5));
      if (line.empty()) line = lines.next().value_or("");
      return line.starts_with('[') && (line.size() == 1 || !is_digit(line[1]));
    }
    const std::string_view key = line.substr(0, line.find_first_of(" \t"));
    if (!is_one_of(key, {"creator", "version", "comment"})) return false;
    if (line.find("\" graph [") != std::string_view::npos) return true;
  }
  return false;
}

}  // namespace

extern const Format format{
    .name = "gml", .content = Content::titled, .mark = has_mark, .parse = parse};

}  // namespace dompat::input::gml
