#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "formats/input/parsing/graph_builder.hpp"

namespace dompat::input {

/// The "nodes" and the "links" or "edges" of a JSON object, as NetworkX and D3 write them. It gets
/// the events within those arrays. Faults wait for take(), as the object may hold its graph in
/// another way.
class NodeLink {
 public:
  explicit NodeLink(const InputOptions& options) : options_(options), graph_(options) {}

  /// Whether the array under `key` is one of the two.
  static bool wants(std::string_view key);

  void start_array(std::string_view key);
  void enter(bool is_object, std::string_view key);
  void leave();
  void add_value(std::string_view key, std::string_view value, bool is_string);

  bool has_vertex_weights() const { return has_vertex_weights_; }
  /// Throws InputError.
  ParsedGraph take();

 private:
  using Field = std::optional<std::string>;
  /// A node's id and name, or the ends of an edge.
  using Fields = std::array<Field, 2>;

  Field* field_for(std::string_view key);
  void end_item();
  void add_node(const Fields& fields);
  void add_edge(const Fields& own, const Fields& other);
  GraphBuilder without_string_marks();

  const InputOptions& options_;
  GraphBuilder graph_;
  bool in_nodes_ = false;
  bool has_nodes_ = false;
  bool has_edges_ = false;
  bool has_string_marks_ = false;
  bool has_vertex_weights_ = false;
  std::size_t depth_ = 0;  ///< 1 in the array, and 2 in a node or an edge
  std::size_t nodes_ = 0;
  std::string fault_;

  // The node or edge being read.
  bool is_object_ = false;
  std::size_t place_ = 0;   ///< in an array
  Fields own_;              ///< under the format's own keys
  Fields other_;            ///< under keys such as "from" and "ID", which may as well be attributes
  Field* tuple_ = nullptr;  ///< the field that an array is being read into
};

}  // namespace dompat::input
