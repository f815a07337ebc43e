#pragma once

#include <mutex>
#include <string_view>

namespace dompat::app {

/// Standard error: messages, and on a terminal a progress line below them. Any thread may use it.
class Console {
 public:
  /// Prints one line, after the program's name.
  void say(std::string_view message);
  void warn(std::string_view message);

  /// The columns for a progress line; 0 unless this is the foreground job of a capable terminal.
  static unsigned progress_width();
  void show_progress(std::string_view line);

  /// Takes the progress line away, and keeps it away while the lock is held.
  std::unique_lock<std::recursive_mutex> clear();

 private:
  std::recursive_mutex mutex_;
  bool progress_shown_ = false;
};

}  // namespace dompat::app
