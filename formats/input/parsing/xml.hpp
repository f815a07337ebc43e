// XML documents with <graph> elements below their root, through Expat. Boost.Graph's reader builds
// the whole document as a tree, recursively.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/input/parsing/graph_builder.hpp"

namespace dompat::input {

struct XmlElement {
  std::string_view name;  ///< without its namespace
  std::size_t depth = 0;  ///< 1 for the root, and 2 for a <graph>
  const char** attributes = nullptr;

  bool is(std::string_view wanted) const { return is_one_of(name, {wanted}); }
  std::optional<std::string_view> attribute(std::string_view wanted) const;

  /// Adds the element to `graph` by its id, or by its source and target.
  void add_as_node(GraphBuilder& graph) const;
  void add_as_edge(GraphBuilder& graph) const;
};

/// What the elements of one format mean. An InputError from within a graph spoils that graph only.
class XmlFormat {
 public:
  virtual ~XmlFormat() = default;

  /// As messages spell it. The root element has this name too.
  virtual std::string_view name() const = 0;
  /// Gets the <graph> element and all within it.
  virtual void start(const XmlElement& element, GraphBuilder& graph) = 0;
  virtual void end(std::size_t /*depth*/) {}
  /// Gets every element.
  virtual bool declares_vertex_weight(const XmlElement& element) = 0;
};

/// Reads any number of joined documents.
void parse_xml(XmlFormat& format, Reader& input, GraphSink& sink);

/// If the input starts like XML: the name of the first element, which is empty if there is none.
std::optional<std::string> xml_root(Reader& input);

}  // namespace dompat::input
