// An edge list has one kind of line. Where blocks of lines differ in form, a reading by shape must
// explain why, or else the file is in some other format. Each function gives the cause for doubt.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "formats/input/parsing/edge_doubts.hpp"

namespace dompat::input {

/// Numbers alone on a line are vertices if they list all vertices, if each heads its place in a
/// sorted list, or if they come after the first edge and are those that no edge shows.
std::optional<std::string_view> doubt_lone_numbers(const NumberedEdges& list,
                                                   std::span<const LoneVertex> lone);

/// The first lines may give each vertex a label or a weight, with the edges below them. `breaks`
/// are the places of the edges that follow a blank line or a comment.
std::optional<std::string_view> doubt_vertex_block(const NumberedEdges& list,
                                                   std::span<const std::size_t> breaks);

/// Whether the first ends count up through `order` vertices from 0 or 1, and the second ends may be
/// their labels.
bool may_label_vertices(std::span<const Edge> edges, Vertex order);

}  // namespace dompat::input
