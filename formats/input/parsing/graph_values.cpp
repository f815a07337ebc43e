#include "formats/input/parsing/graph_values.hpp"

#include <string>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/graph_builder.hpp"
#include "formats/input/parsing/rows.hpp"
#include "formats/input/parsing/value_shapes.hpp"
#include "graph/codec.hpp"

namespace dompat::input::literal {
namespace {

/// What the code around a value says of it.
struct Setting {
  bool is_graph = false;  ///< as in Graph(...), which makes any list undirected
  bool is_edges = false;
  std::string_view label = {};
};

class Interpreter {
 public:
  Interpreter(const InputOptions& options, GraphSink& sink, std::uint64_t line)
      : options_(options), sink_(sink), line_(line) {}

  void read(Value value, Setting setting = {}) {
    value = bare(value);
    switch (value.kind()) {
      case Kind::string:
        return sink_.add_record(bare_record(without_line_end(value.text())), setting.label, line_);
      case Kind::setting:
        if (is_one_of(value.text(), {"arcs"})) {
          throw InputError(directed_by("the name 'arcs'", "call them 'edges'"));
        }
        setting.is_edges = is_one_of(value.text(), {"e", "edges", "edge_list", "edgelist"});
        return read(value[0], setting);
      case Kind::call:
        return read_call(value, setting);
      case Kind::dictionary:
        return read_dictionary(value, setting);
      case Kind::word:
        throw InputError("expected a graph, but found " + quote(value.text()));
      default:
        return read_sequence(value, setting);
    }
  }

 private:
  static std::string_view without_line_end(std::string_view record) {
    const bool has_line_end = record.ends_with("\\n") && !is_graph6(bare_record(record));
    return record.substr(0, record.size() - (has_line_end ? 2 : 0));
  }

  void add(ParsedGraph graph, const Setting& setting) {
    sink_.add_graph(std::move(graph), setting.label);
  }

  static void check_function(std::string_view function) {
    if (is_one_of(function, {"digraph", "multidigraph", "outedgeview", "inedgeview",
                             "outedgedataview", "digraphbyedges"})) {
      throw InputError(directed_by(quote(function), "save it as an undirected graph"));
    }
    if (function == "rec") {
      throw InputError(
          "this looks like a graph of GAP's GRAPE; save its UndirectedEdges, or if "
          "listg wrote it, give dompat listg's input instead");
    }
    if (!is_one_of(function, {"graph", "multigraph", "edgeview", "edgedataview", "adjacencyview",
                              "array", "matrix", "from_graph6_bytes", "from_sparse6_bytes"})) {
      throw cannot_run(function);
    }
  }

  void read_call(Value call, Setting setting) {
    const std::string_view function = function_of(call);
    check_function(function);
    setting.is_graph = setting.is_graph || is_one_of(function, {"graph", "multigraph"});
    setting.is_edges = setting.is_edges || function.starts_with("Edge");
    std::vector<Value> data;
    std::optional<std::uint64_t> order;
    for (const Value argument : call) {
      const std::string_view key = argument.kind() == Kind::setting ? argument.text() : "";
      const Value value = argument.kind() == Kind::setting ? argument[0] : argument;
      if (key == "directed" && !is_one_of(value.text(), {"false", "0"})) {
        throw InputError(directed_by("'directed='", "remove it"));
      }
      if (key == "format" && value.text().ends_with("_matrix") &&
          value.text() != "adjacency_matrix") {
        throw InputError("cannot read the format " + quote(value.text()) + "; save the graph");
      }
      if (!is_one_of(key, {"", "n", "edges", "data"})) continue;
      if (value.kind() != Kind::word) data.push_back(value);
      if (value.kind() == Kind::word && !order) order = to_number(value.text());
    }
    if (is_one_of(function, {"matrix", "array"})) return read_array(data, setting);
    if (data.size() == 2 && has_vertices_and_edges(data[0], data[1])) {
      return read_vertices_and_edges(data[0], data[1], setting);
    }
    if (data.size() != 1)
      throw InputError("cannot tell the graph in this call of " + quote(function));
    order ? read_numbered_edges(*order, bare(data[0]), setting) : read(data[0], setting);
  }

  void read_array(const std::vector<Value>& data, Setting setting) {
    if (data.size() != 1) throw InputError("cannot tell the rows of this matrix");
    setting.is_graph = false;
    read(data[0], setting);
  }

  /// As igraph's Graph(5, edges), which counts from 0, or Maple's, which counts from 1.
  void read_numbered_edges(std::uint64_t stated, Value list, const Setting& setting) {
    const Vertex order = checked_order(stated, options_.max_vertices);
    if (!list.is_sequence() || !all_items(list, [](Value item) { return is_edge(item, true); })) {
      throw InputError("expected a list of edges after the number of vertices");
    }
    EdgeCollector edges(options_);
    for (const Value edge : list) {
      const Vertex u = vertex_in(name_of(bare(edge)[0]), 0, stated + 1);
      edges.add(u, vertex_in(name_of(bare(edge)[1]), 0, stated + 1));
    }
    unsigned first = 0;
    edges.count_from_0(order, first);
    add(edges.take(order, first), setting);
  }

  static bool has_vertices_and_edges(Value vertices, Value edges) {
    vertices = bare(vertices);
    edges = bare(edges);
    return vertices.is_sequence() && edges.is_sequence() && vertices.size() > 0 &&
           edges.kind() != Kind::tuple &&
           all_items(vertices, [](Value item) { return bare(item).is_atom(); }) &&
           all_items(edges, [](Value item) { return is_edge(item, true); });
  }

  static void add_edges(Value edges, GraphBuilder& graph) {
    std::vector<std::optional<Kind>> kinds;
    const auto vertex = [&](Value end) {
      const Vertex index = graph.vertex(name_of(end));
      if (index >= kinds.size()) kinds.resize(graph.names().size());
      const auto before = std::exchange(kinds[index], bare(end).kind());
      if (!before || before == kinds[index]) return index;
      throw InputError(quote(name_of(end)) + " occurs with and without quotes, which may be two " +
                       "vertices; write it one way, or rename one");
    };
    for (const Value edge : edges) {
      const Vertex u = vertex(bare(edge)[0]);
      graph.add_edge(u, vertex(bare(edge)[1]));
    }
  }

  void read_vertices_and_edges(Value vertices, Value edges, const Setting& setting) {
    GraphBuilder graph(options_);
    for (const Value vertex : bare(vertices)) graph.declare(name_of(vertex));
    add_edges(bare(edges), graph);
    add(graph.take_declared(), setting);
  }

  void read_dictionary(Value dictionary, Setting setting) {
    if (dictionary[1].kind() == Kind::string || bare(dictionary[1]).kind() == Kind::call) {
      for (Value key = dictionary.begin(); key != dictionary.end(); ++ ++key) {
        setting.label = key.text();
        read(key.end(), setting);
      }
      return;
    }
    GraphBuilder graph(options_);
    for (Value key = dictionary.begin(); key != dictionary.end(); ++ ++key) {
      add_neighbours(key, bare(key.end()), graph);
    }
    if (!setting.is_graph && !shows_graph(graph)) {
      throw InputError(
          "no key is in another's list, so these may be lists of anything; if they are neighbours, "
          "write Graph(...) around them");
    }
    const auto listing = graph.listing();
    if (listing > GraphBuilder::Listing::forwards && !setting.is_graph) {
      throw InputError(
          "the lists of neighbours are not symmetric, as those of a directed graph; "
          "to ignore the directions, write Graph(...) around them");
    }
    add(graph.is_all_declared() ? graph.take_declared() : graph.take(), setting);
  }

  /// Any data can be a dictionary of lists. In a graph's, the lists hold keys, or else all are
  /// numbers from 0 or 1 without gaps.
  static bool shows_graph(GraphBuilder& graph) {
    const auto ends_at_key = [&](Edge edge) {
      return edge.u != edge.v && graph.is_declared(graph.names().name(edge.v));
    };
    if (std::any_of(graph.edges().begin(), graph.edges().end(), ends_at_key)) return true;
    const std::vector<std::uint64_t> values = graph.values();
    return !values.empty() && !has_gaps(values);
  }

  static void add_neighbours(Value key, Value neighbours, GraphBuilder& graph) {
    const std::string name = name_of(key);
    const bool has_attributes = neighbours.kind() == Kind::dictionary;
    if ((!neighbours.is_sequence() && !has_attributes) ||
        is_one_of(name, {"nodes", "vertices", "edges", "links", "source", "target", "from"})) {
      throw InputError("expected vertices with their neighbours, but found the key " + quote(name));
    }
    const Vertex vertex = graph.declare(name);
    for (Value item = neighbours.begin(); item != neighbours.end(); ++item) {
      const std::string neighbour = name_of(item);
      // Otherwise these may be weighted edges, or the parts of something else.
      if (bare(item).is_atom() != bare(key).is_atom() ||
          (bare(item).kind() != bare(key).kind() && !(to_number(name) && to_number(neighbour)))) {
        throw InputError("the neighbours of " + quote(name) + " are not vertices like it");
      }
      graph.add_edge(vertex, graph.vertex(neighbour));
      if (has_attributes) ++item;
    }
  }

  void read_matrix(Value rows, const Setting& setting) {
    const Vertex order = checked_order(rows.size(), options_.max_vertices);
    EdgeCollector edges(options_);
    Vertex vertex = 0;
    for (const Value row : rows) {
      Vertex column = 0;
      for (const Value entry : bare(row)) {
        if (to_entry(bare(entry).text()) == true) edges.add(vertex, column);
        ++column;
      }
      ++vertex;
    }
    add(edges.take_matrix(order), setting);
  }

  /// The graph whose vertices have these rows as their neighbours, if there is one.
  std::optional<ParsedGraph> as_neighbours(Value rows) const {
    if (!all_items(rows, is_row_of_words)) return std::nullopt;
    const Vertex order = checked_order(rows.size(), UINT32_MAX - 1);
    EdgeCollector edges(options_);
    for (const unsigned first : {0, 1}) {
      try {
        Vertex vertex = 0;
        for (const Value row : rows) {
          for (const Value item : bare(row)) {
            edges.add(vertex, vertex_in(bare(item).text(), first, order));
          }
          ++vertex;
        }
        ParsedGraph graph = edges.take_symmetric(order, first);
        if (graph.dropped_edges == 0) return graph;
      } catch (const InputError&) {
        edges = EdgeCollector(options_);
      }
    }
    return std::nullopt;
  }

  void read_edges(Value list, const Setting& setting) {
    GraphBuilder builder(options_);
    add_edges(list, builder);
    const auto has_records = [&](std::size_t end) {
      return all_items(list,
                       [&](Value item) { return likeness(bare(item)[end].text()) == like_record; });
    };
    if ((has_records(0) || has_records(1)) && builder.names().size() == 2 * list.size() &&
        !setting.is_edges) {
      throw InputError("the pairs may be edges or hold graph6; put 'edges =' before edges, and " +
                       std::string("write graphs with their names as a dictionary"));
    }
    const bool may_be_lists =
        !setting.is_edges && !setting.is_graph && bare(list[0]).kind() != Kind::tuple;
    const auto other = may_be_lists ? as_neighbours(list) : std::nullopt;
    if (!other) builder.warn_of_gaps(sink_, line_, "a dictionary of neighbours keeps them all");
    ParsedGraph graph = builder.take();
    if (other && other->edges != graph.edges) {
      throw InputError("the pairs may be edges or each vertex's two neighbours; put 'edges =' " +
                       std::string("before edges, and write neighbours as a dictionary"));
    }
    add(std::move(graph), setting);
  }

  void read_sequence(Value list, const Setting& setting) {
    if (list.size() == 0) throw InputError("an empty list does not show the vertices of a graph");
    const bool has_weights = setting.is_edges || setting.is_graph;
    if (!setting.is_edges && is_matrix(list)) return read_matrix(list, setting);
    if (list.size() == 2 && has_vertices_and_edges(list[0], list[1]) &&
        (setting.is_graph || bare(list[1]).size() > 0)) {
      return read_vertices_and_edges(list[0], list[1], setting);
    }
    if (all_items(list, [&](Value item) { return is_edge(item, has_weights); })) {
      return read_edges(list, setting);
    }
    if (auto graph = as_neighbours(list)) {
      checked_order(graph->order, options_.max_vertices);
      return add(std::move(*graph), setting);
    }
    if (bare(list[0]).kind() == Kind::word || all_items(list, is_row_of_words)) {
      throw InputError(
          "the list is neither edges, nor symmetric lists of neighbours, nor a square "
          "of 0 and 1; put 'edges =' before edges with weights");
    }
    for (const Value item : list) {
      if (bare(item).is_sequence() && bare(item).size() > 0 && bare(item)[0].is_atom()) {
        throw InputError("the list mixes edges with other things");
      }
      read(item);
    }
  }

  const InputOptions& options_;
  GraphSink& sink_;
  std::uint64_t line_;
};

}  // namespace

bool is_one_edge(Value value) {
  return is_edge(value, true) && (value.kind() != Kind::list || is_row_of_words(value));
}

void add_graphs_in(Value value, const InputOptions& options, GraphSink& sink, std::uint64_t line) {
  Interpreter(options, sink, line).read(value);
}

}  // namespace dompat::input::literal
