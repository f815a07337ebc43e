#include "screen/input_queue.hpp"

#include <algorithm>
#include <utility>

namespace dompat {

void InputQueue::fill(Batch& batch) {
  std::unique_lock lock(mutex_);
  while (!inputs_.empty() || unopened_ < job_.input_count) {
    Input& input = inputs_.empty() ? inputs_.emplace_back(Input{unopened_++}) : inputs_.front();
    changed_.wait(lock, [&] { return !input.busy || !input.ready.empty(); });
    if (input.ready.empty()) read(input, /*prefetching=*/false, lock);
    Reading reading = std::move(input.ready.front());
    input.ready.pop_front();
    memory_ -= reading.memory;

    batch.input = input.index;
    batch.bytes_before = bytes_read_;
    if (reading.error) std::rethrow_exception(reading.error);
    current_is_file_ = input.source->total_bytes().has_value();
    batch.source = input.source;
    batch.chunk = std::move(reading.chunk);
    batch.bytes_after = bytes_read_ = bytes_of_earlier_inputs_ + reading.bytes_read;
    if (batch.chunk) return;
    bytes_of_earlier_inputs_ = bytes_read_;
    inputs_.pop_front();
  }
}

/// A prefetcher opens a pipe but does not read it, and leaves a file that it cannot open for its
/// turn: by then the file may be there, or a descriptor free.
void InputQueue::read(Input& input, bool prefetching, std::unique_lock<std::mutex>& lock) {
  constexpr std::size_t least_memory = std::size_t{16} << 10U;
  std::shared_ptr<Source> source = input.source;
  Reading reading;
  bool tried = !prefetching;
  input.busy = true;
  lock.unlock();
  const Clock::time_point start = Clock::now();
  try {
    if (!source) source = job_.open_input(input.index);
    tried = tried || source->total_bytes().has_value();
    if (tried) reading.chunk = source->next();
    reading.bytes_read = source->bytes_read();
  } catch (...) {
    reading.error = std::current_exception();
  }
  reading.memory = std::max(least_memory, reading.chunk ? reading.chunk->held_bytes() : 0);
  const Clock::duration elapsed = Clock::now() - start;
  lock.lock();
  reading_time_ += elapsed;
  input.source = std::move(source);
  input.busy = false;
  input.may_prefetch = reading.chunk != nullptr;
  changed_.notify_all();
  if (!tried) return;
  memory_ += reading.memory;
  input.ready.push_back(std::move(reading));
}

bool InputQueue::wants_prefetch() {
  if (job_.threads == 1 || job_.input_count == 1) return false;
  const std::lock_guard lock(mutex_);
  // Text that waits in memory leaves the cache, so reading ahead must be worth it: reading has to
  // keep most of a thread busy. The prefetchers' time counts, or their success would call them off.
  constexpr std::chrono::milliseconds period{10};
  const Clock::time_point now = Clock::now();
  if (const Clock::duration elapsed = now - timed_from_; elapsed >= period) {
    reading_is_slow_ = 5 * reading_time_ > 4 * elapsed;
    reading_time_ = {};
    timed_from_ = now;
  }
  if (!reading_is_slow_ || prefetchers_ + 1 >= job_.threads || next_to_prefetch() == nullptr)
    return false;
  ++prefetchers_;
  return true;
}

void InputQueue::prefetch() {
  std::unique_lock lock(mutex_);
  while (Input* const input = next_to_prefetch()) read(*input, /*prefetching=*/true, lock);
  --prefetchers_;
}

/// The earliest comes first, since it is needed first.
InputQueue::Input* InputQueue::next_to_prefetch() {
  if (!current_is_file_ || inputs_.empty() || job_.cancelled->load() ||
      memory_ >= bytes_per_thread * (job_.threads - 1)) {
    return nullptr;
  }
  for (std::size_t ahead = 1; ahead < inputs_.size(); ++ahead) {
    if (inputs_[ahead].may_prefetch && !inputs_[ahead].busy) return &inputs_[ahead];
  }
  // Each open input takes a descriptor, and a decoder's window.
  const std::size_t most_open = std::min(2 * std::size_t{job_.threads}, std::size_t{64});
  if (unopened_ == job_.input_count || inputs_.size() >= most_open) return nullptr;
  return &inputs_.emplace_back(Input{unopened_++});
}

}  // namespace dompat
