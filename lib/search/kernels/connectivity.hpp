// The rules for the families whose members are connected, which no shape table lists.
#pragma once

#include "search/kernels/node.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <std::size_t W>
class Connectivity {
 public:
  void start(const MatrixJob& job) {
    matrix_ = job.links;
    keeps_acyclic_ = job.plan->keeps_acyclic;
    for (VertexSet<W>* set : {&reach_, &narrowest_}) set->reset(matrix_->width());
    for (unsigned depth = 1; job.start != nullptr && depth < job.start->depth; ++depth) {
      note_last({job.start->match.vertices.data(), depth});
    }
  }

  /// Connection rule: each component of the chosen vertices must gain a neighbour, and the last
  /// vertex must be one for all of them. In a tree, no vertex has two neighbours in one component.
  /// Returns the neighbours of the component that has the fewest among the candidates.
  const Word* apply(std::span<const Vertex> chosen, Node<W>& node) {
    note_last(chosen);
    VertexSet<W>& candidates = node.cells.front();
    int fewest = std::numeric_limits<int>::max();
    for (Mask left = chosen_graph_.vertices(); left != 0;) {
      const Mask component = component_of(chosen_graph_, lowest_bit(left));
      left &= ~component;
      find_reach(chosen, component, candidates);
      if (node.remaining == 1) candidates.keep(reach_);
      if (const int count = candidates.count_in(reach_); count < fewest) {
        fewest = count;
        narrowest_.copy(reach_);
      }
    }
    return narrowest_;
  }

 private:
  void note_last(std::span<const Vertex> chosen) {
    const auto last = static_cast<unsigned>(chosen.size() - 1);
    Mask neighbours = 0;
    for (unsigned i = 0; i < last; ++i)
      neighbours |= static_cast<Mask>(matrix_->has(chosen[last], chosen[i])) << i;
    set_last_vertex(chosen_graph_, last, neighbours);
  }

  void find_reach(std::span<const Vertex> chosen, Mask component, VertexSet<W>& candidates) {
    reach_.clear();
    for (; component != 0; component &= component - 1) {
      const Word* row = matrix_->row(chosen[lowest_bit(component)]);
      if (keeps_acyclic_) {
        candidates.assign([&](auto at) { return at(candidates) & ~(at(reach_) & at(row)); });
      }
      reach_.add(row);
    }
  }

  const BitMatrix* matrix_ = nullptr;
  bool keeps_acyclic_ = false;
  SmallGraph chosen_graph_;
  VertexSet<W> reach_;
  VertexSet<W> narrowest_;
};

}  // namespace dompat::search::DOMPAT_LEVEL
