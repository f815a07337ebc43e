#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "search/prepared/prepared_goal.hpp"
#include "search/words/siblings.hpp"
#include "search/words/word_goal.hpp"

namespace dompat::search {

/// Answers small goals in a graph whose rows are single words, with next to no set-up and few
/// rules. It gives up where the search on a matrix, with all its rules, is likely to be faster.
class WordSearch {
 public:
  WordSearch(std::size_t goal_count, const Tuning& tuning)
      : tuning_(tuning), kernels_(kernels_for(tuning.cpu)), goals_(goal_count) {}

  /// `graph` has 2 to max_word_order vertices.
  void load(const GraphView& graph) {
    graph_.take_over(graph);
    is_unpacked_ = false;
    has_family_ = tuning_.siblings && graph.is_packed() && graph.order() <= Siblings::max_order;
    if (has_family_) siblings_.load(graph);
  }

  bool families_are_large() const { return has_family_ && siblings_.families_are_large(); }

  /// Returns undecided after `patience`, or if `budget`, which may be null, runs out. The goal is
  /// neither empty nor impossible.
  Answer find(const PreparedGoal& prepared, std::uint64_t patience, std::uint64_t* budget,
              Witness* witness) {
    patience_ = patience;
    WordGoal& goal = word_goal(prepared);
    if (!goal.patterns) return Answer::undecided;
    if (witness != nullptr || !has_family_ || !siblings_.has_elders())
      return find_afresh(prepared, goal, budget, witness);
    FamilyMemo& memo = goal.memo;
    if (memo.family == siblings_.family()) {
      const std::uint32_t row = siblings_.last_row();
      if (memo.rows.accepts_quickly(row)) return Answer::yes;
      ++memo.misses;
      if (memo.is_complete) return memo.rows.accepts_as_member(row) ? Answer::yes : Answer::no;
    }
    return find_in_family(goal, budget);
  }

  /// Returns nothing if it gives up.
  std::optional<std::uint64_t> count(const PreparedGoal& prepared);

  std::uint64_t work() const { return work_; }

 private:
  struct Found {
    Answer answer = Answer::no;
    std::uint64_t work = 0;
    const Route* route = nullptr;  ///< on yes, the one that run_.matches belongs to
  };

  WordGoal& word_goal(const PreparedGoal& prepared) {
    std::unique_ptr<WordGoal>& goal = goals_[prepared.index];
    if (!goal) [[unlikely]]
      goal = std::make_unique<WordGoal>(prepared.goal);
    return *goal;
  }

  Answer find_afresh(const PreparedGoal& prepared, WordGoal& goal, std::uint64_t* budget,
                     Witness* witness);
  Answer find_in_family(WordGoal& goal, std::uint64_t* budget);
  void start_memo(FamilyMemo& memo) const;
  void complete_memo(WordGoal& goal);
  bool accept_parents_matches(WordGoal& goal);
  bool accept_remainders(WordGoal& goal);

  Found search(WordGoal& goal, std::uint64_t* budget, bool may_dive);
  bool dive(WordGoal& goal, const Route& route);
  void unpack();
  void start_run(Vertex order, std::uint64_t work);
  WordRun::Stop follow(const Route& route, const WordVisitor* visitor);
  std::uint64_t work_done() const;
  std::uint64_t node_work() const { return std::uint64_t{2} << word_class(graph_.order()); }
  bool has_most_edges() const { return host_.degree_sum > pair_count(host_.order); }

  const Tuning& tuning_;
  const Kernels& kernels_;
  std::vector<std::unique_ptr<WordGoal>> goals_;
  GraphView graph_;
  bool is_unpacked_ = false;
  bool has_family_ = false;
  Siblings siblings_;
  std::uint64_t patience_ = 0;
  std::int64_t nodes_allowed_ = 0;
  std::uint64_t work_ = 0;
  WordRun run_;
  WordHost host_;
};

}  // namespace dompat::search
