// The member search counts one member after another, at a cost that grows with their copies. The
// dominator search and the tables count all sizes at once, at a cost that grows with the minimal
// sets and with the host's width. They take turns until one is done, unless the host falls apart.
#include "count/counting.hpp"

#include <algorithm>

#include "count/copy_search.hpp"
#include "count/dominator_search.hpp"
#include "count/listing.hpp"
#include "count/product.hpp"
#include "count/tables.hpp"

namespace dompat::count {
namespace {

/// The first member before `end` that has a match. The engine tells that far sooner than a count
/// comes to zero.
unsigned first_with_match(const Task& task, unsigned from, unsigned end) {
  if (from >= end) return end;
  Question rest = task.question.asking_for(Wanted::first, task.order(end - 1));
  rest.min_order = task.order(from);
  const Decision next = task.means.engine.decide(task.host, rest, task.deadline, nullptr);
  if (next.answer == Answer::undecided) throw methods::OutOfTime();
  return next.answer == Answer::yes ? next.target : end;
}

/// The same after `member`, which has one.
unsigned next_with_match(const Task& task, unsigned member, unsigned end) {
  return task.is_closed_upwards() ? member + 1 : first_with_match(task, member + 1, end);
}

/// Counts the members from `first` up to `end`.
class Counting {
 public:
  Counting(Task& task, unsigned first, unsigned end, std::vector<MemberCount>& counts)
      : task_(task),
        next_(first),
        end_(end),
        least_(task.order(first)),
        most_(task.order(end - 1)),
        counts_(counts) {}

  /// Returns whether it met every copy.
  bool run() {
    std::uint64_t turn = task_.first_turn(most_);
    if (search(turn)) return has_met_all_;
    if (const std::optional<Product> product = Product::of(task_, most_)) {
      take_the_rest(product->count());
      return false;
    }
    Tables tables(task_.instance(), task_.means.switches,
                  {.least = least_, .most = most_, .minimal = task_.minimal});
    while (!task_.metered(tables.share_of(turn),
                          [&](auto& meter) { return tables.take_turn(meter); })) {
      turn = task_.next_turn(turn, tables.has_given_up(), /*for_list=*/false);
      if (search(turn)) return has_met_all_;
    }
    take_the_rest(tables.matches());
    return false;
  }

 private:
  /// Returns whether every member is counted.
  bool search(std::uint64_t turn) {
    const auto by_members = [&](std::uint64_t work) {
      return task_.uses_member_search() &&
             task_.metered(work, [&](auto& meter) { return search_members(meter); });
    };
    const auto by_dominators = [&](std::uint64_t work) {
      return task_.metered(work, [&](auto& meter) { return search_dominators(meter); });
    };
    if (!task_.uses_dominator_search(/*for_list=*/false)) return by_members(turn);
    const std::uint64_t short_turn = turn / tuning::underdog_part + 1;
    return end_ - next_ > tuning::max_members_searched
               ? by_dominators(turn) || by_members(short_turn)
               : by_members(turn) || by_dominators(short_turn);
  }

  bool search_members(methods::Meter& meter) {
    for (; next_ < end_; next_ = next_with_match(task_, next_, end_)) {
      const std::optional<std::uint64_t> copies = count_by_search(task_, next_, meter);
      if (!copies) return false;
      if (*copies > 0) counts_.push_back({next_, *copies});
    }
    return true;
  }

  bool search_dominators(methods::Meter& meter) {
    if (!dominator_search_) {
      dominator_search_.emplace(task_.instance().graph, task_.kind, task_.minimal, least_, most_);
    }
    const std::optional<Polynomial> matches = dominator_search_->count(meter);
    if (!matches) return false;
    take_the_rest(*matches);
    has_met_all_ = false;
    return true;
  }

  void take_the_rest(const Polynomial& matches) {
    for (; next_ < end_; ++next_) {
      const Vertex size = task_.order(next_);
      if (matches.has(size)) counts_.push_back({next_, matches.at(size)});
    }
  }

  Task& task_;
  unsigned next_;
  unsigned end_;
  Vertex least_;
  Vertex most_;
  std::vector<MemberCount>& counts_;
  std::optional<DominatorSearch> dominator_search_;
  bool has_met_all_ = true;
};

}  // namespace

void count_members(Task& task, const CopyRequest& request, std::vector<MemberCount>& counts) {
  const Question& question = task.question;
  const std::uint64_t room = std::min(question.max_order, task.host.order());
  const unsigned end = members_below(*question.pattern, room + 1);
  const bool needs_counts = task.minimal || request.needs_counts(task.deadline);
  bool has_met_all = true;
  unsigned member = members_below(*question.pattern, question.min_order);
  if (!needs_counts || !is_plain(*question.pattern)) member = first_with_match(task, member, end);
  for (; member < end; member = next_with_match(task, member, end)) {
    if (needs_counts) {
      has_met_all = Counting(task, member, request.smallest_only ? member + 1 : end, counts).run();
    } else {
      counts.push_back({member, 1});
    }
    if (request.smallest_only ? !counts.empty() : needs_counts) break;
  }
  if (has_met_all || !request.for_listing || !request.needs_counts(task.deadline)) return;
  // A count that comes in time does not show that the list would.
  for (const MemberCount& entry : counts) {
    list_member(task, entry.member, [](std::span<const Vertex> /*copy*/) { return true; });
  }
}

}  // namespace dompat::count
