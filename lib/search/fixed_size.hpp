// Sends a goal of up to 64 vertices down the path that suits the graph, and turns matches into
// witnesses.
#pragma once

#include <memory>
#include <span>

#include "search/basis/tuning.hpp"
#include "search/lists/sparse_search.hpp"
#include "search/matrix/dense_search.hpp"
#include "search/subsets/subset_search.hpp"
#include "search/words/word_search.hpp"
#include "solver/solver.hpp"

namespace dompat {
namespace search {

/// Answers every kind of goal, and shares a long search with the idle threads of the TBB arena
/// that it is called in, if any.
class FixedSizeSearch final : public Solver {
 public:
  /// `goals` must outlive it.
  FixedSizeSearch(std::span<const Goal> goals, const Tuning& tuning);

  void load(const GraphView& graph) override;
  Answer find(std::size_t index, const Deadline& deadline, Witness* witness) override;
  std::optional<std::uint64_t> count_copies(std::size_t index, const Deadline& deadline) override;
  Answer list_copies(std::size_t index, const Deadline& deadline,
                     const CopyVisitor& visit) override;

  /// The word search alone, for about as long as another search would need. If a witness is wanted,
  /// a yes depends on graph and goal alone.
  Answer glance(std::size_t index, Witness* witness);

  /// Takes its work from `budget`, and is undecided when none is left. If a witness is wanted, the
  /// outcome and the work depend on graph, goal and budget alone.
  Answer find_within(std::size_t index, std::uint64_t& budget, const Deadline& deadline,
                     Witness* witness);

  /// Likewise, but each thread that joins may spend a budget of its own.
  std::optional<std::uint64_t> count_within(std::size_t index, std::uint64_t& budget,
                                            const Deadline& deadline);
  /// Likewise. The copies and the work depend on graph, goal and budget alone.
  Answer list_within(std::size_t index, std::uint64_t& budget, const Deadline& deadline,
                     const CopyVisitor& visit);

  /// Of all searches so far, on this thread.
  std::uint64_t work() const { return work_ + words_.work() + dense_.work(); }

 private:
  std::uint64_t word_patience() const;
  bool is_hopeless(const PreparedGoal& goal) const;
  /// These two prepare the graph for their path when it is first taken.
  SubsetSearch& subsets();
  bool passes_degree_bound(const PreparedGoal& goal);

  const Plan& plan_for_copies(PreparedGoal& goal);

  /// Kept apart, so that its stack frame does not slow the stream of tiny graphs.
  [[gnu::noinline]] Answer find_first(PreparedGoal& goal, const Deadline& deadline,
                                      std::uint64_t* budget, Witness* witness);
  Answer find_by_search(PreparedGoal& goal, const Deadline& deadline, std::uint64_t* budget,
                        Witness* witness);

  /// Calls `visit` for each match until it returns true. Returns false if time or work ran out.
  bool visit_matches(PreparedGoal& goal, const Plan& plan, const Deadline& deadline,
                     const MatchVisitor& visit, std::uint64_t* budget);

  SmallGraph graph_of(const Plan& plan, const Match& match) const;
  void make_witness(PreparedGoal& goal, const Plan& plan, const Match& match, Witness& witness);

  const Tuning tuning_;
  std::vector<PreparedGoal> goals_;
  GraphView graph_;
  bool is_tiny_ = false;
  bool fits_words_ = false;
  bool is_prepared_ = false;  ///< in subsets_ if it is tiny, or else in host_
  SubsetSearch subsets_{tuning_};
  WordSearch words_;
  Host host_{tuning_};
  DenseSearch dense_{host_, tuning_};
  SparseSearch sparse_{host_, tuning_};
  Witness copy_;
  std::uint64_t work_ = 0;
};

}  // namespace search

std::unique_ptr<Solver> make_fixed_size_search(std::span<const Goal> goals,
                                               const Tuning& tuning = {});

}  // namespace dompat
