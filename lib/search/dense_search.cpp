#include "search/dense_search.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <mutex>
#include <utility>

namespace dompat {

MatrixJob DenseSearch::job_for(const Plan& plan) {
  return {.plan = &plan,
          .tuning = &tuning_,
          .matrix = &host_.matrix(plan.cover),
          .first_candidate = host_.first_with_degree(plan.outline.min_degree)};
}

MatrixSearch& DenseSearch::own_search(const MatrixJob& job) {
  std::unique_ptr<MatrixSearch>& search =
      searches_[std::min(job.matrix->width(), max_fixed_width + 1)];
  if (!search) search = kernels_.make_search(job.matrix->width());
  return *search;
}

std::uint64_t DenseSearch::budget_for(const Plan& plan) const {
  // The last two levels are one step, so a smaller pattern has no subtrees to share.
  return plan.outline.order >= 3 ? tuning_.split_work : Tickets::unlimited;
}

void DenseSearch::share(const MatrixJob& job,
                        const std::function<void(MatrixSearch&, Tickets&)>& work) {
  // Deep enough for many subtrees, yet so shallow that walking the top costs next to nothing.
  Tickets tickets{.depth = job.plan->outline.order * 2 / 5};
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
        if (!all_drawn) take_part(*kernels_.make_search(job.matrix->width()));
      });
    }
    take_part(own_search(job));
    helpers.wait();
  });
}

Answer DenseSearch::find(const Plan& plan, const Deadline& deadline, const MatchVisitor* accepts,
                         Match& match) {
  MatrixJob job = job_for(plan);
  if (!std::exchange(knows_symmetry_, true)) symmetry_.reset(host_.matrix(Cover::open));
  job.symmetry = &symmetry_;
  const auto keep_in = [accepts](Match& kept) {
    return MatchVisitor([accepts, &kept](const Match& offered) {
      kept = offered;
      return accepts == nullptr || (*accepts)(offered);
    });
  };

  const MatchVisitor keep = keep_in(match);
  Run alone(deadline, &keep);
  alone.budget = budget_for(plan);
  own_search(job).search(job, alone);
  if (alone.stop != Run::Stop::budget) return alone.answer();

  const std::vector<Branch> settled = own_search(job).settled;
  job.settled = settled;
  std::mutex mutex;
  Answer answer = Answer::no;
  share(job, [&](MatrixSearch& search, Tickets& tickets) {
    Match found;
    const MatchVisitor keep_found = keep_in(found);
    Run run(deadline, &keep_found);
    run.tickets = &tickets;
    search.search(job, run);
    const std::scoped_lock lock(mutex);
    // The earliest subtree wins, as it would on one thread.
    if (run.stop == Run::Stop::visitor && run.ticket < tickets.end) {
      tickets.end = run.ticket + 1;
      match = found;
      answer = Answer::yes;
    } else if (run.stop == Run::Stop::deadline && answer == Answer::no) {
      answer = Answer::undecided;
    }
  });
  return answer;
}

std::optional<std::uint64_t> DenseSearch::count(const Plan& plan, const Deadline& deadline) {
  MatrixJob job = job_for(plan);
  Run alone(deadline, nullptr);
  alone.budget = budget_for(plan);
  own_search(job).search(job, alone);
  if (alone.stop == Run::Stop::none) return alone.count;
  if (alone.stop == Run::Stop::deadline) return std::nullopt;

  const std::vector<Branch> settled = own_search(job).settled;
  job.settled = settled;
  std::atomic<std::uint64_t> total = own_search(job).settled_count;
  std::atomic<bool> complete = true;
  share(job, [&](MatrixSearch& search, Tickets& tickets) {
    Run run(deadline, nullptr);
    run.tickets = &tickets;
    search.search(job, run);
    total += run.count;
    if (run.stop != Run::Stop::none) complete = false;
  });
  return complete ? std::optional(total.load()) : std::nullopt;
}

void DenseSearch::visit_all(const Plan& plan, Run& run) {
  const MatrixJob job = job_for(plan);
  own_search(job).search(job, run);
}

}  // namespace dompat
