#pragma once

#include "search/kernels/vertex_set.hpp"

namespace dompat::DOMPAT_LEVEL {

/// A partial match. There is one node for each depth, used over and over.
template <std::size_t W>
struct Node {
  const Shape* shape = nullptr;
  unsigned remaining = 0;           ///< vertices still to choose
  std::vector<VertexSet<W>> cells;  ///< may be longer than the shape needs
  VertexSet<W> undominated;
  std::vector<std::uint64_t> branches;  ///< see rank_branch
  std::unique_ptr<Step> spare_step;

  unsigned cell_count() const { return static_cast<unsigned>(shape->cells.size()); }

  void set_shape(const Shape& next) {
    shape = &next;
    if (cells.size() < cell_count()) cells.resize(cell_count(), undominated);
  }
};

/// A branch as one number, so that sorting puts high coverage first, and then high degree.
inline std::uint64_t rank_branch(int coverage, Vertex vertex, unsigned cell) {
  return ~(static_cast<std::uint64_t>(coverage) << 40U | std::uint64_t{vertex} << 16U | cell);
}

inline Branch branch_of(std::uint64_t rank) {
  return {static_cast<Vertex>(~rank >> 16U & 0xffffffU), static_cast<unsigned>(~rank & 0xffffU)};
}

}  // namespace dompat::DOMPAT_LEVEL
