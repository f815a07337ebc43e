#pragma once

#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include "screen/sink.hpp"

namespace dompat::app {

/// Holds the pipeline's results until the caller's thread takes them, and holds the pipeline up
/// when it is full.
class Mailbox final : public Sink {
 public:
  struct Contents {
    std::string hits;
    std::vector<std::string> messages;
    Totals totals;
    std::uint64_t position = 0;  ///< that the pipeline has reached
    bool ended = false;
    std::exception_ptr error;
  };

  void write(const Piece& piece) override {
    constexpr std::size_t most_bytes = std::size_t{1} << 20U;
    constexpr std::size_t most_messages = 4096;
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] {
      return abandoned_ ||
             (held_.hits.size() < most_bytes && held_.messages.size() < most_messages);
    });
    if (abandoned_) return;
    held_.hits += piece.text;
    held_.messages.insert(held_.messages.end(), piece.warnings.begin(), piece.warnings.end());
    held_.messages.insert(held_.messages.end(), piece.messages.begin(), piece.messages.end());
    held_.totals.add(piece.totals);
    held_.position = piece.end;
    if (reports_progress_ || !piece.text.empty() || piece.has_messages()) announce();
  }

  void end(std::exception_ptr error) {
    const std::lock_guard lock(mutex_);
    held_.ended = true;
    held_.error = std::move(error);
    announce();
  }

  /// Makes a mere advance of the position count as news. Call it before the pipeline starts.
  void report_progress() { reports_progress_ = true; }

  /// Gives the hits and messages since the last call, and the rest as it stands.
  void take(Contents& taken) {
    const std::lock_guard lock(mutex_);
    taken.hits.clear();
    std::swap(taken.hits, held_.hits);
    taken.messages = std::exchange(held_.messages, {});
    taken.totals = held_.totals;
    taken.position = held_.position;
    taken.ended = held_.ended;
    taken.error = held_.error;
    if (std::exchange(has_news_, false)) changed_.notify_all();
  }

  void wait_for_news(std::chrono::duration<double> time) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, time, [&] { return has_news_; });
  }

  void abandon() {
    const std::lock_guard lock(mutex_);
    abandoned_ = true;
    changed_.notify_all();
  }

 private:
  void announce() {
    if (!std::exchange(has_news_, true)) changed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  Contents held_;
  bool reports_progress_ = false;
  bool has_news_ = false;
  bool abandoned_ = false;
};

}  // namespace dompat::app
