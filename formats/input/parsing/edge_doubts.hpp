// Almost any rows of numbers can be read as edges. These are the signs that they mean something
// else. Each check throws InputError with the cause and the way out.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "formats/input/parsing/cells.hpp"
#include "formats/input/parsing/graph_builder.hpp"

namespace dompat::input {

/// A list of edges between numbers, in the order of the file.
struct NumberedEdges {
  std::span<const Edge> edges;
  std::span<const std::uint64_t> values;  ///< of each vertex
};

bool has_end(std::span<const Edge> edges, Vertex vertex);
std::uint64_t greatest_end(const NumberedEdges& list, std::span<const Edge> edges);
/// An edge may be listed once in each direction.
bool has_loops_or_repeats(std::span<const Edge> edges);

/// The first edge may be the numbers of vertices and edges.
void check_first_pair(const NumberedEdges& list, const InputOptions& options);

/// The first line, which is vertex 0 alone, may be the number of vertices.
void check_first_number(const NumberedEdges& list);

/// Whether one of the first line's numbers lies well above all other vertices.
bool has_outlier(const NumberedEdges& list, bool starts_with_edge);

struct LoneVertex {
  Vertex vertex;
  std::size_t edges_above;
};

/// The lines may list the neighbours in a graph of paths and cycles.
void check_no_lists(const NumberedEdges& list, std::span<const LoneVertex> lone);

/// The last edge may be the "0 0" that ends a list whose vertices count from 1.
void check_last_pair(const NumberedEdges& list);

/// The first edge, "0,1", may be the header that pandas gives to columns without names.
void check_pandas_header(const NumberedEdges& list);

/// The edges at `breaks` follow a blank line or a comment, or start a line of several edges. So
/// they may start graphs of their own.
void check_one_graph(const NumberedEdges& list, std::span<const std::size_t> breaks);

/// The third number on each line may be a weight, or else a vertex.
class ThirdColumn {
 public:
  void add(std::span<const Cell> row);
  void check(const NumberedEdges& list, bool has_extension) const;

 private:
  std::uint64_t least_ = UINT64_MAX;
  std::uint64_t greatest_ = 0;
  bool may_be_vertices_ = true;
  bool is_above_second_ = true;
};

/// What a comment such as SNAP's "# Nodes: 9 Edges: 12" or a title such as "n = 9" promises.
struct StatedSize {
  std::uint64_t order = 0;
  std::optional<std::uint64_t> edges;

  static std::optional<StatedSize> in(std::string_view comment);
  /// Adds the vertices that have no edges.
  void complete(GraphBuilder& graph, const InputOptions& options) const;
};

}  // namespace dompat::input
