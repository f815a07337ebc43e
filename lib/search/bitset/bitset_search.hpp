// A depth-first branch and bound for each kind, on hosts whose vertex sets fit into registers.
//
// It allocates nothing and prepares one small table, so it is the first method that a question
// meets. Its open subproblems lie on a stack of its own. It can therefore stop and go on, and hand
// some of them to another thread.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "graph/view.hpp"
#include "pattern/kind.hpp"
#include "search/basis/tuning.hpp"

namespace dompat::search {

class BitsetSearch {
 public:
  /// A vertex counts its neighbours, itself included, in a signed byte.
  static constexpr Vertex max_order = 127;
  /// One search serves all orders up to the next multiple of this.
  static constexpr Vertex width_step = 32;

  struct Task {
    Kind kind = Kind::any;
    bool dominating = true;
    // The wanted sizes. For `any`, `total` and `paired` they must be all that the kind has.
    int least = 1;
    int step = 1;
    /// The host is vertex-transitive. So a match may as well hold vertex 0, and a path
    /// start there, which spares about as many copies of it as it has vertices.
    bool is_transitive = false;
  };

  /// What is plain before any search.
  struct Estimate {
    Vertex lower = 0;       ///< no match is smaller
    bool is_tight = false;  ///< and in such a host there mostly is one of that size
  };

  static constexpr bool takes(Vertex order, Kind kind, bool dominating) {
    return order > 0 && order <= max_order && kind != Kind::graph &&
           (dominating || kind >= Kind::path);
  }

  virtual ~BitsetSearch() = default;

  /// Leaves no open subproblem.
  virtual Estimate load(const GraphView& host, const Task& task) = 0;

  /// Makes the whole problem the one open subproblem.
  virtual void restart() = 0;

  /// Goes on to the next match of at most `limit` vertices, and returns its size. Returns 0 if no
  /// subproblem is left, or once `work` has reached `budget`. The limit is a wanted size, and does
  /// not rise before the next restart.
  virtual Vertex next_match(Vertex limit, std::uint64_t& work, std::uint64_t budget) = 0;

  /// The match just found: along its path or cycle, pair by pair, or else ascending.
  virtual void write_match(std::vector<Vertex>& match) const = 0;

  virtual std::size_t open_subproblems() const = 0;

  /// Moves the oldest of them, which is mostly the largest, to a search that has none and has
  /// loaded the same host and task.
  virtual void hand_over(BitsetSearch& idle) = 0;
};

/// For hosts of that order. Work and matches are the same at every CPU level.
std::unique_ptr<BitsetSearch> make_bitset_search(Vertex order, Kind kind, const Tuning& tuning);

}  // namespace dompat::search
