#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::invariants {

void leaves(Subject& graph, Inquiry& inquiry) {
  inquiry.exactly(graph.with_neighbours([](const auto& neighbours) {
    Vertex count = 0;
    for (Vertex v = 0; v < neighbours.order(); ++v) count += neighbours.degree(v) == 1 ? 1 : 0;
    return count;
  }));
}

}  // namespace dompat::invariants
