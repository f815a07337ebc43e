#include "screen/sequencer.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

namespace dompat {
namespace {

constexpr std::size_t waiting_bytes_per_thread = std::size_t{4} << 20U;

std::size_t memory_of(const Piece& piece) {
  std::size_t bytes = sizeof piece + piece.text.capacity() + piece.undecided_text.capacity();
  for (const Picture& picture : piece.pictures) bytes += picture.content.capacity();
  for (const std::vector<std::string>* lines : {&piece.warnings, &piece.messages}) {
    for (const std::string& line : *lines) bytes += sizeof(std::string) + line.size();
  }
  return bytes;
}

}  // namespace

Sequencer::Sequencer(const Job& job, const Head& head, Sink& sink)
    : job_(job),
      resumed_position_(head.position),
      sink_(sink),
      position_(head.start),
      selected_(head.selected) {
  if (job.max_count != Job::no_limit) safe_until_ = 0;
  apply_max_count();
}

void Sequencer::deliver(Piece piece) {
  const std::uint64_t begin = piece.begin;
  const std::size_t bytes = memory_of(piece);
  std::unique_lock lock(mutex_);
  if (closed_) return;
  waiting_.emplace(begin, std::move(piece));
  waiting_bytes_ += bytes;
  if (!draining_) drain(lock);

  // The thread that holds the next piece never waits here for long, as all it gave gets written.
  const auto may_go_on = [&] {
    return waiting_bytes_ <= waiting_bytes_per_thread * job_.threads || waiting_.empty() ||
           waiting_.begin()->first > begin || job_.cancelled->load();
  };
  // A signal handler can set the flag but cannot notify.
  while (!may_go_on()) written_.wait_for(lock, std::chrono::milliseconds(50));
}

void Sequencer::drain(std::unique_lock<std::mutex>& lock) {
  draining_ = true;
  while (!closed_ && !waiting_.empty() && waiting_.begin()->first == position_) {
    const auto node = waiting_.extract(waiting_.begin());
    const Piece& piece = node.mapped();
    std::exception_ptr error = piece.error;
    lock.unlock();
    try {
      sink_.write(piece);
    } catch (...) {
      error = std::current_exception();
    }
    lock.lock();
    waiting_bytes_ -= memory_of(piece);
    position_ = piece.end;
    selected_ += piece.totals.selected;
    if (error || piece.last) close(Ending::end_of_input, error);
    apply_max_count();
    written_.notify_all();
  }
  draining_ = false;
}

void Sequencer::apply_max_count() {
  if (job_.max_count == Job::no_limit || position_ < resumed_position_) return;
  if (selected_ >= job_.max_count) return close(Ending::max_count);
  const std::uint64_t still_wanted = job_.max_count - selected_;
  safe_until_.store(position_ + std::min(still_wanted - 1, Job::no_limit - position_),
                    std::memory_order_relaxed);
}

void Sequencer::fail(std::exception_ptr error) {
  const std::lock_guard lock(mutex_);
  close(Ending::cancelled, std::move(error));
}

void Sequencer::close(Ending ending, std::exception_ptr error) {
  if (std::exchange(closed_, true)) return;
  ending_ = ending;
  error_ = std::move(error);
  job_.cancelled->store(true);
}

Ending Sequencer::ending() const {
  if (error_) std::rethrow_exception(error_);
  return ending_;
}

}  // namespace dompat
