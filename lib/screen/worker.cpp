#include "screen/worker.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "matcher/timeout.hpp"

namespace dompat {
namespace {

constexpr std::chrono::microseconds stride_time{250};
constexpr std::size_t max_stride_length = 4096;

/// A list of copies is handed on in parts of this size, or of this age if they come slowly.
constexpr std::size_t list_part_bytes = std::size_t{60} << 10U;
constexpr std::chrono::milliseconds list_part_time{100};

}  // namespace

void Worker::prepare() {
  if (!judge_) judge_.emplace(plan_, job_.make_solver);
}

void Worker::work(const std::shared_ptr<Batch>& batch, const Stride& stride, Sequencer& sequencer) {
  sequencer_ = &sequencer;
  const Clock::time_point start = Clock::now();
  {
    const std::lock_guard lock(mutex_);
    batch_ = batch;
    started_ = start;
    index_.store(stride.first, std::memory_order_relaxed);
  }
  piece_begin_ = stride.begin;
  try {
    solve(*batch, stride);
  } catch (const std::bad_alloc&) {
    judge_.reset();
    fail(*batch, "out of memory");
  } catch (const std::exception& error) {
    judge_.reset();
    fail(*batch, error.what());
  }
  const std::size_t end = std::min(index_.load(std::memory_order_relaxed), stride.end);
  {
    const std::lock_guard lock(mutex_);
    batch_.reset();
  }
  adapt(Clock::now() - start, stride);
  // An empty piece could arrive after the one that follows it.
  if (end > piece_begin_ || piece_.error) return deliver(*batch, end);
  piece_ = {};
}

inline bool Worker::decode(const Batch& batch, std::size_t index) {
  try {
    batch.chunk->decode(index, record_);
    return true;
  } catch (const InputError& error) {
    if (job_.skip_bad) {
      piece_.messages.push_back(std::string(error.what()) + " (skipped)");
      ++piece_.totals.bad;
    } else {
      piece_.error = std::current_exception();
    }
    return false;
  }
}

/// Reports and counts a graph. Returns false if the run was cancelled before that could be done.
inline bool Worker::conclude(const Batch& batch, std::size_t index, const Verdict& verdict) {
  const Detail detail = job_.query.detail;
  const bool selected = verdict.selected == Answer::yes;
  if (verdict.selected == Answer::undecided) {
    const Entry entry = batch.entry(index, record_);
    if (job_.cancelled->load()) {
      unfinished_ = {entry.position, reporter_.describe_unfinished(entry, verdict)};
      return false;
    }
    reporter_.report_undecided(entry, verdict, piece_);
    ++piece_.totals.undecided;
  }
  if (detail == Detail::table ? verdict.considered : selected) {
    if (detail == Detail::copy_list && !list_copies(batch, index, verdict)) return false;
    reporter_.report(batch.entry(index, record_), verdict, piece_);
  }
  ++piece_.totals.read;
  piece_.totals.considered += verdict.considered ? 1 : 0;
  piece_.totals.selected += selected ? 1 : 0;
  piece_.totals.dropped_edges += record_.dropped_edges;
  return true;
}

/// Leaves index_ at the first record that it did not finish.
void Worker::solve(const Batch& batch, const Stride& stride) {
  prepare();
  Judge& judge = *judge_;
  const bool stops_soon = sequencer_->may_stop_before(batch.first_position + stride.end);
  const std::size_t step = job_.shard.modulus;
  Deadline deadline{.cancelled = job_.cancelled};

  for (std::size_t index = stride.first; index < stride.end; index += step) {
    index_.store(index, std::memory_order_relaxed);
    if (!decode(batch, index)) {
      if (piece_.error) return;
      continue;
    }
    if (job_.timeout) deadline = deadline_after(job_.timeout, job_.cancelled);
    const Verdict& verdict = judge.judge(record_.graph, deadline);
    if (!conclude(batch, index, verdict)) return;
    if (stops_soon && verdict.selected == Answer::yes) {
      deliver(batch, index + 1);
      if (job_.cancelled->load()) return index_.store(index + 1, std::memory_order_relaxed);
    }
  }
  index_.store(stride.end, std::memory_order_relaxed);
}

/// Returns false if it was cancelled.
bool Worker::list_copies(const Batch& batch, std::size_t index, const Verdict& verdict) {
  const Entry entry = batch.entry(index, record_);
  Clock::time_point due = Clock::now() + list_part_time;
  for (const Copies& copies : verdict.copies) {
    const Answer answer =
        judge_->list(copies, {.cancelled = job_.cancelled}, [&](std::span<const Vertex> copy) {
          reporter_.report_copy(entry, copies.member, copy, piece_);
          piece_.inside_graph = true;
          if (piece_.text.size() < list_part_bytes && Clock::now() < due) return true;
          deliver(batch, index);
          due = Clock::now() + list_part_time;
          return !job_.cancelled->load();
        });
    piece_.inside_graph = answer == Answer::undecided || job_.cancelled->load();
    if (piece_.inside_graph) return false;
  }
  return true;
}

void Worker::fail(const Batch& batch, const std::string& cause) {
  for (std::string* text : {&piece_.text, &piece_.undecided_text}) {
    text->resize(text->rfind('\n') + 1);
  }
  piece_.inside_graph = true;
  if (job_.cancelled->load()) return;  // The cancellation may well be the cause.
  record_ = {};
  const std::size_t index = index_.load(std::memory_order_relaxed);
  try {
    if (index < batch.chunk->size()) batch.chunk->decode(index, record_);
  } catch (const std::exception&) {
    record_ = {};  // Its number will have to do for a name.
  }
  piece_.error = std::make_exception_ptr(
      Error(reporter_.describe(batch.entry(index, record_)) + ": " + cause));
}

void Worker::deliver(const Batch& batch, std::size_t end) {
  batch.stamp(piece_, std::exchange(piece_begin_, end), end, job_.fingerprints);
  sequencer_->deliver(std::exchange(piece_, {}));
}

void Worker::adapt(Clock::duration elapsed, const Stride& stride) {
  if (stride.first >= stride.end) return;
  const std::size_t graphs = (stride.end - stride.first - 1) / job_.shard.modulus + 1;
  const std::size_t affordable = graphs * stride_time / (elapsed + Clock::duration(1));
  stride_length_ =
      std::clamp<std::size_t>(affordable, 1, std::min(2 * stride_length_, max_stride_length));
  slow_ = elapsed > 4 * stride_time;
}

std::optional<SlowGraph> Worker::slow_graph(std::chrono::duration<double> patience) {
  const std::lock_guard lock(mutex_);
  const std::size_t index = index_.load(std::memory_order_relaxed);
  const std::chrono::duration<double> elapsed = Clock::now() - started_;
  if (!batch_ || elapsed < patience || index >= batch_->chunk->size()) return std::nullopt;
  Record record;
  const Entry entry = batch_->entry(index, record);
  if (described_.position != entry.position) {
    try {
      batch_->chunk->decode(index, record);
    } catch (const std::exception&) {
      return std::nullopt;  // The thread that holds the record reports that.
    }
    described_ = {entry.position, reporter_.describe(entry), record.graph.order()};
  }
  described_.seconds = elapsed.count();
  return described_;
}

}  // namespace dompat
