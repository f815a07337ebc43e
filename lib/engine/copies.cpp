#include "engine/copies.hpp"

#include "count/counting.hpp"
#include "count/listing.hpp"
#include "engine/engine.hpp"

namespace dompat::engine {

CopyFinder::CopyFinder(Solver& engine, search::FixedSizeSearch& fixed_size,
                       const methods::Switches& switches, Statistics& statistics,
                       const Tuning& tuning)
    : engine_(engine),
      fixed_size_(fixed_size),
      switches_(switches),
      statistics_(statistics),
      sides_([&switches, tuning](std::span<const Goal> goals) {
        return make_engine(goals, switches, tuning);
      }) {}

bool CopyFinder::is_simple(const GraphView& host, const Question& question, bool minimal) const {
  const TargetList& pattern = *question.pattern;
  if (minimal) return false;
  return (switches_.first_look && host.order() <= switches_.max_plain_host) ||
         (pattern.kind == Kind::graph && !pattern.has_sizes && pattern.large.count == 0);
}

bool CopyFinder::fill_truth_table(const GraphView& host, const Question& question, bool minimal,
                                  bool for_many_sizes) {
  const Kind kind = kind_in_host(question.pattern->kind, question.induced);
  const Vertex max_order = for_many_sizes ? count::TruthTable::max_order
                           : minimal      ? count::tuning::max_order_for_minimal_truth
                                          : 0;
  if (!switches_.truth_tables || !count::TruthTable::knows(kind) || host.order() == 0 ||
      host.order() > max_order) {
    return false;
  }
  truth_table_.fill(host, kind, question.dominating);
  if (minimal) truth_table_.keep_minimal();
  statistics_[MethodId::counting].work += bit(host.order());
  return true;
}

bool CopyFinder::count_by_truth_table(const GraphView& host, const Question& question,
                                      const CopyRequest& request,
                                      std::vector<MemberCount>& counts) {
  const TargetList& pattern = *question.pattern;
  if (host.order() > count::TruthTable::max_order || pattern.kind == Kind::graph) return false;
  const unsigned first = members_below(pattern, question.min_order);
  const unsigned end = members_below(pattern, std::min(question.max_order, host.order()) + 1);
  const bool for_many_sizes = !request.smallest_only && end > first + 1 &&
                              2 * pattern.targets[end - 1].order() >= host.order();
  if (!fill_truth_table(host, question, request.minimal, for_many_sizes)) return false;
  const auto by_size = truth_table_.counts_by_size();
  counts.clear();
  for (unsigned member = first; member < end && (!request.smallest_only || counts.empty());
       ++member) {
    const std::uint32_t copies = by_size[pattern.targets[member].order()];
    if (copies > 0) counts.push_back({member, copies});
  }
  return true;
}

Answer CopyFinder::count_members(const GraphView& host, const Question& question,
                                 const CopyRequest& request, const Deadline& deadline,
                                 std::vector<MemberCount>& counts) {
  CopyRequest plain = request;
  plain.minimal = request.minimal && count::can_lose_a_vertex(question);
  if (count_by_truth_table(host, question, plain, counts)) {
    ++statistics_[MethodId::counting].settled;
    return counts.empty() ? Answer::no : Answer::yes;
  }
  if (is_simple(host, question, plain.minimal)) {
    const Answer answer = fixed_size_.count_members(host, question, plain, deadline, counts);
    statistics_[MethodId::fixed_size].settled += answer != Answer::undecided ? 1 : 0;
    return answer;
  }
  counts.clear();
  count::Task task({engine_, fixed_size_, switches_, sides_, statistics_}, host, question,
                   plain.minimal, deadline);
  try {
    count::count_members(task, request, counts);
  } catch (const methods::OutOfTime&) {
    return Answer::undecided;
  }
  ++statistics_[MethodId::counting].settled;
  return counts.empty() ? Answer::no : Answer::yes;
}

Answer CopyFinder::list_member(const GraphView& host, const Question& question, unsigned member,
                               bool minimal, const Deadline& deadline, const CopyVisitor& visit) {
  minimal = minimal && count::can_lose_a_vertex(question);
  if (is_simple(host, question, minimal) && !Member{question.pattern, member}.is_large()) {
    return fixed_size_.list_copies(question.first_goal + member, deadline, visit);
  }
  Answer answer = Answer::no;
  const CopyVisitor note = [&](std::span<const Vertex> copy) {
    answer = Answer::yes;
    return visit(copy);
  };
  const std::uint64_t size = Member{question.pattern, member}.order();
  if (size > host.order()) return answer;
  if (fill_truth_table(host, question, minimal, /*for_many_sizes=*/false)) {
    truth_table_.list(static_cast<Vertex>(size), note);
    return answer;
  }
  count::Task task({engine_, fixed_size_, switches_, sides_, statistics_}, host, question, minimal,
                   deadline);
  try {
    count::list_member(task, member, note);
  } catch (const methods::OutOfTime&) {
    return Answer::undecided;
  }
  return answer;
}

}  // namespace dompat::engine
