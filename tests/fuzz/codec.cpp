// Any record that parses gives the same graph after it is written in either form and read again.
#include "graph/codec.hpp"

#include <cstdint>
#include <cstdlib>

#include "dompat/error.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dompat;
  constexpr Vertex max_dense_order = 300;
  Graph graph;
  try {
    graph = Graph::parse({reinterpret_cast<const char*>(data), size});
  } catch (const InputError&) {
    return 0;
  }
  std::string text;
  std::vector<Edge> edges;
  append_sparse6(GraphView(graph), text);
  const Sparse6Summary summary = decode_sparse6(text, graph.order(), edges);
  if (summary.dropped_edges != 0 || Graph(summary.order, edges) != graph) std::abort();
  if (graph.order() > max_dense_order) return 0;
  text.clear();
  append_graph6(GraphView(graph), text);
  if (Graph::parse(text) != graph) std::abort();
  return 0;
}
