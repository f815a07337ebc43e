// Adjacency matrices, one row on each line. The first row gives the order.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::matrix {
namespace {

bool is_blank(std::string_view line) {
  line = trim(line);
  return take_word(line).empty();
}

class MatrixParser {
 public:
  MatrixParser(Reader& input, GraphSink& sink)
      : input_(input), sink_(sink), edges_(input.options()) {}

  void run() {
    while (const auto line = input_.read_line()) {
      if (is_blank(*line)) {
        if (!after_blank_ && rows_ > 0 && !matrix_goes_on()) end_matrix();
        after_blank_ = true;
      } else if (!is_comment(trim(*line))) {
        add_row(trim(*line));
        after_blank_ = false;
      }
    }
    if (rows_ > 0) end_matrix();
  }

 private:
  /// After a blank line: the next rows belong to this matrix if they fit into it.
  bool matrix_goes_on() {
    LinesAhead ahead(input_);
    auto line = ahead.next_line();
    while (line && is_blank(*line)) line = ahead.next_line();
    if (!fault_.empty() || !line || count_entries(trim(*line)) != order_) return false;
    for (std::size_t rows = rows_; line && !is_blank(*line); line = ahead.next_line()) {
      if (++rows > order_) return false;
    }
    return true;
  }

  void add_row(std::string_view row) {
    const Vertex vertex = rows_++;
    if (!fault_.empty()) return;
    const auto width = read_entries(row, [&](std::size_t column) {
      edges_.add(vertex, checked_order(column + 1, input_.options().max_vertices) - 1);
    });
    if (vertex == 0) {
      order_ = checked_order(width.value_or(0), input_.options().max_vertices);
      first_line_ = input_.line();
    }
    if (width == order_) {
      if (rows_ == order_) end_matrix();
      return;
    }
    first_line_ = input_.line();
    fault_ = width ? "the row has " + std::to_string(*width) + " entries, but the first has " +
                         std::to_string(order_)
                   : "a matrix row holds only 0 and 1, but this is " + quote(row);
  }

  void end_matrix() {
    add_checked(sink_, first_line_, [&] {
      if (!fault_.empty()) throw InputError(std::exchange(fault_, {}));
      if (rows_ == order_) return edges_.take_matrix(order_);
      throw InputError("the matrix has " + std::to_string(order_) + " columns but " +
                       std::to_string(rows_) + " rows");
    });
    edges_ = EdgeCollector(input_.options());
    rows_ = 0;
  }

  Reader& input_;
  GraphSink& sink_;
  EdgeCollector edges_;
  Vertex order_ = 0;
  Vertex rows_ = 0;
  bool after_blank_ = false;
  std::uint64_t first_line_ = 0;  ///< of the matrix, or else of its fault
  std::string fault_;
};

void parse(Reader& input, GraphSink& sink) {
  MatrixParser(input, sink).run();
}

bool has_trace(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const std::size_t width = count_entries(next_row(lines).value_or("")).value_or(0);
  if (sample.extension == "mat") return width > 0;
  // Three columns and more rows are more likely edges with weights.
  return width > 3 || (width == 3 && !(next_row(lines) && next_row(lines) && next_row(lines)));
}

/// Whether the first matrix, as far as a sample goes, has only rows of 0 and 1 of one length.
bool has_shape(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const std::size_t width = count_entries(next_row(lines).value_or("")).value_or(0);
  for (std::size_t seen = 1; seen < std::min<std::size_t>(width, sample_lines); ++seen) {
    const auto row = next_row(lines);
    if (!row) return width > 2;
    if (count_entries(*row) != width) return false;
  }
  if (width == 0 || width > 2) return width > 0;
  // "0 1" may start an edge list. Where every line is of 0 and 1, both readings give K2.
  for (std::size_t seen = width; seen < 3; ++seen) {
    if (!count_entries(next_row(lines, LinesAhead::Wait::no).value_or(""))) return false;
  }
  return true;
}

bool has_extension(const Sample& sample) {
  return sample.extension == "mat" && has_trace(sample);
}

}  // namespace

extern const Format format{.name = "matrix",
                           .content = Content::titled,
                           .extension = has_extension,
                           .shape = has_shape,
                           .trace = has_trace,
                           .as_bare_numbers = "adjacency matrices",
                           .parse = parse};

}  // namespace dompat::input::matrix
