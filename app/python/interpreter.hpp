// Living with Python's threads, its signals and its end.
#pragma once

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <functional>
#include <list>

#include "app/python/binding.hpp"

namespace dompat::python {

/// How long a signal may have to wait for its handler.
inline constexpr std::chrono::milliseconds signal_patience{20};

/// Runs Python's signal handlers, and throws what they raise.
void check_signals();

/// For a call of Python's C interface that may take the GIL. Once the interpreter is ending, that
/// ends a daemon thread with pthread_exit. Unwinding would release Python's objects without the
/// GIL, or abort in a destructor, so the thread sleeps until the process is gone.
template <class Call>
auto enter_python(const Call& call) {
  try {
    return call();
  } catch (...) {
    for (;;) ::pause();
  }
}

/// In place of py::gil_scoped_release, which aborts a daemon thread at exit.
void without_gil(const std::function<void()>& work);

/// While it exists, the end of the interpreter calls `stop`, so that no search outlives the static
/// objects that it uses. `stop` cannot use Python. Make and destroy it with the GIL held.
class StopAtExit {
 public:
  explicit StopAtExit(std::function<void()> stop);
  StopAtExit(const StopAtExit&) = delete;
  StopAtExit& operator=(const StopAtExit&) = delete;
  ~StopAtExit() { entries().erase(entry_); }

  /// For Py_AtExit.
  static void stop_all();

 private:
  struct Entry {
    std::function<void()> stop;
    unsigned forks = 0;
  };

  static std::list<Entry>& entries();

  std::list<Entry>::iterator entry_;
};

/// Searches within a time, or until the flag is set. Returns whether it came to a decision.
using Attempt = std::function<bool(Timeout, const std::atomic<bool>*)>;

/// Python's signal handlers run only when the caller's thread lets them. So a search that is not
/// over in a moment starts again on another thread, while the caller's thread watches.
void search_interruptibly(const Graph& graph, std::string_view solver, Timeout timeout,
                          const Attempt& attempt);

}  // namespace dompat::python
