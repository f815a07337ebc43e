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

Answer Solver::count_members(const GraphView& host, const Question& question,
                             const CopyRequest& request, const Deadline& deadline,
                             std::vector<MemberCount>& counts) {
  const TargetList& pattern = *question.pattern;
  const Vertex max_order = std::min(host.order(), question.max_order);
  if (request.minimal || (pattern.large.count > 0 && pattern.next_order <= max_order)) {
    throw UsageError("this solver cannot count such copies");
  }
  const auto copies_of = [&](std::size_t goal) -> std::optional<std::uint64_t> {
    if (request.needs_counts(deadline)) return count_copies(goal, deadline);
    const Answer answer = find(goal, deadline, nullptr);
    if (answer == Answer::undecided) return std::nullopt;
    return answer == Answer::yes ? 1 : 0;
  };
  counts.clear();
  for (unsigned index = 0; index < pattern.targets.size(); ++index) {
    const Vertex order = pattern.targets[index].order();
    if (pattern.has_sizes && (order > max_order || (request.smallest_only && !counts.empty()))) {
      break;
    }
    if (order > max_order || order < question.min_order) continue;
    const std::optional<std::uint64_t> copies = copies_of(question.first_goal + index);
    if (!copies) return Answer::undecided;
    if (*copies > 0) counts.push_back({index, *copies});
  }
  return counts.empty() ? Answer::no : Answer::yes;
}

Answer Solver::list_member(const GraphView& /*host*/, const Question& question, unsigned member,
                           bool minimal, const Deadline& deadline, const CopyVisitor& visit) {
  if (minimal || Member{question.pattern, member}.is_large()) {
    throw UsageError("this solver cannot list such copies");
  }
  return list_copies(question.first_goal + member, deadline, visit);
}

}  // namespace dompat
