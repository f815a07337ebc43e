#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <exception>
#include <memory>
#include <mutex>

#include "screen/batch.hpp"
#include "screen/job.hpp"

namespace dompat {

/// The chunks of all inputs, in order. One compressed stream can only be decoded by one thread. So
/// when that holds the run up, other threads can prefetch: they read later files ahead, into
/// memory.
class InputQueue {
 public:
  /// What the prefetchers together may hold, for each thread of the job but one.
  static constexpr std::size_t bytes_per_thread = std::size_t{24} << 20U;

  explicit InputQueue(const Job& job) : job_(job) {}

  /// Gives `batch` the next chunk, or none at the end. One thread at a time calls it and the next.
  void fill(Batch& batch);

  /// Whether a further thread should call `prefetch`, which must then happen.
  bool wants_prefetch();

  /// Reads ahead until there is no room or no file left. It never waits for another thread.
  void prefetch();

 private:
  using Clock = std::chrono::steady_clock;

  /// What one call of Source::next gave.
  struct Reading {
    std::unique_ptr<Chunk> chunk;
    std::exception_ptr error;
    std::uint64_t bytes_read = 0;
    std::size_t memory = 0;
  };

  struct Input {
    std::size_t index = 0;
    std::shared_ptr<Source> source = nullptr;
    std::deque<Reading> ready = {};
    bool busy = false;
    bool may_prefetch = true;
  };

  void read(Input& input, bool prefetching, std::unique_lock<std::mutex>& lock);
  Input* next_to_prefetch();

  const Job& job_;
  std::uint64_t bytes_of_earlier_inputs_ = 0;
  std::uint64_t bytes_read_ = 0;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Input> inputs_;  ///< the current one, and those after it that prefetchers have come to
  std::size_t unopened_ = 0;  ///< the index after theirs
  bool current_is_file_ = false;
  std::size_t memory_ = 0;
  unsigned prefetchers_ = 0;
  Clock::time_point timed_from_;
  Clock::duration reading_time_{};  ///< of all threads since then
  bool reading_is_slow_ = false;
};

}  // namespace dompat
