#include "app/system/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>
#include <string>
#include <utility>

#include "formats/output/descriptor.hpp"
#include "formats/output/escape.hpp"

namespace dompat::app {

void Console::say(std::string_view message) {
  std::string line = "dompat: ";
  output::append_printable(message, line);
  line += '\n';
  const auto lock = clear();
  output::write_all(STDERR_FILENO, line);
}

void Console::warn(std::string_view message) {
  say("warning: " + std::string(message));
}

unsigned Console::progress_width() {
  winsize size{};
  if (::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) != 0) return 0;
  const char* terminal = std::getenv("TERM");
  if (terminal != nullptr && std::string_view(terminal) == "dumb") return 0;
  const pid_t foreground = ::tcgetpgrp(STDERR_FILENO);
  if (foreground > 0 && foreground != ::getpgrp()) return 0;
  return size.ws_col > 1 ? size.ws_col - 1 : 79;
}

void Console::show_progress(std::string_view line) {
  // With wrapping off, a label in wide characters cannot spill onto a second row.
  std::string text = "\r\x1b[K\x1b[?7l";
  output::append_printable(line, text);
  text += "\x1b[?7h\r";
  const std::lock_guard lock(mutex_);
  output::write_all(STDERR_FILENO, text);
  progress_shown_ = true;
}

std::unique_lock<std::recursive_mutex> Console::clear() {
  std::unique_lock lock(mutex_);
  if (std::exchange(progress_shown_, false)) output::write_all(STDERR_FILENO, "\r\x1b[K");
  return lock;
}

}  // namespace dompat::app
