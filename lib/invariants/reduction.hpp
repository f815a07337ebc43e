// Several invariants of a graph are domination numbers of another, which the engine has many
// methods for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "dompat/graph.hpp"
#include "invariants/inquiry.hpp"
#include "pattern/kind.hpp"

namespace dompat::invariants {

/// The value is offset + sign * s, for the smallest dominating set of that kind in this graph.
struct Reduction {
  /// With the engine's copies of them, so many take about a gigabyte.
  static constexpr std::size_t max_edges = std::size_t{1} << 24U;

  Vertex order = 0;
  std::vector<Edge> edges = {};  ///< each once, with u < v
  Kind kind = Kind::any;         ///< or `independent`
  std::int64_t offset = 0;
  std::int64_t sign = 1;

  Vertex add_vertex() { return order++; }
};

class ReductionSolver {
 public:
  ReductionSolver();
  ~ReductionSolver();

  void narrow(const Reduction& reduction, Inquiry& inquiry);

 private:
  struct Engine;
  std::unique_ptr<Engine> engine_;  ///< made when it is first needed
};

}  // namespace dompat::invariants
