#pragma once

#include <algorithm>

#include "solver/question.hpp"

namespace dompat::engine {

/// The members of a pattern that a question leaves, and that fit into the host.
struct MemberSpan {
  MemberSpan(const Question& question, Vertex host_order)
      : pattern(*question.pattern),
        first(question.min_order == 0 ? 0 : members_below(pattern, question.min_order)),
        end(members_below(pattern, std::uint64_t{std::min(question.max_order, host_order)} + 1)) {}

  Vertex order(unsigned index) const {
    return static_cast<Vertex>(Member{&pattern, index}.order());
  }

  const TargetList& pattern;
  unsigned first;
  unsigned end;
};

}  // namespace dompat::engine
