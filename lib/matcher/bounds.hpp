#pragma once

#include <algorithm>

#include "solver/question.hpp"

namespace dompat {

/// The vertices of the first member that the decision leaves possible; 0 on no.
inline Vertex least_order(const Question& question, const Decision& decision) {
  if (decision.answer == Answer::no) return 0;
  const TargetList& pattern = *question.pattern;
  unsigned member = decision.target;
  if (decision.answer == Answer::undecided) {
    member = std::min(members_below(pattern, decision.at_least), pattern.member_count() - 1);
  } else if (question.wanted == Wanted::any && pattern.has_sizes) {
    member = 0;
  }
  return static_cast<Vertex>(Member{&pattern, member}.order());
}

/// Whether `witness`, which was empty before the question, holds a match.
inline bool has_match(const Question& question, const Decision& decision, const Witness& witness) {
  if (decision.answer != Answer::undecided) return decision.answer == Answer::yes;
  return decision.at_most != 0 && question.pattern->has_sizes && !witness.empty();
}

}  // namespace dompat
