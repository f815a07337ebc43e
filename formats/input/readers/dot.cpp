// Graphviz's DOT, any number of graphs in a row. Boost.Graph's reader takes the whole input for one
// graph, holds it in memory, and recurses without a limit.
#include <string>

#include "formats/input/parsing/dot_lexer.hpp"
#include "formats/input/parsing/graph_builder.hpp"

namespace dompat::input::dot {
namespace {

/// Reads one graph by recursive descent, from its first token up to its closing brace.
class GraphParser {
 public:
  GraphParser(DotLexer& token, const InputOptions& options)
      : token_(token), options_(options), graph_(options), subgraphs_(options) {}

  void read(GraphSink& sink, std::uint64_t line) {
    const bool is_strict = token_.is_keyword("strict");
    if (is_strict) token_.advance();
    is_directed_ = token_.is_keyword("digraph");
    require(is_directed_ || token_.is_keyword("graph"), "'graph'");
    token_.advance();
    if (token_.is_name()) token_.advance();
    read_body(1);
    if (is_directed_) {
      return sink.add_bad("a digraph is directed, and only undirected graphs can be read", line);
    }
    if (has_vertex_weights_) sink.drop_vertex_weights(line);
    sink.add_graph(graph_.take());
  }

 private:
  void require(bool found, const char* expected) const {
    if (found) return;
    if (token_.kind() == DotLexer::end) throw InputError("the DOT graph is truncated");
    throw InputError(std::string("expected ") + expected + " in DOT, but found " +
                     quote(token_.text()));
  }

  bool accept(int kind) {
    if (token_.kind() != kind) return false;
    token_.advance();
    return true;
  }

  void skip_name() {
    require(token_.is_name(), "a name");
    token_.advance();
  }

  void read_body(std::size_t depth) {
    check_depth(depth);
    require(accept('{'), "'{'");
    while (token_.kind() != '}') {
      if (accept(';')) continue;
      if (depth == 1) mentioned_.clear();
      bool is_of_vertices = token_.is_keyword("node");
      if (is_of_vertices || token_.is_keyword("graph") || token_.is_keyword("edge")) {
        token_.advance();
        require(token_.kind() == '[', "'['");
      } else {
        is_of_vertices = !read_chain(depth);
      }
      if (skip_attributes() && is_of_vertices) has_vertex_weights_ = true;
    }
  }

  /// Returns whether a weight is among them.
  bool skip_attributes() {
    bool has_weight = false;
    while (accept('[')) {
      while (!accept(']')) {
        if (accept(',') || accept(';')) continue;
        if (!accept('=')) has_weight = has_weight || names_weight(token_.text());
        skip_name();
      }
    }
    return has_weight;
  }

  /// Each end of an edge is a set of vertices: those that it adds to `mentioned_`. Returns whether
  /// there is more than one end.
  bool read_chain(std::size_t depth) {
    bool has_edge = false;
    std::size_t tails = mentioned_.size();
    reopens_subgraph_ = false;
    read_end(depth);
    while (accept(is_directed_ ? DotLexer::arc : DotLexer::edge)) {
      const std::size_t heads = mentioned_.size();
      const bool tails_reopen = reopens_subgraph_;
      read_end(depth);
      if (tails_reopen || reopens_subgraph_) {
        throw InputError("a subgraph that is opened twice cannot be the end of an edge");
      }
      for (std::size_t tail = tails; tail < heads; ++tail) {
        for (std::size_t head = heads; head < mentioned_.size(); ++head) {
          graph_.add_edge(mentioned_[tail], mentioned_[head]);
        }
      }
      tails = heads;
      has_edge = true;
    }
    return has_edge;
  }

  void read_end(std::size_t depth) {
    if (token_.kind() == '{' || token_.is_keyword("subgraph")) return read_subgraph(depth);
    do {
      require(token_.is_name(), "a vertex");
      name_ = token_.text();
      token_.advance();
      if (accept('=')) return skip_name();
      check_edge_count(mentioned_.size(), options_);
      mentioned_.push_back(graph_.vertex(name_));
      while (accept(':')) skip_name();  // a port
    } while (accept(','));
  }

  void read_subgraph(std::size_t depth) {
    bool reopens = false;
    if (accept(DotLexer::word) && token_.is_name()) {
      const Vertex known = subgraphs_.size();
      reopens = subgraphs_.index_of(token_.text()) < known;
      token_.advance();
    }
    const auto first = static_cast<std::ptrdiff_t>(mentioned_.size());
    read_body(depth + 1);
    token_.advance();
    std::sort(mentioned_.begin() + first, mentioned_.end());
    mentioned_.erase(std::unique(mentioned_.begin() + first, mentioned_.end()), mentioned_.end());
    reopens_subgraph_ = reopens;
  }

  DotLexer& token_;
  const InputOptions& options_;
  GraphBuilder graph_;
  NameIndex subgraphs_;
  std::vector<Vertex> mentioned_;
  std::string name_;
  bool is_directed_ = false;
  bool has_vertex_weights_ = false;
  bool reopens_subgraph_ = false;
};

void parse(Reader& input, GraphSink& sink) {
  DotLexer token(input);
  for (token.advance(); token.kind() != DotLexer::end; token.advance()) {
    if (token.kind() != ';') GraphParser(token, input.options()).read(sink, input.line());
  }
}

/// Looks for "graph NAME {" byte by byte, as the file may have no line ends.
class HeadScanner {
 public:
  explicit HeadScanner(const Sample& sample) : input_(sample.input), at_(sample.start) {}

  bool finds_head() {
    pass_comments();
    if (pass("strict")) pass_comments();
    if (!pass("graph") && !pass("digraph")) return false;
    pass_comments();
    if (pass("\"")) {
      while (input_.at(at_) != end_of_input && !pass("\"")) at_ += input_.at(at_) == '\\' ? 2 : 1;
    }
    while (is_in_name(input_.at(at_))) ++at_;
    pass_comments();
    return is_at("{");
  }

 private:
  static bool is_in_name(int byte) {
    constexpr std::string_view ends = "{,/([";
    return byte > ' ' && ends.find(static_cast<char>(byte)) == std::string_view::npos;
  }

  bool is_at(std::string_view text) { return input_.looking_at_text(text, at_); }

  bool pass(std::string_view text) {
    if (!is_at(text)) return false;
    at_ += text.size();
    return true;
  }

  void pass_comments() {
    for (;;) {
      while (is_space(input_.at(at_))) ++at_;
      const bool is_line = pass("//") || pass("#");
      if (!is_line && !pass("/*")) return;
      while (input_.at(at_) != end_of_input && !pass(is_line ? "\n" : "*/")) ++at_;
    }
  }

  Reader& input_;
  std::size_t at_;
};

bool has_mark(const Sample& sample) {
  return HeadScanner(sample).finds_head();
}

}  // namespace

extern const Format format{
    .name = "dot", .content = Content::titled, .mark = has_mark, .parse = parse};

}  // namespace dompat::input::dot
