// Matrix Market, as coordinates or as an array by columns. An entry that is not zero is an edge.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::matrix_market {
namespace {

/// Network Repository's files have one percent sign.
bool is_banner(std::string_view line) {
  const std::string_view word = take_word(line);
  return is_one_of(word, {"%%matrixmarket", "%matrixmarket"});
}

class MatrixReader {
 public:
  MatrixReader(Reader& input, std::string_view banner) : input_(input), edges_(input.options()) {
    std::string_view rest = banner;
    take_word(rest);
    const std::string_view object = take_word(rest);
    const std::string_view layout = take_word(rest);
    const std::string_view field = take_word(rest);
    const std::string_view symmetry = take_word(rest);
    if (!is_banner(banner) || !is_one_of(object, {"matrix"}) ||
        !is_one_of(layout, {"coordinate", "array"}) ||
        !is_one_of(symmetry, {"general", "symmetric", "skew-symmetric", "hermitian"})) {
      throw InputError("expected a line such as '%%MatrixMarket matrix coordinate pattern " +
                       ("symmetric', but found " + quote(banner)));
    }
    if (is_one_of(symmetry, {"skew-symmetric"})) {
      throw InputError(directed_by("'skew-symmetric'", "save the entries' absolute values"));
    }
    is_array_ = is_one_of(layout, {"array"});
    is_pattern_ = is_one_of(field, {"pattern"});
    is_general_ = is_one_of(symmetry, {"general"});
  }

  void read(GraphSink& sink) {
    const std::string_view row = require_row(input_, "the matrix");
    const std::uint64_t line = input_.line();
    std::vector<std::uint64_t> size;
    if (!split_numbers(row, size) || size.size() != (is_array_ ? 2 : 3)) {
      throw InputError("expected the size of the matrix, but found " + quote(row));
    }
    if (size[0] != size[1]) throw InputError("the matrix is not square, so no adjacency matrix");
    order_ = checked_order(size[0], input_.options().max_vertices);
    is_array_ ? read_array() : read_coordinates(size[2]);
    add_checked(sink, line, [&] {
      return is_general_ ? edges_.take_symmetric(order_, 1) : edges_.take(order_, 1);
    });
  }

 private:
  bool is_edge(std::string_view values) const {
    bool is_zero = !is_pattern_;
    std::string_view word = take_word(values);
    if (word.empty() && !is_pattern_) throw InputError("the entry has no value");
    for (; !word.empty(); word = take_word(values)) {
      const auto value = to_real(word);
      if (!value) throw InputError("expected a number, but found " + quote(word));
      is_zero = is_zero && *value == 0;
    }
    return !is_zero;
  }

  void read_coordinates(std::uint64_t count) {
    for (std::uint64_t entry = 0; entry < count; ++entry) {
      std::string_view row = require_row(input_, "the matrix");
      const Vertex u = vertex_in(take_word(row), 1, order_);
      const Vertex v = vertex_in(take_word(row), 1, order_);
      if (is_edge(row)) edges_.add(u, v);
    }
  }

  void read_array() {
    for (Vertex column = 0; column < order_; ++column) {
      for (Vertex row = is_general_ ? 0 : column; row < order_; ++row) {
        if (is_edge(require_row(input_, "the matrix"))) edges_.add(row, column);
      }
    }
  }

  Reader& input_;
  EdgeCollector edges_;
  Vertex order_ = 0;
  bool is_array_ = false;
  bool is_pattern_ = false;
  bool is_general_ = false;
};

void parse(Reader& input, GraphSink& sink) {
  for (bool is_first = true; const auto text = input.read_line();) {
    const std::string_view line = trim(*text);
    if (!is_banner(line) && is_comment(line)) continue;
    if (!std::exchange(is_first, false) && !is_banner(line)) {
      throw InputError("the matrix has more entries than its size line gives");
    }
    MatrixReader(input, line).read(sink);
  }
}

bool has_mark(const Sample& sample) {
  return is_banner(sample.first_line());
}

}  // namespace

extern const Format format{
    .name = "mtx", .content = Content::titled, .mark = has_mark, .parse = parse};

}  // namespace dompat::input::matrix_market
