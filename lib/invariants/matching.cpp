#include "invariants/subject.hpp"
#include "invariants/table.hpp"
#include "methods/problem/augment.hpp"

namespace dompat::invariants {
namespace {

/// Whether a greedy matching leaves at most one vertex over, as it does in most small graphs.
bool pairs_up_greedily(const WordGraph& graph) {
  WordGraph::Set single = graph.vertices();
  for (Vertex spare = graph.order() % 2; !single.empty();) {
    const Vertex v = single.first();
    single.remove(v);
    const WordGraph::Set mates = graph.of(v) & single;
    if (!mates.empty()) {
      single.remove(mates.first());
    } else if (spare-- == 0) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::int64_t matching_number(Subject& graph, methods::Meter& meter) {
  if (graph.is_small() && pairs_up_greedily(graph.bits())) return graph.order() / 2;
  return methods::matching_number(graph.lists(), meter);
}

void matching(Subject& graph, Inquiry& inquiry) {
  inquiry.at_most(graph.order() / 2);
  if (inquiry.is_open()) inquiry.exactly(matching_number(graph, inquiry.meter));
}

}  // namespace dompat::invariants
