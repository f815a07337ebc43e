// The graphs that a program's value stands for: a list of edges, a dictionary or list of
// neighbours, a matrix, a graph6 string, or a list of those.
#pragma once

#include <cstdint>

#include "formats/input/parsing/graph_sink.hpp"
#include "formats/input/parsing/value_tree.hpp"

namespace dompat::input::literal {

/// Whether the value is a part of a graph, as (0, 1) is.
bool is_one_edge(ValueTree::Value value);

/// Throws InputError at a value that is no graph, or may be either of two. It starts on `line`.
void add_graphs_in(ValueTree::Value value, const InputOptions& options, GraphSink& sink,
                   std::uint64_t line);

}  // namespace dompat::input::literal
