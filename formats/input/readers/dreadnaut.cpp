// The graphs in input for nauty's dreadnaut, as showg -d and -c write it: "n=3 $=0 g 0:1 2; 1:2;"
// or ";n3g1 2;2.". Its other commands are errors, as some would change the graph.
#include <string>

#include "formats/input/parsing/rows.hpp"
#include "graph/codec.hpp"

namespace dompat::input::dreadnaut {
namespace {

class DreadnautParser {
 public:
  DreadnautParser(Reader& input, GraphSink& sink) : input_(input), sink_(sink) {}

  void run() {
    while (peek() != end_of_input) {
      const int command = input_.get();
      if (command == 'n') {
        order_ = checked_order(read_setting(), input_.options().max_vertices);
      } else if (command == '$') {
        first_ = accept('$') ? earlier_first_ : (earlier_first_ = first_, read_setting());
      } else if (command == 'd') {
        throw InputError(directed_by("the command 'd'", "remove it"));
      } else if (command == 'g' && order_) {
        read_graph(*order_);
      } else if (command != ';' && command != 'x' && command != 'q') {
        throw InputError("cannot follow dreadnaut's command " +
                         quote(std::string(1, static_cast<char>(command))) + " here");
      }
    }
  }

 private:
  int peek() {
    for (skip_space(input_); input_.peek() == '!' || input_.peek() == '#'; skip_space(input_)) {
      input_.read_line();
    }
    return input_.peek();
  }

  bool accept(char mark) { return peek() == mark && input_.get() == mark; }

  std::string read_digits() {
    std::string digits;
    for (peek(); is_digit(input_.peek()) && digits.size() < 30;) {
      digits += static_cast<char>(input_.get());
    }
    if (!digits.empty()) return digits;
    throw InputError(peek() == end_of_input ? "the graph is truncated" : "expected a number");
  }

  std::uint64_t read_setting() {
    accept('=');
    return to_number(read_digits()).value_or(0);
  }

  /// A semicolon moves on to the next vertex. The graph ends after the last, or at a full stop.
  void read_graph(Vertex order) {
    EdgeCollector edges(input_.options());
    for (Vertex vertex = 0; vertex < order && !accept('.');) {
      if (accept(';')) {
        ++vertex;
      } else if (!accept(',')) {
        const Vertex named = vertex_in(read_digits(), first_, order);
        accept(':') ? void(vertex = named) : edges.add(vertex, named);
      }
    }
    if (order == 0) accept('.');
    sink_.add_graph(edges.take(order, first_));
  }

  Reader& input_;
  GraphSink& sink_;
  std::optional<Vertex> order_;
  std::uint64_t first_ = 0;
  std::uint64_t earlier_first_ = 0;
};

void parse(Reader& input, GraphSink& sink) {
  DreadnautParser(input, sink).run();
}

/// "n=8", perhaps "$=1" or "d", and then "g".
bool has_mark(const Sample& sample) {
  LinesAhead lines = sample.lines();
  std::string_view line = lines.next().value_or("");
  while (line.starts_with('!')) line = lines.next().value_or("");
  if (line.starts_with(';')) line.remove_prefix(1);
  if (!line.starts_with('n') && !line.starts_with('$')) return false;
  const std::size_t end = line.find_first_not_of("nd$= 0123456789");
  return end != std::string_view::npos && line[end] == 'g' &&
         std::any_of(line.begin(), line.begin() + end, is_digit) &&
         line.find_first_not_of(" \t0123456789:;,.$xq", end + 1) == std::string_view::npos &&
         (line.find('=') < end || line.find_first_of(";.") != std::string_view::npos ||
          sample.input.looking_at(";"));
}

}  // namespace

extern const Format format{.name = "dreadnaut", .mark = has_mark, .parse = parse};

}  // namespace dompat::input::dreadnaut
