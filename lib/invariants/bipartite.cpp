#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {

bool is_bipartite(Subject& graph) {
  Scratch<Vertex> side = graph.for_each_vertex(no_vertex);
  Scratch<Vertex> stack = graph.for_each_vertex(no_vertex);
  return graph.with_neighbours([&](const auto& neighbours) {
    for (Vertex root = 0; root < graph.order(); ++root) {
      if (side[root] != no_vertex) continue;
      side[root] = 0;
      stack[0] = root;
      for (Vertex height = 1; height > 0;) {
        const Vertex v = stack[--height];
        for (const Vertex w : neighbours.of(v)) {
          if (side[w] == side[v]) return false;
          if (side[w] == no_vertex) stack[height++] = w;
          side[w] = 1 - side[v];
        }
      }
    }
    return true;
  });
}

void bipartite(Subject& graph, Inquiry& inquiry) {
  inquiry.exactly(is_bipartite(graph) ? 1 : 0);
}

}  // namespace dompat::invariants
