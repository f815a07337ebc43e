// Edges below a line with the size: "n m", "n n m" as for a sparse matrix, or "n" with or without
// "m" on the next line. Vertices count from 0 or from 1, and another such graph may follow.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "formats/input/parsing/sections.hpp"
#include "graph/codec.hpp"

namespace dompat::input::sized_edges {
namespace {

class SizedParser {
 public:
  SizedParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), edges_(input.options()) {}

  void run() {
    skip_undirected_comments(input_);
    while (const auto row = next_row(input_)) read_graph(*row);
    // "1 0", "2 0", "3 0" is a star.
    if (!has_edges_) require_option("no graph has an edge");
    // Any edge list may happen to fall into a few small graphs with hardly an edge.
    if (graphs_ > 1 && has_nearly_empty_graph_ && !has_dense_graph_) sink_.doubt();
  }

 private:
  void require_option(const char* cause) const {
    if (sink_.evidence != Evidence::option) throw InputError(cause);
  }

  /// The next row, if it is one number.
  std::optional<std::uint64_t> coming_number() {
    LinesAhead ahead(input_);
    std::string_view row = next_row(ahead).value_or("");
    const auto number = to_number(take_word(row));
    return take_word(row).empty() ? number : std::nullopt;
  }

  void read_graph(std::string_view row) {
    std::vector<std::uint64_t> size;
    if (!split_numbers(row.substr(0, row.find('#')), size) || size.empty() || size.size() > 3 ||
        (size.size() == 3 && size[0] != size[1])) {
      throw InputError("expected the numbers of vertices and edges, but found " + quote(row));
    }
    order_ = checked_order(size[0], input_.options().max_vertices);
    if (order_ == 0) require_option("the graph has no vertices");
    if (const auto count = size.size() == 1 ? coming_number() : std::nullopt) {
      if (*count == 0) require_option("the graph has no edges");
      size.push_back(*count);
      next_row(input_);
    }
    if (graphs_ == 0) has_counts_ = size.size() > 1;
    if (has_counts_ != (size.size() > 1)) require_option("the lines of sizes differ in form");
    size.size() > 1 ? read_counted_edges(size.back()) : read_uncounted_edges();
    has_edges_ = has_edges_ || edges_.size() > 0;
    has_nearly_empty_graph_ = has_nearly_empty_graph_ || 2 * edges_.size() < order_;
    has_dense_graph_ = has_dense_graph_ || edges_.size() > order_ + std::size_t{1};
    ++graphs_;
    edges_.count_from_0(order_, first_);
    sink_.add_graph(edges_.take(order_, first_));
  }

  void read_counted_edges(std::uint64_t count) {
    while (edges_.size() < count) add_edges(require_row(input_, "the list of edges"), edges_, true);
    if (edges_.size() > count) throw InputError("there are more edges than the size line gives");
    if (graphs_ == 0 && count > 0) read_other_directions();
  }

  void read_uncounted_edges() {
    if (graphs_ > 0) sink_.doubt();
    while (!coming_number()) {
      const auto row = next_row(input_);
      if (!row) break;
      add_edges(*row, edges_, sink_.evidence == Evidence::option);
    }
    if (edges_.size() == 0) require_option("the graph has no edges");
    if (may_label_vertices(edges_.listed(), order_)) {
      require_option("the first lines may give each vertex a label or a weight");
    }
    const auto reaches_order = [&](Edge edge) { return std::max(edge.u, edge.v) + 1 >= order_; };
    if (edges_.size() == order_ &&
        std::none_of(edges_.listed().begin(), edges_.listed().end(), reaches_order)) {
      require_option("the first line may count the edges");
    }
  }

  /// A file may count each edge once and list it both ways.
  void read_other_directions() {
    LinesAhead ahead(input_);
    auto row = next_row(ahead);
    if (!row) return;
    EdgeCollector both = edges_;
    try {
      for (; row && both.size() < 2 * edges_.size(); row = next_row(ahead)) {
        add_edges(*row, both, true);
      }
      if (row || both.size() != 2 * edges_.size()) return;
      EdgeCollector(both).take_symmetric(order_ + 1, 0);
    } catch (const InputError&) {
      return;  // The rows start another graph.
    }
    edges_ = std::move(both);
    while (input_.read_line()) continue;
  }

  /// One edge, perhaps with a weight, or several with two spaces between them, as showg writes.
  void add_edges(std::string_view row, EdgeCollector& edges, bool may_have_weight) const {
    std::string_view rest = row.substr(0, row.find('#'));
    for (std::size_t count = 1;; ++count) {
      const Vertex u = vertex_in(take_word(rest), 0, std::uint64_t{order_} + 1);
      edges.add(u, vertex_in(take_word(rest), 0, std::uint64_t{order_} + 1));
      std::string_view after = rest;
      const std::string_view third = take_word(after);
      if (third.empty()) return;
      const bool is_last = take_word(after).empty();
      if (is_last && count == 1 && may_have_weight && to_real(third)) return;
      if (is_last || !rest.starts_with("  ")) {
        throw InputError("expected the two ends of an edge, but found " + quote(row));
      }
    }
  }

  Reader& input_;
  GraphSink& sink_;
  EdgeCollector edges_;
  Vertex order_ = 0;
  unsigned first_ = 1;
  std::uint64_t graphs_ = 0;
  bool has_counts_ = false;
  bool has_edges_ = false;
  bool has_nearly_empty_graph_ = false;
  bool has_dense_graph_ = false;
};

void parse(Reader& input, GraphSink& sink) {
  SizedParser(input, sink).run();
}

bool has_extension(const Sample& sample) {
  LinesAhead lines = sample.lines();
  std::string_view row = next_row(lines).value_or("");
  return is_one_of(sample.extension, {"edges", "edgelist", "el"}) && to_number(take_word(row));
}

}  // namespace

extern const Format format{
    .name = "sized_edges",
    .content = Content::commented,
    .extension = has_extension,
    .as_bare_numbers = "edges below the number of vertices, or the numbers of vertices and edges",
    .parse = parse};

}  // namespace dompat::input::sized_edges
