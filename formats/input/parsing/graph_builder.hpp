#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "formats/input/parsing/edges.hpp"
#include "formats/input/parsing/name_index.hpp"
#include "formats/input/parsing/naming.hpp"

namespace dompat::input {

inline InputError two_nodes_called(std::string_view id) {
  return InputError{"two nodes have the id " + quote(id)};
}

/// Whether different numbers, of which there are some, fail to count up from 0 or from 1.
bool has_gaps(std::span<const std::uint64_t> numbers);

/// Collects one graph whose vertices have names.
class GraphBuilder {
 public:
  explicit GraphBuilder(const InputOptions& options)
      : options_(&options), names_(options), edges_(options) {}

  /// Counts from 0 in order of first appearance.
  Vertex vertex(std::string_view name) { return names_.index_of(name); }
  /// For a node, or the head of a list of neighbours. Throws if it was declared before.
  Vertex declare(std::string_view name);
  bool is_declared(std::string_view name);
  void label(Vertex index, std::string text) { labels_.push_back({index, std::move(text)}); }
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

  /// The same graph under other names. Vertices that get the same one become one vertex.
  GraphBuilder renamed(const std::function<std::string(std::string_view)>& rename) const;

  ParsedGraph take() { return take_in_order({}); }
  /// Vertices that are no numbers come in the order of their declarations. Throws if one has none.
  ParsedGraph take_declared();

 private:
  ParsedGraph take_in_order(std::vector<Vertex> sequence);

  const InputOptions* options_;
  NameIndex names_;
  EdgeCollector edges_;
  std::vector<bool> is_declared_;
  std::vector<Vertex> declared_;
  std::vector<VertexLabel> labels_;
};

}  // namespace dompat::input
