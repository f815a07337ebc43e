// gSpan's databases: "t # 0" starts a graph and gives its ID, "v 0 label" is a vertex and
// "e 0 1 label" an edge. "t # -1" ends the file. Subgraph matchers write "t vertices edges".
#include <string>

#include "formats/input/parsing/cells.hpp"
#include "formats/input/parsing/graph_builder.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input::gspan {
namespace {

/// One graph, from its t line on.
class Transaction {
 public:
  Transaction(std::string_view rest, Reader& input)
      : input_(input), graph_(input.options()), line_(input.line()) {
    rest = trim(rest);
    if (rest.starts_with('#')) {
      rest.remove_prefix(1);
      id_ = take_word(rest);
    } else {
      split_numbers(rest, size_);
    }
  }

  void read_row(std::string_view row) try {
    if (!fault_.empty()) return;
    std::string_view rest = row;
    const std::string_view kind = take_word(rest);
    const std::string_view first = take_word(rest);
    const std::string_view second = take_word(rest);
    if (kind == "v" && to_number(first)) {
      graph_.declare(first);
    } else if ((kind == "e" || kind == "u") && to_number(first) && to_number(second)) {
      graph_.add_edge(first, second);
    } else if (kind == "d") {
      throw InputError(directed_by(quote(row), "write e in place of d"));
    } else if (kind != "x") {  // where a mined pattern occurs
      throw InputError("expected a line such as 'v 0 1' or 'e 0 1 1', but found " + quote(row));
    }
  } catch (const InputError& error) {
    fault_ = error.what();
    line_ = input_.line();
  }

  void finish(GraphSink& sink) {
    if (id_ == "-1" && graph_.names().size() == 0 && fault_.empty()) return;
    const auto checked = [&] {
      if (!fault_.empty()) throw InputError(fault_);
      check_size();
      return graph_.take_declared();
    };
    add_checked(sink, line_, checked, id_);
  }

 private:
  /// The two numbers may also be an ID and the order.
  void check_size() const {
    const std::size_t edges = graph_.edges().size();
    if (size_.size() != 2 || size_[1] == graph_.names().size()) return;
    if (size_[0] == graph_.names().size() && (size_[1] == edges || 2 * size_[1] == edges)) return;
    throw InputError("the line promises " + std::to_string(size_[0]) + " vertices and " +
                     std::to_string(size_[1]) + " edges, but " +
                     std::to_string(graph_.names().size()) + " and " + std::to_string(edges) +
                     " follow");
  }

  Reader& input_;
  GraphBuilder graph_;
  std::string id_;
  std::vector<std::uint64_t> size_;
  std::uint64_t line_;  ///< of the graph, or else of its fault
  std::string fault_;
};

/// What follows the t, if this is a t line.
std::optional<std::string_view> heading_in(std::string_view row) {
  if (row == "t") return "";
  const bool is_heading = row.starts_with('t') && (is_space(row[1]) || row[1] == '#');
  return is_heading ? std::optional(row.substr(1)) : std::nullopt;
}

void parse(Reader& input, GraphSink& sink) {
  std::unique_ptr<Transaction> graph;
  while (const auto row = next_row(input)) {
    if (const auto rest = heading_in(*row)) {
      if (graph) graph->finish(sink);
      graph = std::make_unique<Transaction>(*rest, input);
    } else if (graph) {
      graph->read_row(*row);
    } else {
      throw InputError("expected a line such as 't # 0', but found " + quote(*row));
    }
  }
  if (graph) graph->finish(sink);
}

bool has_mark(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const auto heading = heading_in(next_row(lines).value_or(""));
  if (!heading || likeness(*heading) == like_record) return false;
  if (trim(*heading).starts_with('#')) return true;
  std::string_view row = next_row(lines).value_or("");
  return take_word(row) == "v" && to_number(take_word(row));
}

}  // namespace

extern const Format format{
    .name = "gspan", .content = Content::titled, .mark = has_mark, .parse = parse};

}  // namespace dompat::input::gspan
