// From a solver's answers for single targets to the answer for a whole pattern.
#pragma once

#include <cstddef>
#include <vector>

#include "solver/solver.hpp"

namespace dompat {

/// A pattern whose targets are a solver's goals, in order, from `first_goal` on.
struct Question {
  const TargetList* pattern = nullptr;
  std::size_t first_goal = 0;
  bool dominating = true;
  bool induced = true;
};

/// Appends a goal for each target. `pattern` must outlive the question.
Question add_goals(const TargetList& pattern, bool dominating, bool induced,
                   std::vector<Goal>& goals);

/// Which matching target the caller can use.
enum class Wanted : unsigned char {
  first,  ///< the first, so in a range the minimum: an undecided target ends the search
  any,    ///< only the answer counts: a later match settles it
};

struct Decision {
  Answer answer = Answer::no;
  bool past_size_limit = false;  ///< undecided for want of larger targets, not of time
  unsigned target = 0;           ///< on yes, an index into the pattern's targets
};

/// For an open range none of whose targets matches in `host`: false if a cheap argument shows that
/// no larger member does either. Takes linear time.
bool may_match_past_size_limit(const GraphView& host, const Question& question);

/// `host` is the graph that `solver` has loaded. `witness` is filled on yes, unless it is null.
inline Decision decide(Solver& solver, const GraphView& host, const Question& question,
                       Wanted wanted, const Deadline& deadline, Witness* witness) {
  const TargetList& pattern = *question.pattern;
  Answer so_far = Answer::no;
  unsigned next = 0;
  for (const Target& target : pattern.targets) {
    const unsigned index = next++;
    if (target.order() > host.order()) {
      if (pattern.has_sizes) break;
      continue;
    }
    const Answer answer = solver.find(question.first_goal + index, deadline, witness);
    if (answer == Answer::yes) return {.answer = answer, .target = index};
    if (answer == Answer::no) continue;
    so_far = Answer::undecided;
    if (wanted == Wanted::first) break;
  }
  if (so_far == Answer::no && pattern.next_order != 0 && pattern.next_order <= host.order() &&
      may_match_past_size_limit(host, question)) {
    return {.answer = Answer::undecided, .past_size_limit = true};
  }
  return {.answer = so_far};
}

}  // namespace dompat
