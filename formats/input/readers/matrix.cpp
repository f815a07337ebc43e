// Adjacency matrices, one row on each line. The first row gives the order.
#include <charconv>
#include <string>

#include "formats/input/parsing/edges.hpp"
#include "graph/codec.hpp"

namespace dompat::input::matrix {
namespace {

/// Calls visit(column) for each 1, and returns the number of entries, or none if one is not 0 or 1.
/// Entries may stand apart, also as 1.0 or 1e+00, or run together as in 0110.
template <class Visit>
std::optional<std::size_t> read_row(std::string_view row, Visit visit) {
  std::size_t column = 0;
  for (std::string_view word; !(word = take_word(row)).empty();) {
    if (word.size() > 1 && (column > 0 || word.find_first_not_of("01") != std::string_view::npos)) {
      double value = -1;
      const char* const end = word.data() + word.size();
      if (std::from_chars(word.data(), end, value).ptr != end) return std::nullopt;
      if (value != 0 && value != 1) return std::nullopt;
      word = value == 0 ? "0" : "1";
    }
    for (const char entry : word) {
      if (entry != '0' && entry != '1') return std::nullopt;
      if (entry == '1') visit(column);
      ++column;
    }
  }
  return column;
}

std::optional<std::size_t> width_of(std::string_view row) {
  return read_row(trim(row), [](std::size_t /*column*/) {});
}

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
      } else if (!is_remark(*line)) {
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
    if (!fault_.empty() || !line || width_of(*line) != order_) return false;
    for (std::size_t rows = rows_; line && !is_blank(*line); line = ahead.next_line()) {
      if (++rows > order_) return false;
    }
    return true;
  }

  void add_row(std::string_view row) {
    const Vertex vertex = rows_++;
    if (!fault_.empty()) return;
    const auto width = read_row(row, [&](std::size_t column) {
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
      if (rows_ == order_) return edges_.take_symmetric(order_, 1);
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

bool detect(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const std::size_t width = width_of(lines.next().value_or("")).value_or(0);
  if (sample.extension == "mat") return width > 0 || sample.last_resort;
  if (width != 2) return width > 0;
  // "0 1" may start an edge list. Where every line is of 0 and 1, both readings give K2.
  if (width_of(lines.next().value_or("x")) != 2) return false;
  return width_of(lines.next(LinesAhead::Wait::no).value_or("")).has_value();
}

}  // namespace

extern const Format format{"matrix", Content::numbers, detect, parse_with<parse>};

}  // namespace dompat::input::matrix
