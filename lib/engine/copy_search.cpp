#include "engine/copy_search.hpp"

#include "count/minimality.hpp"
#include "methods/backtrack/copies.hpp"

namespace dompat::engine {

const Adjacency& CopySearch::graph() {
  if (!graph_) graph_.emplace(host_);
  return *graph_;
}

std::optional<std::uint64_t> CopySearch::count(unsigned member, methods::Meter& meter) {
  if (minimal_ || Member{question_.pattern, member}.is_large()) {
    std::uint64_t copies = 0;
    const bool is_whole = list(member, meter, [&](auto /*copy*/) { return ++copies > 0; });
    return is_whole ? std::optional(copies) : std::nullopt;
  }
  std::uint64_t left = meter.left();
  const auto copies =
      fixed_size_.count_within(question_.first_goal + member, left, meter.deadline());
  if (!copies) meter.check_time();
  meter.spend(meter.left() - left);
  return copies;
}

bool CopySearch::list(unsigned member, methods::Meter& meter, const CopyVisitor& visit) {
  if (!minimal_) return list_all(member, meter, visit);
  count::MinimalityTest test(graph(), kind_in_host(question_.pattern->kind, question_.induced));
  return list_all(member, meter, [&](std::span<const Vertex> copy) {
    return !test.is_minimal(copy) || visit(copy);
  });
}

bool CopySearch::list_all(unsigned member, methods::Meter& meter, const CopyVisitor& visit) {
  if (const Member large{question_.pattern, member}; large.is_large()) {
    return backtrack(large, meter, visit);
  }
  std::uint64_t left = meter.left();
  const Answer answer =
      fixed_size_.list_within(question_.first_goal + member, left, meter.deadline(), visit);
  if (answer == Answer::undecided) meter.check_time();
  meter.spend(meter.left() - left);
  return answer != Answer::undecided;
}

bool CopySearch::backtrack(const Member& member, methods::Meter& meter, const CopyVisitor& visit) {
  if (member.order() > host_.order()) return true;
  bool goes_on = true;
  const methods::SetVisitor note = [&](std::span<const Vertex> copy) {
    return goes_on = visit(copy);
  };
  if (member.is_family()) {
    return methods::visit_family(kind_in_host(question_.pattern->kind, question_.induced),
                                 static_cast<Vertex>(member.order()), graph(), question_.dominating,
                                 meter, note) ||
           !goes_on;
  }
  const Graph pattern = build(member.term());
  return methods::visit_copies(Adjacency(GraphView(pattern)), graph(),
                               {question_.dominating, question_.induced}, meter, note) ||
         !goes_on;
}

}  // namespace dompat::engine
