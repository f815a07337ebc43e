#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "dompat/answer.hpp"
#include "dompat/error.hpp"
#include "graph/view.hpp"
#include "pattern/target.hpp"
#include "solver/deadline.hpp"

namespace dompat {

/// One question that can be put to any graph.
struct Goal {
  Target target;
  bool dominating = true;  ///< false for a plain subgraph search
  bool induced = true;     ///< false lets G[S] have more edges than the target
};

/// Entry i is the image of pattern vertex i. For a family the vertices ascend.
using Witness = std::vector<Vertex>;

/// Receives one copy, and returns whether to go on.
using CopyVisitor = std::function<bool(std::span<const Vertex>)>;

/// Answers a fixed list of goals for one graph after another. It keeps its scratch memory between
/// graphs, so each thread needs its own. Answers and witnesses depend on graph and goal alone.
class Solver {
 public:
  virtual ~Solver() = default;

  /// The memory behind `graph` must last until the next load.
  virtual void load(const GraphView& graph) = 0;

  /// `goal` is an index into the solver's goals. `witness` is filled on yes, unless it is null.
  virtual Answer find(std::size_t goal, const Deadline& deadline, Witness* witness) = 0;

  /// The number of matching vertex sets, or nothing if time ran out.
  virtual std::optional<std::uint64_t> count_copies(std::size_t /*goal*/,
                                                    const Deadline& /*deadline*/) {
    throw UsageError("this solver cannot count copies");
  }

  /// Visits each matching vertex set once. Undecided if time ran out, whatever was visited.
  virtual Answer list_copies(std::size_t /*goal*/, const Deadline& /*deadline*/,
                             const CopyVisitor& /*visit*/) {
    throw UsageError("this solver cannot list copies");
  }
};

}  // namespace dompat
