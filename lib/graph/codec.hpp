// graph6 and sparse6 records, as nauty's formats.txt defines them. A record here has no header,
// white space or line end. Errors are InputErrors that give the cause; the caller adds the place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "graph/view.hpp"

namespace dompat {

/// Whether a byte can carry six bits of a record.
constexpr bool is_sextet(char byte) {
  return byte >= '?' && byte <= '~';
}

bool all_sextets(std::string_view bytes);

struct OrderField {
  std::uint64_t order = 0;
  std::size_t bytes = 0;  ///< 1, 4 or 8; 0 if the field is cut or holds other bytes than sextets
};

/// The number of vertices with which `sextets` starts.
OrderField read_order(std::string_view sextets);

/// Throws if `order` is above the limit.
Vertex checked_order(std::uint64_t order, Vertex max_order);

/// Whether `text` has the bytes and the length of a graph6 record, whatever its order.
bool is_graph6(std::string_view text);

/// Checks `record` and views it in place. triangle_slack bytes after it must be readable.
GraphView view_graph6(std::string_view record, Vertex max_order);

struct Sparse6Summary {
  Vertex order = 0;
  std::size_t dropped_edges = 0;  ///< loops and repeats
};

/// Replaces `edges` by those of `record`, which starts with a colon.
Sparse6Summary decode_sparse6(std::string_view record, Vertex max_order, std::vector<Edge>& edges);

/// Appends the edges that an incremental record, which starts with a semicolon, turns on or off.
/// Returns the number of loops and repeats that it ignored.
std::size_t append_toggles(std::string_view record, Vertex order, std::vector<Edge>& toggles);

/// Replaces `toggles` by the simplified edges that they make of the simplified `edges`.
void apply_toggles(std::span<const Edge> edges, std::vector<Edge>& toggles);

void append_graph6(const GraphView& graph, std::string& text);
void append_sparse6(const GraphView& graph, std::string& text);

}  // namespace dompat
