#include "app/progress/progress_thread.hpp"

#include <unistd.h>

#include <algorithm>

#include "app/system/signals.hpp"
#include "app/system/system.hpp"

namespace dompat::app {

ProgressThread::ProgressThread(const Config& config, Pipeline& pipeline, ResultWriter& writer,
                               Console& console)
    : config_(config),
      pipeline_(pipeline),
      writer_(writer),
      console_(console),
      shows_progress_(!config.quiet),
      baseline_(writer.status()) {
  for (const std::string& input : config.inputs()) {
    const std::optional<std::uint64_t> size = stored_size(input);
    total_bytes_ = size && total_bytes_ ? std::optional(*total_bytes_ + *size) : std::nullopt;
    if (input == "-" && ::isatty(STDIN_FILENO) != 0) {
      shows_progress_ = false;  // It would garble what is being typed.
      console.say("waiting for graphs on standard input (Ctrl-D ends it; try --help)");
    }
  }
  thread_ = std::thread([this] {
    try {
      watch();
    } catch (...) {
      error_ = std::current_exception();
      config_.job.cancelled->store(true);
    }
  });
}

std::exception_ptr ProgressThread::stop() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  woken_.notify_one();
  if (thread_.joinable()) thread_.join();
  console_.clear();
  return error_;
}

void ProgressThread::watch() {
  constexpr std::chrono::milliseconds tick{50};
  constexpr unsigned ticks_before_progress = 10;
  constexpr unsigned ticks_per_redraw = 4;
  std::unique_lock lock(mutex_);
  for (unsigned ticks = 1; !woken_.wait_for(lock, tick, [&] { return stopping_; }); ++ticks) {
    writer_.tick();
    if (baseline_.replaying) {
      baseline_ = writer_.status();
      baseline_time_ = Clock::now();
    }
    if (take_status_request()) console_.say(status_line(config_, progress()));
    if (!shows_progress_ || ticks < ticks_before_progress || ticks % ticks_per_redraw != 0)
      continue;
    const unsigned width = Console::progress_width();
    if (width > 0) console_.show_progress(progress_line(progress(), width));
  }
}

Progress ProgressThread::progress() {
  constexpr std::chrono::seconds patience{1};
  Progress progress;
  const Status& now = progress.status = writer_.status();
  progress.slow_graph = pipeline_.slow_graph(patience);
  const double seconds = std::chrono::duration<double>(Clock::now() - baseline_time_).count();
  progress.graphs_per_second =
      static_cast<double>(now.totals.read - baseline_.totals.read) / std::max(seconds, 0.01);
  if (config_.generator) total_bytes_ = config_.generator->estimated_work(now.bytes_done);
  if (total_bytes_.value_or(0) == 0) return progress;
  const auto fraction_at = [&](const Status& status) {
    return std::min(1.0,
                    static_cast<double>(status.bytes_done) / static_cast<double>(*total_bytes_));
  };
  progress.fraction = fraction_at(now);
  const double gained = fraction_at(now) - fraction_at(baseline_);
  if (gained > 0) progress.seconds_left = seconds * (1 - fraction_at(now)) / gained;
  return progress;
}

}  // namespace dompat::app
