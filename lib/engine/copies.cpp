#include "engine/copies.hpp"

#include "count/minimality.hpp"
#include "engine/copy_search.hpp"

namespace dompat::engine {
namespace {

bool minimality_matters(const Question& question) {
  return count::can_lose_a_vertex(kind_in_host(question.pattern->kind, question.induced));
}

}  // namespace

Answer CopyFinder::count_members(const GraphView& host, const Question& question,
                                 const CopyRequest& request, const Deadline& deadline,
                                 std::vector<MemberCount>& counts) {
  const TargetList& pattern = *question.pattern;
  if (!pattern.has_sizes && pattern.large.count == 0) {
    return fixed_size_.count_members(host, question, request, deadline, counts);
  }
  counts.clear();
  const bool minimal = request.minimal && minimality_matters(question);
  CopySearch search(fixed_size_, host, question, minimal);
  methods::Meter meter(deadline);
  try {
    for (Question rest = question; !request.smallest_only || counts.empty();) {
      const Decision next = engine_.decide(host, rest, deadline, nullptr);
      if (next.answer == Answer::undecided) return next.answer;
      if (next.answer == Answer::no) break;
      const std::uint64_t copies =
          minimal || request.needs_counts(deadline) ? search.count(next.target, meter).value() : 1;
      if (copies > 0) counts.push_back({next.target, copies});
      rest.min_order = static_cast<Vertex>(Member{&pattern, next.target}.order()) + 1;
    }
  } catch (const methods::OutOfTime&) {
    return Answer::undecided;
  }
  return counts.empty() ? Answer::no : Answer::yes;
}

Answer CopyFinder::list_member(const GraphView& host, const Question& question, unsigned member,
                               bool minimal, const Deadline& deadline, const CopyVisitor& visit) {
  Answer answer = Answer::no;
  methods::Meter meter(deadline);
  try {
    CopySearch(fixed_size_, host, question, minimal && minimality_matters(question))
        .list(member, meter, [&](std::span<const Vertex> copy) {
          answer = Answer::yes;
          return visit(copy);
        });
  } catch (const methods::OutOfTime&) {
    return Answer::undecided;
  }
  return answer;
}

}  // namespace dompat::engine
