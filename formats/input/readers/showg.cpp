// The listings of nauty's showg and listg. "Graph 1, order 8.", or with -q the order alone, stands
// above lists of neighbours, a matrix or edges. With -t, lists and matrices are upper triangles.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::showg {
namespace {

constexpr auto npos = std::string_view::npos;

std::optional<std::uint64_t> order_in_heading(std::string_view line) {
  if (take_word(line) != "Graph" || !to_number(take_word(line)) || take_word(line) != "order") {
    return std::nullopt;
  }
  const std::string_view order = take_word(line);
  return take_word(line).empty() ? to_number(order.substr(0, order.find('.'))) : std::nullopt;
}

std::optional<std::uint64_t> lone_number(std::string_view line) {
  const auto number = to_number(take_word(line));
  return take_word(line).empty() ? number : std::nullopt;
}

class ListingParser {
 public:
  ListingParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), edges_(input.options()) {}

  void run() {
    while (const auto row = next_row(input_)) {
      const auto stated = order_in_heading(*row);
      const auto order = stated ? stated : lone_number(*row);
      if (!order) throw InputError("expected 'Graph 1, order 8.', but found " + quote(*row));
      order_ = checked_order(*order, input_.options().max_vertices);
      read_graph(stated.has_value());
    }
  }

 private:
  void read_graph(bool has_heading) {
    const std::uint64_t line = input_.line();
    LinesAhead ahead(input_);
    const std::string_view first = next_row(ahead).value_or("");
    std::vector<std::uint64_t> size;
    const bool has_edges = has_heading && split_numbers(first, size) && size.size() > 1 &&
                           size[0] == order_ && (size.size() == 2 || order_ > 1);
    std::uint64_t first_vertex = 0;
    if (has_edges) {
      read_edges(size[1]);
      first_vertex = first_;
    } else if (const auto head = list_head(first)) {
      read_lists(first_vertex = *head);
    } else {
      read_matrix(order_ == 1 ? first != "0" : count_entries(first) != order_);
    }
    add_checked(sink_, line, [&] { return edges_.take_lists(order_, first_vertex, true); });
  }

  void read_edges(std::uint64_t count) {
    next_row(input_);
    while (edges_.size() < count) {
      std::string_view row = require_row(input_, "the list of edges");
      for (std::string_view word; !(word = take_word(row)).empty();) {
        const Vertex u = vertex_in(word, 0, std::uint64_t{order_} + 1);
        edges_.add(u, vertex_in(take_word(row), 0, std::uint64_t{order_} + 1));
      }
    }
    if (edges_.size() > count) throw InputError("there are more edges than the size line gives");
    edges_.count_from_0(order_, first_);
  }

  /// showg wraps long lists, and ends each with a semicolon. Lists that people type have none.
  std::size_t lines_to_semicolon() {
    LinesAhead ahead(input_);
    for (std::size_t count = 1; const auto row = next_row(ahead); ++count) {
      if (row->find(':') != npos || !is_digit(row->front())) break;
      if (row->find(';') != npos) return count;
    }
    return 0;
  }

  void read_lists(std::uint64_t first) {
    for (Vertex vertex = 0; vertex < order_; ++vertex) {
      const std::string_view row = require_row(input_, "the graph");
      const bool is_ended = row.find(';') != npos;
      add_neighbours(vertex, neighbours_of(first + vertex, row), first);
      for (std::size_t more = is_ended ? 0 : lines_to_semicolon(); more > 0; --more) {
        add_neighbours(vertex, require_row(input_, "the graph"), first);
      }
    }
  }

  void add_neighbours(Vertex vertex, std::string_view row, std::uint64_t first) {
    for (std::string_view word; !(word = take_word(row)).empty();) {
      edges_.add(vertex, vertex_in(word, first, order_));
    }
  }

  void read_matrix(bool is_triangle) {
    for (Vertex vertex = 0; vertex < order_; ++vertex) {
      const Vertex start = is_triangle ? vertex + 1 : 0;
      if (start == order_) return;
      const std::string_view row = require_row(input_, "the matrix");
      const auto width = read_entries(row, [&](std::size_t column) {
        if (column < order_ - start) edges_.add(vertex, start + static_cast<Vertex>(column));
      });
      if (width == order_ - start) continue;
      throw InputError("expected a row of " + std::to_string(order_ - start) +
                       " entries, each 0 or 1, but found " + quote(row));
    }
    if (order_ > 0) EdgeCollector(edges_).take_matrix(order_);
  }

  Reader& input_;
  GraphSink& sink_;
  EdgeCollector edges_;
  Vertex order_ = 0;
  unsigned first_ = 0;
};

void parse(Reader& input, GraphSink& sink) {
  ListingParser(input, sink).run();
}

bool has_mark(const Sample& sample) {
  return order_in_heading(sample.first_line()).has_value();
}

/// The order alone, above lists or above a matrix of that order.
bool has_header(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const std::uint64_t order = lone_number(lines.next().value_or("")).value_or(0);
  if (order == 0) return false;
  std::string_view row =
      next_row(lines, order == 1 ? LinesAhead::Wait::no : LinesAhead::Wait::yes).value_or("");
  if (const auto head = list_head(row)) return *head <= 1;
  const bool is_triangle = count_entries(row) == order - 1 && order > 1;
  if (!is_triangle && !row.starts_with('0')) return false;
  const std::uint64_t rows = std::min<std::uint64_t>(order - (is_triangle ? 1 : 0), sample_lines);
  for (std::uint64_t seen = 0; seen < rows; ++seen) {
    if (seen > 0) row = next_row(lines).value_or("");
    if (count_entries(row) != (is_triangle ? order - 1 - seen : order)) return false;
  }
  // So few rows may also start an edge list, LAD or a row of small matrices.
  if (order > 3) return true;
  const auto next = next_row(lines, LinesAhead::Wait::no);
  return next ? lone_number(*next).value_or(0) > 1 : !is_triangle || order == 3;
}

}  // namespace

extern const Format format{.name = "showg",
                           .content = Content::titled,
                           .mark = has_mark,
                           .header = has_header,
                           .parse = parse};

}  // namespace dompat::input::showg
