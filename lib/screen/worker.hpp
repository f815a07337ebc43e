#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>

#include "screen/batch.hpp"
#include "screen/pipeline.hpp"
#include "screen/sequencer.hpp"

namespace dompat {

/// Decodes, judges and formats the strides of one thread.
class alignas(64) Worker {
 public:
  Worker(const Job& job, const QueryPlan& plan, const Reporter& reporter)
      : job_(job), plan_(plan), reporter_(reporter) {}

  /// Makes the solver, unless that has been done.
  void prepare();

  /// Delivers what comes of the stride, errors included.
  void work(const std::shared_ptr<Batch>& batch, const Stride& stride, Sequencer& sequencer);

  /// How many graphs this thread expects to solve in a fraction of a millisecond.
  std::size_t stride_length() const { return stride_length_; }
  bool last_stride_was_slow() const { return slow_; }

  /// The graph in hand, if it has been there for `patience`. One other thread may ask.
  std::optional<SlowGraph> slow_graph(std::chrono::duration<double> patience);

  /// After a cancelled run: the position of the graph that was in hand, and what was known of it.
  const std::pair<std::uint64_t, std::string>& unfinished() const { return unfinished_; }

  /// Null if the solver keeps none, or was never made.
  const Statistics* statistics() const { return judge_ ? judge_->statistics() : nullptr; }

 private:
  using Clock = Deadline::Clock;

  void solve(const Batch& batch, const Stride& stride);
  bool decode(const Batch& batch, std::size_t index);
  bool conclude(const Batch& batch, std::size_t index, const Verdict& verdict);
  bool list_copies(const Batch& batch, std::size_t index, const Verdict& verdict);
  void fail(const Batch& batch, const std::string& cause);
  void deliver(const Batch& batch, std::size_t end);
  void adapt(Clock::duration elapsed, const Stride& stride);

  const Job& job_;
  const QueryPlan& plan_;
  const Reporter& reporter_;
  Sequencer* sequencer_ = nullptr;
  std::optional<Judge> judge_;
  Record record_;
  Piece piece_;
  std::size_t piece_begin_ = 0;
  std::size_t stride_length_ = 1;
  bool slow_ = false;
  std::pair<std::uint64_t, std::string> unfinished_;

  // What slow_graph looks at.
  std::atomic<std::size_t> index_ = 0;
  std::mutex mutex_;
  std::shared_ptr<const Batch> batch_;
  Clock::time_point started_;
  SlowGraph described_;
};

}  // namespace dompat
