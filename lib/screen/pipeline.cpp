#include "screen/pipeline.hpp"

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <deque>
#include <map>
#include <mutex>
#include <utility>

#include "screen/batch.hpp"
#include "screen/input_queue.hpp"
#include "screen/worker.hpp"

namespace dompat {

class Pipeline::Stages {
 public:
  Stages(const Job& job, const Reporter& reporter) : job_(job), plan_(job.query), inputs_(job) {
    for (unsigned slot = 0; slot < job.threads; ++slot) workers_.emplace_back(job, plan_, reporter);
    workers_.front().prepare();
  }

  Ending run(Sink& sink, const Head& head) {
    head_ = head;
    position_ = number_ = head.start;
    sequencer_.emplace(job_, head, sink);
    first_ = begin_alone();
    if (!first_) return sequencer_->ending();
    // Without this, TBB starts no more threads than there are CPUs. It is never lowered, since it
    // holds for the whole process, which may be a user's.
    std::optional<tbb::global_control> thread_limit;
    if (job_.threads > static_cast<unsigned>(tbb::info::default_concurrency())) {
      thread_limit.emplace(tbb::global_control::max_allowed_parallelism, job_.threads);
    }
    tbb::task_arena arena(static_cast<int>(job_.threads));
    arena.execute([&] {
      tbb::task_group prefetchers;
      prefetchers.run_and_wait([&] { flow(prefetchers); });
    });
    return sequencer_->ending();
  }

  std::deque<Worker>& workers() { return workers_; }

 private:
  using Item = std::shared_ptr<Batch>;

  /// Starting TBB's threads would be a third of a run on one small graph, which scripts make by the
  /// thousand. So such a graph is solved here. Returns the first batch for the pipeline, if any.
  Item begin_alone() {
    Item batch = link(scan(read()));
    if (!batch || job_.needs_arena || !batch->is_one_small_graph()) return batch;
    if (const std::optional<Stride> stride = batch->claim(job_, head_, 1)) {
      workers_.front().work(batch, *stride, *sequencer_);
    }
    open_.clear();
    return link(scan(read()));
  }

  void flow(tbb::task_group& prefetchers) {
    using tbb::make_filter;
    constexpr auto serial = tbb::filter_mode::serial_in_order;
    constexpr auto parallel = tbb::filter_mode::parallel;
    const auto reading = make_filter<void, Item>(serial, [&](tbb::flow_control& control) {
      Item batch = first_ ? std::move(first_) : read();
      if (!batch) control.stop();
      if (inputs_.wants_prefetch()) prefetchers.run([this] { inputs_.prefetch(); });
      return batch;
    });
    const auto scanning =
        make_filter<Item, Item>(parallel, [](Item item) { return scan(std::move(item)); });
    const auto linking =
        make_filter<Item, Item>(serial, [&](Item item) { return link(std::move(item)); });
    const auto solving =
        make_filter<Item, bool>(parallel, [&](const Item& item) { return solve(item); });
    // The sequencer writes each piece when its turn comes, which may be long before its chunk is
    // done. The last stage only keeps the token until then, so that reading cannot run far ahead.
    const auto waiting = make_filter<bool, void>(serial, [](bool /*solved*/) {});
    // More tokens let threads run further past a slow chunk, but each may hold a chunk's memory.
    const std::size_t tokens = 4 + std::size_t{4} * job_.threads;
    tbb::parallel_pipeline(tokens, reading & scanning & linking & solving & waiting);
  }

  bool cancelled() const { return job_.cancelled->load(); }

  Item read() {
    if (read_all_ || cancelled()) return nullptr;
    Item batch = std::make_shared<Batch>();
    try {
      inputs_.fill(*batch);
    } catch (...) {
      batch->error = std::current_exception();
    }
    read_all_ = !batch->chunk;
    return batch;
  }

  static Item scan(Item batch) {
    if (batch && !batch->linked) take_step(*batch, &Chunk::scan);
    return batch;
  }

  static void take_step(Batch& batch, void (Chunk::*step)()) {
    try {
      if (batch.chunk) (*batch.chunk.*step)();
    } catch (...) {
      batch.error = std::current_exception();
      batch.chunk.reset();
    }
  }

  /// Numbers the records. Returns null if there is nothing to solve.
  Item link(Item batch) {
    if (!batch || batch->linked) return batch;
    // After a cancellation, a source's error or end says nothing about its input.
    if (linked_all_ || cancelled()) return nullptr;
    take_step(*batch, &Chunk::link);
    if (std::exchange(linking_, batch->input) != batch->input) number_ = 0;
    batch->first_position = position_;
    batch->first_number = number_;
    linked_all_ = !batch->chunk;

    Piece notice;
    batch->stamp(notice, 0, 0, false);
    notice.error = batch->error;
    notice.last = linked_all_ && !batch->error;
    if (batch->chunk) notice.warnings = batch->chunk->warnings();
    if (batch->chunk) notice.bookmark = batch->chunk->bookmark();
    if (linked_all_ || notice.has_messages() || !notice.bookmark.empty()) {
      sequencer_->deliver(std::move(notice));
    }
    if (linked_all_) return nullptr;

    batch->linked = true;
    position_ += batch->chunk->size();
    number_ += batch->chunk->size();
    const std::lock_guard lock(open_mutex_);
    open_.push_back(batch);
    return batch;
  }

  bool solve(const Item& batch) {
    if (!batch) return false;
    tbb::task_group helpers;
    help(batch, helpers);
    helpers.wait();
    const std::lock_guard lock(open_mutex_);
    std::erase(open_, batch);
    return true;
  }

  /// Takes strides until the batch has none left. Each thread that joins in invites one more, and
  /// only an idle thread takes up an invitation.
  void help(const Item& batch, tbb::task_group& helpers) {
    try {
      Worker& worker = workers_[tbb::this_task_arena::current_thread_index()];
      bool invited = job_.threads == 1;
      while (!cancelled()) {
        // Slow graphs are taken in input order, so that results and checkpoints keep up with work.
        const Item chosen = worker.last_stride_was_slow() ? earliest_open(batch) : batch;
        const std::optional<Stride> stride = chosen->claim(job_, head_, worker.stride_length());
        if (!stride && chosen == batch) return;
        if (!invited && batch->has_unclaimed()) {
          helpers.run([this, &batch, &helpers] { help(batch, helpers); });
        }
        invited = true;
        if (!stride) continue;
        // A thread that waits inside its solver must not be handed another stride for that solver.
        tbb::this_task_arena::isolate([&] { worker.work(chosen, *stride, *sequencer_); });
      }
    } catch (...) {
      // An exception that reached TBB would cut short the parallel loops inside other solvers.
      sequencer_->fail(std::current_exception());
    }
  }

  Item earliest_open(const Item& own) {
    const std::lock_guard lock(open_mutex_);
    for (const Item& batch : open_) {
      if (batch == own || batch->has_unclaimed()) return batch;
    }
    return own;
  }

  const Job& job_;
  const QueryPlan plan_;
  Head head_;
  std::optional<Sequencer> sequencer_;
  std::deque<Worker> workers_;  ///< one for each slot of the arena

  // The reading stage's.
  Item first_;
  InputQueue inputs_;
  bool read_all_ = false;

  // The linking stage's.
  std::size_t linking_ = 0;
  std::uint64_t position_ = 0;
  std::uint64_t number_ = 0;
  bool linked_all_ = false;

  std::mutex open_mutex_;
  std::deque<Item> open_;  ///< the batches being solved, in input order
};

Pipeline::Pipeline(const Job& job, const Reporter& reporter)
    : stages_(std::make_unique<Stages>(job, reporter)) {}

Pipeline::~Pipeline() = default;

Ending Pipeline::run(Sink& sink, const Head& head) {
  return stages_->run(sink, head);
}

std::optional<SlowGraph> Pipeline::slow_graph(std::chrono::duration<double> patience) {
  std::optional<SlowGraph> earliest;
  for (Worker& worker : stages_->workers()) {
    std::optional<SlowGraph> graph = worker.slow_graph(patience);
    if (graph && (!earliest || graph->position < earliest->position)) earliest = std::move(graph);
  }
  return earliest;
}

std::vector<std::string> Pipeline::unfinished() const {
  std::map<std::uint64_t, std::string> by_position;
  for (const Worker& worker : stages_->workers()) by_position.insert(worker.unfinished());
  std::vector<std::string> lines;
  for (const auto& [position, line] : by_position) {
    if (!line.empty()) lines.push_back(line);
  }
  return lines;
}

std::optional<Statistics> Pipeline::statistics() const {
  std::optional<Statistics> sum;
  for (const Worker& worker : stages_->workers()) {
    if (const Statistics* own = worker.statistics()) (sum ? *sum : sum.emplace()).add(*own);
  }
  return sum;
}

}  // namespace dompat
