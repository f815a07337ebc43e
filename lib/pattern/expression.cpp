#include "pattern/expression.hpp"

#include <algorithm>
#include <charconv>
#include <vector>

#include "pattern/construct.hpp"

namespace dompat {
namespace {

class ExpressionParser {
 public:
  explicit ExpressionParser(std::string_view text) : text_(text), name_(lower_case_pattern(text)) {}

  Expression parse() {
    const SmallGraph graph = read_union();
    if (at_ < text_.size()) expected("'+' or the end");
    return {graph, name_};
  }

 private:
  static constexpr unsigned max_depth = 100;

  SmallGraph read_union() {
    SmallGraph graph;
    bool bare_complement = false;
    do {
      // Authors differ on how far a complement reaches, and a guess would answer another question.
      if (bare_complement) throw UsageError("co-A+B is ambiguous: write co-(A+B) or (co-A)+B");
      skip_spaces();
      bare_complement = name_.compare(at_, 3, "co-") == 0;
      graph = construct::disjoint_union(graph, read_term());
      skip_spaces();
    } while (accept("+"));
    return graph;
  }

  SmallGraph read_term() {
    if (++depth_ > max_depth) throw UsageError("it is nested too deeply");
    SmallGraph graph;
    if (accept("co-")) {
      graph = construct::complement(read_term());
    } else if (span_of(decimal_digits) > 0) {
      const std::uint32_t count = read_number();
      graph = construct::copies(count, read_term());
    } else if (accept("(")) {
      graph = read_union();
      if (!accept(")")) expected("')'");
    } else {
      graph = read_atom();
    }
    --depth_;
    return graph;
  }

  SmallGraph read_atom() {
    if (accept("g6:")) return read_record();
    if (accept("edges:")) return read_edges();
    const std::size_t start = at_;
    const std::string word = name_.substr(at_, span_of("abcdefghijklmnopqrstuvwxyz"));
    if (word.empty()) expected("a graph");
    at_ += word.size();
    if (const auto graph = construct::named(word)) return *graph;
    if (word.size() > 1 || word.find_first_of("pckim") != 0) {
      throw UsageError("'" + std::string(text_.substr(start, word.size())) + "' names no graph");
    }
    name_[start] = static_cast<char>(word[0] - 'a' + 'A');
    const std::uint32_t size = read_number();
    if (word == "p") return construct::path(size);
    if (word == "c") return construct::cycle(size);
    if (word == "i") return construct::edgeless(size);
    if (word == "m") return construct::copies(size, construct::path(2));
    return read_parts(size);
  }

  SmallGraph read_parts(std::uint32_t first) {
    const auto clique = [](std::uint32_t size) {
      return construct::complement(construct::edgeless(size));
    };
    SmallGraph parts = clique(first);
    if (name_.compare(at_, 1, ",") != 0) return parts;
    while (accept(",")) parts = construct::disjoint_union(parts, clique(read_number()));
    return construct::complement(parts);
  }

  SmallGraph read_record() {
    const std::size_t start = at_;
    accept(":");
    while (at_ < text_.size() && text_[at_] >= '?' && text_[at_] <= '~') ++at_;
    const std::string_view record = text_.substr(start, at_ - start);
    if (record.empty()) expected("a graph6 or sparse6 record");
    name_.replace(start, record.size(), record);
    try {
      const Graph graph = Graph::parse(record);
      return construct::from_edges(graph.order(), graph.edges());
    } catch (const InputError& error) {
      throw UsageError(error.what());
    }
  }

  /// The vertices are the numbers that occur, so a list that counts from 1 gains no vertex 0.
  SmallGraph read_edges() {
    std::vector<Edge> edges;
    std::vector<Vertex> labels;
    do {
      const Vertex u = read_number();
      if (!accept("-")) expected("'-'");
      const Vertex v = read_number();
      if (u == v) throw UsageError("vertex " + std::to_string(u) + " has a loop");
      edges.push_back({u, v});
      labels.insert(labels.end(), {u, v});
    } while (accept(","));
    std::sort(labels.begin(), labels.end());
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    const auto rank = [&](Vertex v) {
      return static_cast<Vertex>(std::lower_bound(labels.begin(), labels.end(), v) -
                                 labels.begin());
    };
    for (Edge& edge : edges) edge = {rank(edge.u), rank(edge.v)};
    return construct::from_edges(labels.size(), edges);
  }

  std::uint32_t read_number() {
    const std::string_view digits = text_.substr(at_, span_of(decimal_digits));
    if (digits.empty()) expected("a number");
    at_ += digits.size();
    return parse_pattern_number(digits);
  }

  std::size_t span_of(std::string_view characters) const {
    return std::min(name_.find_first_not_of(characters, at_), name_.size()) - at_;
  }

  void skip_spaces() { at_ += span_of(" "); }

  /// A comma may have spaces after it.
  bool accept(std::string_view token) {
    if (name_.compare(at_, token.size(), token) != 0) return false;
    at_ += token.size();
    if (token == ",") skip_spaces();
    return true;
  }

  [[noreturn]] void expected(const std::string& what) const {
    if (at_ == text_.size()) throw UsageError("expected " + what + " at the end");
    throw UsageError("expected " + what + " at '" + std::string(text_.substr(at_)) + "'");
  }

  std::string_view text_;
  std::string name_;  ///< in lower case from at_ on
  std::size_t at_ = 0;
  unsigned depth_ = 0;
};

}  // namespace

Expression parse_expression(std::string_view text) {
  return ExpressionParser(text).parse();
}

std::uint32_t parse_pattern_number(std::string_view digits) {
  std::uint32_t number = 0;
  const char* const end = digits.data() + digits.size();
  const std::from_chars_result result = std::from_chars(digits.data(), end, number);
  if (digits.empty() || result.ptr != end) throw UsageError("expected a number or a range");
  if (result.ec != std::errc() || number >= 1'000'000'000) {
    throw UsageError("the number " + std::string(digits) + " is too large");
  }
  return number;
}

std::string lower_case_pattern(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

}  // namespace dompat
