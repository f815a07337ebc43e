// Graphs as Python, Sage and GAP print them, or as their programs spell them. Nothing is run.
#include <string>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/graph_values.hpp"
#include "formats/input/parsing/held_graphs.hpp"

namespace dompat::input::literal {
namespace {

/// Edges on lines of their own, and values with commas between them, make one list.
ValueTree::Value read_statement(Reader& input, Tokens& tokens, ValueTree& tree) {
  const ValueTree::Value first = tree.read_item();
  if (!is_one_edge(first) && input.at(0) != ',') return first;
  while (tokens.accept(',') || tokens.accept(';') || tokens.peek() != Tokens::end) {
    if (tokens.peek() != Tokens::end) tree.read_item();
  }
  if (tree.root().size() > 1 || !is_one_edge(first) || !first[0].is_sequence()) {
    return tree.root();
  }
  throw InputError("this may be two edges, or one between tuples; write it in square brackets");
}

/// Throws if the expression goes on after the value, as in "Graph(...).complement()".
void require_end_of_value(Reader& input) {
  std::size_t at = 0;
  while (input.at(at) == ' ' || input.at(at) == '\t') ++at;
  const int next = input.at(at);
  const bool is_index =
      next == '[' && std::string_view("[({'\" \r\n").find(static_cast<char>(input.at(at + 1))) ==
                         std::string_view::npos;
  const bool is_operator =
      std::string_view(".+-*/%&|^@<>\\").find(static_cast<char>(next)) != std::string_view::npos;
  const std::string_view rest = input.held().substr(0, block_bytes);
  const std::size_t start = std::min(rest.find_first_not_of(" \t\r\n"), rest.size());
  if (!is_index && !is_operator && !input.looking_at("if ", at) &&
      !rest.substr(start).starts_with('.')) {
    return;
  }
  const std::string line(trim(LinesAhead(input, start).next_line().value_or("")));
  throw cannot_run(line);
}

void parse(Reader& input, GraphSink& sink) {
  Tokens tokens(input, Tokens::Dialect::code);
  // A later statement may change a graph that has a name. So from the first of those, nothing is
  // known until the whole file has turned out to be graphs.
  HeldGraphs held;
  bool is_script = false;
  while (tokens.peek() != Tokens::end) {
    if (tokens.accept(';') || tokens.accept(':')) continue;
    const std::uint64_t line = input.next_line();
    if (input.looking_at("import ") || input.looking_at("from ")) {
      input.read_line();
      continue;
    }
    ValueTree tree(tokens, input.options());
    const ValueTree::Value value = read_statement(input, tokens, tree);
    require_end_of_value(input);
    is_script = is_script || value.kind() == ValueTree::Kind::setting;
    try {
      add_graphs_in(value, input.options(), is_script ? held : sink, line);
    } catch (const InputError& error) {
      if (!is_script) {
        sink.add_bad(error.what(), line);
        continue;
      }
      input.set_line(line);
      throw;
    }
    if (held.bytes() > input.options().max_record_bytes) held.pass_to(sink);
  }
  held.pass_to(sink);
}

std::string_view after_name(std::string_view text) {
  const auto is_in_name = [](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '.';
  };
  if (text.empty() || !is_letter(text.front())) return text;
  return trim({std::find_if_not(text.begin(), text.end(), is_in_name), text.end()});
}

/// One row in square brackets belongs to a matrix or an edge list, and two tuples to an edge list.
bool starts_with_data(std::string_view line, LinesAhead rest) {
  if (line.empty() || is_record_like(line.size() > 3 ? line : "")) return false;
  const char opening = line.front();
  if (opening != '[' && opening != '(' && opening != '{') return false;
  const std::string_view inside = trim(line.substr(1));
  if (inside.empty()) return rest.next().value_or("").find_first_of("[({:'\"") != std::string::npos;
  if (opening == '[')
    return std::string_view("[({'\"").find(inside.front()) != std::string::npos ||
           after_name(inside).find_first_of("('\"") == 0;
  std::vector<Cell> names;
  if (opening == '(' &&
      (split_names(line, names) || names.size() == 2 ||
       (names.size() == 3 && to_real(names[2].text))) &&
      names.size() > 1) {
    return line.find("),") != std::string_view::npos && line.find('{') == std::string_view::npos;
  }
  return line.find_first_of(",:") != std::string_view::npos &&
         !is_surely_graph(line.substr(0, 200));
}

bool has_header(const Sample& sample) {
  // A title must not hide a part of the graph, such as its list of vertices.
  if (sample.input.held().substr(0, sample.start).find_first_of("=[") != std::string_view::npos) {
    return false;
  }
  LinesAhead lines = sample.lines();
  const std::string whole(lines.next().value_or("").substr(0, block_bytes));
  std::string_view line = whole;
  if (sample.start > 0 && line.find("\":") != std::string_view::npos) return false;  // JSON
  if (line.starts_with("return ")) return true;
  std::string_view rest = after_name(line);
  if (rest.size() < line.size() && (rest.starts_with('=') || rest.starts_with(":="))) {
    line = trim(rest.substr(rest.find('=') + 1));
    if (line.empty() || line.starts_with('"') || line.starts_with('\'')) {
      return !line.empty() || lines.next().value_or("").starts_with('[');
    }
    rest = after_name(line);
    if (rest.starts_with('[') && rest.size() == line.size()) return true;
  }
  if (rest.size() == line.size()) return starts_with_data(line, lines);
  // "K(3,3) EFz_" and "Petersen (cubic)" are no calls.
  const std::string_view name = trim(line.substr(0, line.size() - rest.size()));
  const bool is_known = name.ends_with("raph") || name.ends_with("View") ||
                        name.ends_with("_bytes") || name.ends_with("array") ||
                        name.ends_with("atrix") || name == "rec";
  return is_known && line.substr(name.size()).starts_with('(') &&
         (rest.size() == 1 || rest.find_first_of("[{'\"") != std::string_view::npos) &&
         (rest.find(") ") == std::string_view::npos || !is_surely_graph(line.substr(0, 200)));
}

}  // namespace

extern const Format format{
    .name = "python", .content = Content::titled, .header = has_header, .parse = parse};

}  // namespace dompat::input::literal
