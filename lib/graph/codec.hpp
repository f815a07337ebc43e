// graph6 and sparse6 records, as nauty's formats.txt defines them. A record here has no header,
// white space or line end. Errors are InputErrors that give the cause; the caller adds the place.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "graph/view.hpp"

namespace dompat {

/// Checks `record` and views it in place. triangle_slack bytes after it must be readable.
GraphView view_graph6(std::string_view record, Vertex max_order);

struct Sparse6Summary {
  Vertex order = 0;
  std::size_t dropped_edges = 0;  ///< loops and repeats
};

/// Replaces `edges` by those of `record`, which starts with a colon.
Sparse6Summary decode_sparse6(std::string_view record, Vertex max_order, std::vector<Edge>& edges);

void append_graph6(const GraphView& graph, std::string& text);
void append_sparse6(const GraphView& graph, std::string& text);

}  // namespace dompat
