#include "methods/problem/rounds.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <vector>

#include "methods/problem/policy.hpp"

namespace dompat::methods {
namespace {

std::size_t threads_at_hand() {
  // Outside an arena, any other call would start TBB with a thread for every CPU.
  if (tbb::this_task_arena::current_thread_index() == tbb::task_arena::not_initialized) return 1;
  return static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
}

/// It is not isolated, or a thread that waits for a round could not help with the rounds inside it.
class SharedRound {
 public:
  SharedRound(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& task)
      : count_(count), threads_(threads), task_(task), first_failed_(count) {}

  void run() {
    take_part(0, next_++);
    helpers_.wait();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  /// Each thread invites two more, and only an idle one takes up an invitation.
  void take_part(std::size_t seat, std::size_t index) {
    for (const std::size_t guest : {2 * seat + 1, 2 * seat + 2}) {
      if (guest < threads_ && next_ < count_)
        helpers_.run([this, guest] { take_part(guest, next_++); });
    }
    for (; index < count_; index = next_++) attempt(index);
  }

  /// An exception that reached TBB would cut short the rounds inside the other tasks.
  void attempt(std::size_t index) {
    try {
      task_(index);
    } catch (...) {
      next_ = count_;
      const std::scoped_lock lock(mutex_);
      if (index > first_failed_) return;
      first_failed_ = index;
      failure_ = std::current_exception();
    }
  }

  std::size_t count_;
  std::size_t threads_;
  const std::function<void(std::size_t)>& task_;
  std::atomic<std::size_t> next_ = 0;
  std::mutex mutex_;
  std::size_t first_failed_;
  std::exception_ptr failure_;
  tbb::task_group helpers_;
};

}  // namespace

void side_by_side(std::size_t count, const std::function<void(std::size_t)>& task) {
  const std::size_t threads = count > 1 ? std::min(count, threads_at_hand()) : 1;
  if (threads > 1) return SharedRound(count, threads, task).run();
  for (std::size_t index = 0; index < count; ++index) task(index);
}

void charge_round(std::span<const Effort> tasks, Meter& meter) {
  std::uint64_t work = 0;
  std::uint64_t longest = 0;
  for (const Effort& task : tasks) {
    work += task.work;
    longest = std::max(longest, task.work - task.overlapped);
  }
  const std::uint64_t path = std::max(longest, work / policy::design_cores) +
                             (tasks.size() > 1 ? policy::barrier_work : 0);
  meter.charge({work, work - std::min(work, path)});
}

void run_round(std::size_t count, Meter& meter, std::uint64_t budget_each,
               const std::function<void(std::size_t, Meter&)>& task) {
  if (count == 1) {
    Meter own(meter.deadline(), budget_each);
    task(0, own);
    return meter.charge(own.effort());
  }
  std::vector<Effort> efforts(count);
  side_by_side(count, [&](std::size_t index) {
    Meter own(meter.deadline(), budget_each);
    task(index, own);
    efforts[index] = own.effort();
  });
  charge_round(efforts, meter);
}

}  // namespace dompat::methods
