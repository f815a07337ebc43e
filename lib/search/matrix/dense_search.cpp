#include "search/matrix/dense_search.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <mutex>
#include <utility>

namespace dompat::search {
namespace {

/// The first depth at which the budget was enough for several subtrees. These are small enough to
/// spread evenly, and large enough that walking the tree above them costs next to nothing.
unsigned split_depth(const Plan& plan, const Run& alone) {
  constexpr std::uint32_t several = 6;
  unsigned best = 1;
  for (unsigned depth = 2; depth + 2 <= plan.outline.order && alone.nodes_at_depth[best] < several;
       ++depth) {
    if (alone.nodes_at_depth[depth] > alone.nodes_at_depth[best]) best = depth;
  }
  return best;
}

}  // namespace

MatrixJob DenseSearch::job_for(const Plan& plan) {
  MatrixJob job(plan, tuning_, host_.matrix(plan.cover));
  job.first_candidate = host_.first_with_degree(plan.outline.min_degree);
  return job;
}

std::uint64_t DenseSearch::budget_for(const Plan& plan) const {
  // The last two levels are one step, so a smaller pattern has no subtrees to share.
  return plan.outline.order >= 3 ? tuning_.split_work : Tickets::unlimited;
}

void DenseSearch::share(const MatrixJob& job, const Run& alone,
                        const std::function<void(MatrixSearch&, Tickets&)>& work) {
  Tickets tickets{.depth = split_depth(*job.plan, alone)};
  // Outside an arena, the calls below would start TBB with a thread for every CPU.
  if (tbb::this_task_arena::current_thread_index() == tbb::task_arena::not_initialized) {
    return work(searches_.for_job(job), tickets);
  }
  std::atomic<bool> all_drawn = false;
  const auto take_part = [&](MatrixSearch& search) {
    work(search, tickets);
    all_drawn = true;
  };
  // While it waits, this thread must not start on another graph with the same engine.
  tbb::this_task_arena::isolate([&] {
    tbb::task_group helpers;
    for (int helper = 1; helper < tbb::this_task_arena::max_concurrency(); ++helper) {
      helpers.run([&] {
        if (!all_drawn) take_part(*kernels_.make_search(job.links->width()));
      });
    }
    take_part(searches_.for_job(job));
    helpers.wait();
  });
}

Answer DenseSearch::find(const Plan& plan, const Deadline& deadline, const Allowance& allowance,
                         const MatchVisitor* accepts, Match& match) {
  MatrixJob job = job_for(plan);
  if (!std::exchange(knows_symmetry_, true)) symmetry_.reset(host_.matrix(Cover::open));
  job.wants_one_match = true;
  job.symmetry = &symmetry_;
  const auto keep_in = [accepts](Match& kept) {
    return MatchVisitor([accepts, &kept](const Match& offered) {
      kept = offered;
      return accepts == nullptr || (*accepts)(offered);
    });
  };

  const MatchVisitor keep = keep_in(match);
  Run alone(deadline, &keep);
  std::uint64_t no_limit = Tickets::unlimited;
  std::uint64_t& budget = allowance.budget != nullptr ? *allowance.budget : no_limit;
  // Under a limit, what a shared search gets done would depend on the number of threads.
  const bool may_share = allowance.budget == nullptr || allowance.any_match;
  alone.budget = may_share ? std::min(budget, budget_for(plan)) : budget;
  searches_.for_job(job).search(job, alone);
  budget -= std::min(budget, alone.work);
  work_ += alone.work;
  if (alone.stop != Run::Stop::budget || budget == 0) return alone.answer();

  const std::vector<Branch> settled = searches_.for_job(job).settled;
  job.settled = settled;
  std::mutex mutex;
  Answer answer = Answer::no;
  std::uint64_t most_work = 0;
  share(job, alone, [&](MatrixSearch& search, Tickets& tickets) {
    Match found;
    const MatchVisitor keep_found = keep_in(found);
    Run run(deadline, &keep_found);
    run.tickets = &tickets;
    run.budget = budget;
    search.search(job, run);
    const std::scoped_lock lock(mutex);
    most_work = std::max(most_work, run.work);
    work_ += run.work;
    // The earliest subtree wins, as it would on one thread.
    if (run.stop == Run::Stop::visitor && run.ticket < tickets.end) {
      tickets.end = run.ticket + 1;
      match = found;
      answer = Answer::yes;
    } else if (run.stop == Run::Stop::deadline || run.stop == Run::Stop::budget) {
      if (answer == Answer::no) answer = Answer::undecided;
    }
  });
  budget -= std::min(budget, most_work);
  return answer;
}

std::optional<std::uint64_t> DenseSearch::count(const Plan& plan, const Deadline& deadline,
                                                std::uint64_t& budget) {
  MatrixJob job = job_for(plan);
  Run alone(deadline, nullptr);
  alone.budget = std::min(budget, budget_for(plan));
  searches_.for_job(job).search(job, alone);
  budget -= std::min(budget, alone.work);
  if (alone.stop == Run::Stop::none) return alone.count;
  if (alone.stop == Run::Stop::deadline || budget == 0) return std::nullopt;

  const std::vector<Branch> settled = searches_.for_job(job).settled;
  job.settled = settled;
  std::mutex mutex;
  std::uint64_t total = searches_.for_job(job).settled_count;
  std::uint64_t most_work = 0;
  bool complete = true;
  share(job, alone, [&](MatrixSearch& search, Tickets& tickets) {
    Run run(deadline, nullptr);
    run.tickets = &tickets;
    run.budget = budget;
    search.search(job, run);
    const std::scoped_lock lock(mutex);
    most_work = std::max(most_work, run.work);
    total += run.count;
    if (run.stop != Run::Stop::none) complete = false;
  });
  budget -= std::min(budget, most_work);
  return complete ? std::optional(total) : std::nullopt;
}

void DenseSearch::visit_all(const Plan& plan, Run& run) {
  const MatrixJob job = job_for(plan);
  searches_.for_job(job).search(job, run);
}

}  // namespace dompat::search
