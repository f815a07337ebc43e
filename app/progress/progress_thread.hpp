#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>

#include "app/progress/progress_text.hpp"
#include "app/results/result_writer.hpp"
#include "screen/pipeline.hpp"

namespace dompat::app {

/// A thread for what must happen on time, however long the graphs or the producer take: passing
/// on results, checkpoints, noticing a closed pipe, the progress line and SIGUSR1.
class ProgressThread {
 public:
  ProgressThread(const Config& config, Pipeline& pipeline, ResultWriter& writer, Console& console);
  ~ProgressThread() { stop(); }

  /// Returns the error for which it cancelled the run, if any.
  std::exception_ptr stop();

 private:
  using Clock = std::chrono::steady_clock;

  void watch();
  Progress progress();

  const Config& config_;
  Pipeline& pipeline_;
  ResultWriter& writer_;
  Console& console_;
  bool shows_progress_;
  std::optional<std::uint64_t> total_bytes_ = 0;

  // Rates count from here, so that what a checkpoint covers does not flatter them.
  Status baseline_;
  Clock::time_point baseline_time_ = Clock::now();

  std::exception_ptr error_;
  std::mutex mutex_;
  std::condition_variable woken_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace dompat::app
