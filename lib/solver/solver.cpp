#include "solver/solver.hpp"

#include <algorithm>

#include "solver/size_limit.hpp"

namespace dompat {

Decision Solver::decide(const GraphView& host, const Question& question, const Deadline& deadline,
                        Witness* witness) {
  const TargetList& pattern = *question.pattern;
  const Vertex max_order = std::min(host.order(), question.max_order);
  Decision so_far;
  unsigned next = 0;
  for (const Target& target : pattern.targets) {
    const unsigned index = next++;
    if (target.order() > max_order && pattern.has_sizes) break;
    if (target.order() > max_order || target.order() < question.min_order) continue;
    const Answer answer = find(question.first_goal + index, deadline, witness);
    if (answer == Answer::yes) return {.answer = answer, .target = index};
    if (answer == Answer::no || so_far.answer == Answer::undecided) continue;
    so_far = {.answer = answer, .at_least = pattern.has_sizes ? target.order() : 0};
    if (question.wanted == Wanted::first) break;
  }
  if (so_far.answer != Answer::no || pattern.large.count == 0 || pattern.next_order > max_order) {
    return so_far;
  }
  // That test relies on the last target's having no match.
  const bool asked_last =
      pattern.targets.empty() || pattern.targets.back().order() >= question.min_order;
  if (asked_last && !may_match_past_size_limit(host, question)) return so_far;
  return {.answer = Answer::undecided, .past_size_limit = true, .at_least = pattern.next_order};
}

}  // namespace dompat
