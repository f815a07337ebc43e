#include "formats/geng/known_matches.hpp"

namespace dompat::geng {

/// The fewer edges it keeps, the more graphs have it.
KnownMatch::KnownMatch(const NodeGraph& graph, const Question& question, unsigned member,
                       std::span<const Vertex> witness)
    : dominating_(question.dominating) {
  for (const Vertex v : witness) set_ |= graph.only(v);
  const Target& target = question.pattern->targets[member];
  const Kind kind = kind_in_host(target.kind, question.induced);
  if (kind == Kind::any) return;
  if (kind == Kind::connected || kind == Kind::total) {
    keep_spanning_forest(graph);
    return;
  }
  induced_ = question.induced && kind != Kind::paired;
  for (unsigned i = 0; i < witness.size(); ++i) {
    const unsigned own = lowest_bit(graph.only(witness[i]));
    if (kind != Kind::graph) edges_[own] = graph.rows[own] & set_;
    for (Mask others = target.graph.rows[i]; others != 0; others &= others - 1) {
      edges_[own] |= graph.only(witness[lowest_bit(others)]);
    }
  }
}

/// It has the same components. It takes the oldest vertices first, and so needs few edges
/// at the newest ones, which change most often.
void KnownMatch::keep_spanning_forest(const NodeGraph& graph) {
  const auto oldest = [](Vertices set) { return lowest_bit(std::bit_floor(set)); };
  Vertices reached = 0;
  Vertices border = 0;
  while (reached != set_) {
    const unsigned v = oldest(border != 0 ? border : set_ & ~reached);
    if (border != 0) {
      const unsigned u = oldest(graph.rows[v] & reached);
      edges_[u] |= Vertices{1} << v;
      edges_[v] |= Vertices{1} << u;
    }
    reached |= Vertices{1} << v;
    border = (border | graph.rows[v]) & set_ & ~reached;
  }
}

}  // namespace dompat::geng
