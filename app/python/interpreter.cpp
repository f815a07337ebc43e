#include "app/python/interpreter.hpp"

#include <exception>
#include <future>
#include <memory>
#include <thread>
#include <utility>

#include "app/system/system.hpp"

namespace dompat::python {
namespace {

/// One search, whose attempts follow each other.
class WatchedSearch {
 public:
  explicit WatchedSearch(const Attempt& attempt) : attempt_(attempt) {}

  bool run_here(Timeout timeout) {
    bool decided = false;
    running_ = true;
    without_gil([&] { decided = run(timeout); });
    return decided;
  }

  void run_aside(Timeout timeout) {
    running_ = true;
    std::future<bool> outcome = std::async(std::launch::async, [&] { return run(timeout); });
    for (bool done = false; !done;) {
      without_gil([&] { done = outcome.wait_for(signal_patience) == std::future_status::ready; });
      if (PyErr_CheckSignals() != 0) {
        stop();
        throw py::error_already_set();
      }
    }
    outcome.get();
  }

 private:
  bool run(Timeout timeout) {
    const std::unique_ptr<std::atomic<bool>, void (*)(std::atomic<bool>*)> ending(
        &running_, [](std::atomic<bool>* flag) { *flag = false; });
    return attempt_(timeout, &cancelled_);
  }

  void stop() {
    cancelled_ = true;
    while (running_) std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }

  const Attempt& attempt_;
  std::atomic<bool> cancelled_ = false;
  std::atomic<bool> running_ = false;  ///< set with the GIL held, so never after the last `stop`
  StopAtExit at_exit_{[this] { stop(); }};
};

}  // namespace

void check_signals() {
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

void without_gil(const std::function<void()>& work) {
  PyThreadState* const state = PyEval_SaveThread();
  std::exception_ptr error;
  try {
    work();
  } catch (...) {
    error = std::current_exception();
  }
  enter_python([&] { PyEval_RestoreThread(state); });
  if (error) std::rethrow_exception(error);
}

StopAtExit::StopAtExit(std::function<void()> stop)
    : entry_(entries().insert(entries().end(), {std::move(stop), app::fork_count()})) {}

void StopAtExit::stop_all() {
  for (const Entry& entry : entries()) {
    // What a child has inherited belongs to threads that it does not have.
    if (entry.forks == app::fork_count()) entry.stop();
  }
}

std::list<StopAtExit::Entry>& StopAtExit::entries() {
  static std::list<Entry> all;
  return all;
}

void search_interruptibly(const Graph& graph, std::string_view solver, Timeout timeout,
                          const Attempt& attempt) {
  // Setting up for a larger graph, or another solver, takes more than a moment by itself.
  constexpr std::size_t large = 100'000;
  constexpr std::chrono::milliseconds moment{5};
  WatchedSearch search(attempt);
  if (solver == Options().solver && graph.order() + graph.edges().size() < large) {
    const bool has_more_time = !timeout || *timeout > moment;
    if (search.run_here(has_more_time ? moment : timeout) || !has_more_time) return;
  }
  search.run_aside(timeout);
}

}  // namespace dompat::python
