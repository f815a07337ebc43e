#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "dompat/error.hpp"
#include "graph/view.hpp"
#include "solver/count.hpp"
#include "solver/deadline.hpp"
#include "solver/question.hpp"
#include "solver/statistics.hpp"

namespace dompat {

/// Up to this many vertices, the fixed-size search has the first look at a single pattern.
inline constexpr Vertex max_plain_order = 11;

/// Whether Solver::has_match takes the pattern.
inline bool is_plain(const TargetList& pattern) {
  return pattern.targets.size() == 1 && pattern.large.count == 0 &&
         pattern.targets.front().order() <= max_plain_order;
}

/// Which copies are wanted.
struct CopyRequest {
  bool smallest_only = false;  ///< of a range, only the first member that has any
  bool minimal = false;        ///< of a dominating family, only the sets that can lose no vertex
  bool for_listing = false;    ///< what matters is which members have any, and not how many

  /// A line that has been written cannot be taken back. So under a time limit the copies of a list
  /// are walked through first, and only a graph whose walk ends in time is listed.
  bool needs_counts(const Deadline& deadline) const {
    return !for_listing || deadline.end != Deadline::Clock::time_point::max();
  }
};

struct MemberCount {
  unsigned member = 0;
  Count count;

  bool operator==(const MemberCount&) const = default;
};

/// Answers a fixed list of goals for one graph after another. It keeps its scratch memory between
/// graphs, so each thread needs its own. Answers and witnesses depend on graph and question alone.
class Solver {
 public:
  virtual ~Solver() = default;

  /// The memory behind `graph` must last until the next load.
  virtual void load(const GraphView& graph) = 0;

  /// `goal` is an index into the solver's goals. `witness` is filled on yes, unless it is null.
  virtual Answer find(std::size_t goal, const Deadline& deadline, Witness* witness) = 0;

  /// Like decide, for a plain pattern that fits into the host. It skips the logic of ranges, which
  /// on a tiny graph would cost a tenth of the time.
  virtual Answer has_match(const GraphView& /*host*/, const Question& question,
                           const Deadline& deadline) {
    return find(question.first_goal, deadline, nullptr);
  }

  /// Answers for a whole pattern. `host` is the graph that is loaded. Unless a solver knows better,
  /// this finds one target after another, and leaves the large members undecided. `witness` is also
  /// filled on undecided, if `at_most` is not 0.
  virtual Decision decide(const GraphView& host, const Question& question, const Deadline& deadline,
                          Witness* witness);

  /// What each method has done since the solver was made. Null if it has only one.
  virtual const Statistics* statistics() const { return nullptr; }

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

  /// Replaces `counts` by the members that have copies, in their order. `host` is the graph that is
  /// loaded. Unless a solver knows better, this takes one target after another, and refuses large
  /// members and `minimal`.
  virtual Answer count_members(const GraphView& host, const Question& question,
                               const CopyRequest& request, const Deadline& deadline,
                               std::vector<MemberCount>& counts);

  /// Like list_copies, for any member. The order depends on graph and question alone.
  virtual Answer list_member(const GraphView& host, const Question& question, unsigned member,
                             bool minimal, const Deadline& deadline, const CopyVisitor& visit);
};

}  // namespace dompat
