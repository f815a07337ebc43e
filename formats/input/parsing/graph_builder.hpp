#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/input/parsing/edges.hpp"
#include "formats/input/parsing/name_index.hpp"

namespace dompat::input {

/// Collects one graph whose vertices have names.
class GraphBuilder {
 public:
  explicit GraphBuilder(const InputOptions& options) : names_(options), edges_(options) {}

  /// Counts from 0 in order of first appearance.
  Vertex vertex(std::string_view name) { return names_.index_of(name); }
  /// For a node, or the head of a list of neighbours. Throws if it was declared before.
  Vertex declare(std::string_view name);
  void add_edge(Vertex u, Vertex v) { edges_.add(u, v); }
  void add_edge(std::string_view from, std::string_view to) {
    const Vertex u = vertex(from);
    edges_.add(u, vertex(to));
  }

  const NameIndex& names() const { return names_; }
  std::span<const Edge> edges() const { return edges_.listed(); }
  bool is_all_declared() const { return declared_.size() == names_.size(); }

  /// The value of each vertex, or nothing if one is no number.
  std::vector<std::uint64_t> values() const;
  /// Edges alone cannot show a vertex that has none. Warns if the numbers suggest one.
  void warn_of_gaps(GraphSink& sink, std::uint64_t line, std::string_view remedy) const;

  /// How lists of neighbours give the edges.
  enum class Listing {
    both_ways,
    forwards,  ///< each in the list of the end that is declared first
    once,
    mixed,
  };
  Listing listing() const;

  ParsedGraph take();
  /// Vertices that are no numbers come in the order of their declarations. Throws if one has none.
  ParsedGraph take_declared();

 private:
  NameIndex names_;
  EdgeCollector edges_;
  std::vector<bool> is_declared_;
  std::vector<Vertex> declared_;
};

}  // namespace dompat::input
