#include "count/copy_search.hpp"

#include "methods/backtrack/copies.hpp"

namespace dompat::count {
namespace {

bool list_by_backtracking(Task& task, const Member& member, methods::Meter& meter,
                          const CopyVisitor& visit) {
  const Question& question = task.question;
  const Adjacency& host = task.instance().graph;
  bool goes_on = true;
  const methods::SetVisitor note = [&](std::span<const Vertex> copy) {
    return goes_on = visit(copy);
  };
  if (member.is_family()) {
    const Vertex size = task.order(member.index);
    return methods::visit_family(task.kind, size, host, question.dominating, meter, note) ||
           !goes_on;
  }
  const Graph pattern = build(member.term());
  return methods::visit_copies(Adjacency(GraphView(pattern)), host,
                               {question.dominating, question.induced}, meter, note) ||
         !goes_on;
}

bool list_minimal_or_not(Task& task, unsigned member, methods::Meter& meter,
                         const CopyVisitor& visit) {
  if (const Member large{task.question.pattern, member}; large.is_large()) {
    return list_by_backtracking(task, large, meter, visit);
  }
  std::uint64_t left = meter.left();
  const Answer answer = task.means.fixed_size.list_within(task.question.first_goal + member, left,
                                                          task.deadline, visit);
  if (answer == Answer::undecided) meter.check_time();
  meter.spend(meter.left() - left);
  return answer != Answer::undecided;
}

}  // namespace

std::optional<std::uint64_t> count_by_search(Task& task, unsigned member, methods::Meter& meter) {
  if (task.minimal || Member{task.question.pattern, member}.is_large()) {
    std::uint64_t copies = 0;
    const auto add_one = [&](std::span<const Vertex> /*copy*/) { return ++copies > 0; };
    return list_by_search(task, member, meter, add_one) ? std::optional(copies) : std::nullopt;
  }
  std::uint64_t left = meter.left();
  const std::optional<std::uint64_t> copies =
      task.means.fixed_size.count_within(task.question.first_goal + member, left, task.deadline);
  if (!copies) meter.check_time();
  meter.spend(meter.left() - left);
  return copies;
}

bool list_by_search(Task& task, unsigned member, methods::Meter& meter, const CopyVisitor& visit) {
  if (!task.minimal) return list_minimal_or_not(task, member, meter, visit);
  MinimalityTest test(task.instance().graph, task.kind);
  return list_minimal_or_not(task, member, meter, [&](std::span<const Vertex> copy) {
    return !test.is_minimal(copy) || visit(copy);
  });
}

}  // namespace dompat::count
