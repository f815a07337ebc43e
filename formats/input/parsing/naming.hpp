// How a parsed graph gets the names that its file gives to the vertices.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "formats/input/parsing/graph_sink.hpp"

namespace dompat::input {

/// Consecutive numbers take no memory. A name that is not UTF-8 is read as Windows-1252.
void name_vertices(ParsedGraph& graph, const std::function<std::string(Vertex)>& name_of);

/// For formats that number their vertices and may label them too.
struct VertexLabel {
  Vertex vertex = 0;
  std::string text;
};

/// Puts the labels in place of the names, unless two vertices would then be called alike.
void label_vertices(ParsedGraph& graph, std::span<const VertexLabel> labels);

/// Adds an item to the name of a tuple, which is spelt as in Python: (0, 'a').
void append_tuple_item(std::string_view item, bool is_string, std::string& name);

/// Resolves HTML's &#233; and &amp;, as in GML.
std::string without_entities(std::string_view text);
/// Resolves the four-digit escapes of JSON and Python.
std::string without_unicode_escapes(std::string_view text);

}  // namespace dompat::input
