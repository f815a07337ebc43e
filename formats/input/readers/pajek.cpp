// Pajek's networks and projects: "*Vertices n", then sections of edges, lists or a matrix.
#include <string>

#include "formats/input/parsing/naming.hpp"
#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::pajek {
namespace {

enum class Section { vertices, edges, lists, matrix, arcs };

/// What a project holds beside networks. Each has a *Vertices of its own.
bool starts_other_data(std::string_view keyword) {
  return is_one_of(keyword, {"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"});
}

Section section_called(std::string_view keyword) {
  if (is_one_of(keyword, {"*edges"})) return Section::edges;
  if (is_one_of(keyword, {"*edgeslist"})) return Section::lists;
  if (is_one_of(keyword, {"*matrix"})) return Section::matrix;
  if (is_one_of(keyword, {"*arcs", "*arcslist"})) return Section::arcs;
  throw InputError(quote(keyword) + " is no section of a Pajek network");
}

/// The number in `*Edges :2 "rivals"`.
std::optional<std::uint64_t> relation_in(std::string_view rest) {
  rest = trim(rest);
  if (!rest.starts_with(':')) return std::nullopt;
  rest.remove_prefix(1);
  return to_number(take_word(rest));
}

/// A minus sign belongs to the line's value, not to the vertex.
Vertex signed_vertex(std::string_view word, Vertex order) {
  return vertex_in(word.substr(word.size() > 1 && word.front() == '-' ? 1 : 0), 1, order);
}

std::string_view label_in(std::string_view rest) {
  rest = trim(rest);
  if (!rest.starts_with('"')) return rest.substr(0, rest.find_first_of(" \t"));
  return rest.substr(1, rest.find('"', 1) - 1);
}

/// One network, from its *Vertices on.
class Network {
 public:
  Network(std::string_view sizes, Reader& input)
      : input_(input), edges_(input.options()), entries_(input.options()) {
    const auto order = to_number(take_word(sizes));
    if (!order) throw InputError("*Vertices does not give the number of vertices");
    order_ = checked_order(*order, input.options().max_vertices);
    first_mode_ = static_cast<Vertex>(std::min(to_number(take_word(sizes)).value_or(0), *order));
  }

  void start_section(std::string_view keyword, std::string_view rest) {
    end_matrix();
    section_ = section_called(keyword);
    section_relation_ = relation_in(rest).value_or(section_ == Section::matrix ? matrices_ + 1 : 1);
    if (section_ == Section::matrix) ++matrices_;
  }

  void read_row(std::string_view row) {
    if (section_ != Section::vertices) check_relation();
    if (section_ == Section::matrix) return read_matrix_row(row);
    const Vertex u = signed_vertex(take_word(row), order_);
    if (section_ == Section::vertices && labels_.size() < order_) {
      labels_.push_back({u, without_entities(label_in(row))});
    }
    // Pajek writes an empty *Arcs into undirected networks.
    if (section_ == Section::arcs) spoil(directed_by("*Arcs", "write *Edges in its place"));
    if (section_ == Section::edges) edges_.add(u, signed_vertex(take_word(row), order_));
    if (section_ != Section::lists) return;
    for (std::string_view word; !(word = take_word(row)).empty();) {
      edges_.add(u, signed_vertex(word, order_));
    }
  }

  void finish(GraphSink& sink) {
    end_matrix();
    if (!fault_.empty()) return sink.add_bad(fault_, fault_line_);
    ParsedGraph graph = edges_.take(order_, 1);
    graph.dropped_edges += loops_;
    label_vertices(graph, labels_);
    sink.add_graph(std::move(graph));
  }

 private:
  void spoil(std::string cause) {
    if (!fault_.empty()) return;
    fault_ = std::move(cause);
    fault_line_ = input_.line();
  }

  void check_relation() {
    if (!relation_) relation_ = section_relation_;
    if (relation_ == section_relation_ || !fault_.empty()) return;
    spoil("the network has several relations; give each a *Network and *Vertices of its own");
  }

  /// The matrix of a two-mode network has a row for each vertex of the first mode, and a column for
  /// each of the second.
  void read_matrix_row(std::string_view row) {
    if (rows_ == matrix_rows()) throw InputError("the matrix has too many rows");
    std::uint64_t column = first_mode_;
    for (std::string_view word; !(word = take_word(row)).empty(); ++column) {
      const auto value = to_real(word);
      if (!value) throw InputError("expected a number, but found " + quote(word));
      if (*value == 0 || column >= order_) continue;
      (first_mode_ > 0 ? edges_ : entries_).add(rows_, static_cast<Vertex>(column));
    }
    if (column != order_) throw InputError("the row of the matrix has the wrong length");
    ++rows_;
  }

  Vertex matrix_rows() const { return first_mode_ > 0 ? first_mode_ : order_; }

  void end_matrix() {
    if (section_ != Section::matrix) return;
    if (std::exchange(rows_, 0) != matrix_rows()) throw InputError("the matrix is truncated");
    const ParsedGraph graph = entries_.take_matrix(order_);
    for (const Edge edge : graph.edges) edges_.add(edge.u, edge.v);
    loops_ += graph.dropped_edges;
  }

  Reader& input_;
  EdgeCollector edges_;
  EdgeCollector entries_;  ///< of a square matrix
  std::vector<VertexLabel> labels_;
  Vertex order_ = 0;
  Vertex first_mode_ = 0;
  Section section_ = Section::vertices;
  std::uint64_t section_relation_ = 0;
  std::optional<std::uint64_t> relation_;  ///< of the first row
  std::uint64_t matrices_ = 0;
  Vertex rows_ = 0;
  std::uint64_t loops_ = 0;
  std::string fault_;
  std::uint64_t fault_line_ = 0;
};

class ProjectParser {
 public:
  ProjectParser(Reader& input, GraphSink& sink) : input_(input), sink_(sink) {}

  void run() {
    while (const auto row = next_row(input_)) {
      if (row->starts_with('*')) {
        start_section(*row);
      } else if (!in_other_data_) {
        network(*row).read_row(*row);
      }
    }
    end_network();
    if (in_other_data_ && !has_network_) throw InputError("the Pajek file holds no network");
  }

 private:
  Network& network(std::string_view found) {
    if (!network_) throw InputError("expected a network's *Vertices, but found " + quote(found));
    return *network_;
  }

  void start_section(std::string_view line) {
    const std::string_view keyword = take_word(line);
    if (is_one_of(keyword, {"*network"}) || starts_other_data(keyword)) {
      end_network();
      in_other_data_ = awaits_size_of_data_ = starts_other_data(keyword);
      if (is_one_of(keyword, {"*vector"}) && names_weight(take_letters(line))) {
        sink_.drop_vertex_weights();
      }
    } else if (!is_one_of(keyword, {"*vertices"})) {
      network(keyword).start_section(keyword, line);
    } else if (!std::exchange(awaits_size_of_data_, false)) {
      end_network();
      network_ = std::make_unique<Network>(line, input_);
      in_other_data_ = false;
      has_network_ = true;
    }
  }

  void end_network() {
    if (network_) network_->finish(sink_);
    network_.reset();
  }

  Reader& input_;
  GraphSink& sink_;
  std::unique_ptr<Network> network_;
  bool has_network_ = false;
  bool in_other_data_ = false;
  bool awaits_size_of_data_ = false;
};

void parse(Reader& input, GraphSink& sink) {
  ProjectParser(input, sink).run();
}

bool has_mark(const Sample& sample) {
  LinesAhead lines = sample.lines();
  std::string_view row = next_row(lines).value_or("");
  const std::string_view keyword = take_word(row);
  return is_one_of(keyword, {"*vertices", "*network"}) || starts_other_data(keyword);
}

}  // namespace

extern const Format format{
    .name = "pajek", .content = Content::titled, .mark = has_mark, .parse = parse};

}  // namespace dompat::input::pajek
