#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "screen/source.hpp"

namespace dompat::output {

/// Past these, Graphviz takes minutes and its picture shows nothing.
inline constexpr Vertex max_drawn_vertices = 3000;
inline constexpr std::uint64_t max_drawn_edges = 100'000;

/// The graph in DOT, with the vertices of `match` and the edges among them marked.
std::string to_dot(const GraphView& graph, const VertexNames& names, std::span<const Vertex> match,
                   std::string_view caption);

/// A file name without an ending. It is unique by the position, and safe whatever the ID holds.
std::string picture_name(std::uint64_t position, std::string_view id);

}  // namespace dompat::output
