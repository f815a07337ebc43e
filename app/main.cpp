#include <unistd.h>

#include <cerrno>
#include <exception>
#include <string>

#include "app/options/arguments.hpp"
#include "app/options/config.hpp"
#include "app/options/help.hpp"
#include "app/run.hpp"
#include "app/system/signals.hpp"
#include "app/system/system.hpp"
#include "formats/output/descriptor.hpp"

namespace dompat::app {
namespace {

ExitStatus print(const std::string& text) {
  if (output::write_all(STDOUT_FILENO, text) == text.size() || errno == EPIPE) return all_decided;
  throw output::OutputError("standard output", "write");
}

/// TBB throws on threads of its own when the system refuses it another one.
[[noreturn]] void on_stray_exception() {
  try {
    Console console;
    if (const std::exception_ptr error = std::current_exception()) explain(error, console);
  } catch (...) {
    output::write_all(STDERR_FILENO, "dompat: out of memory\n");
  }
  output::write_all(
      STDERR_FILENO,
      "dompat: the run is incomplete; if memory or threads ran out, try a smaller -j\n");
  ::_exit(failure);
}

ExitStatus start(int count, const char* const* words) {
  reserve_standard_streams();
  catch_benign_signals();
  std::set_terminate(on_stray_exception);
  Console console;
  try {
    if (count <= 1) {
      output::write_all(STDERR_FILENO, help_text());
      return bad_usage;
    }
    const Arguments arguments(count, words);
    if (arguments.has("help")) return print(help_text());
    if (arguments.has("list-patterns")) return print(pattern_list_text());
    if (arguments.has("list-values")) return print(value_list_text());
    if (arguments.has("version")) return print(version_text());
    return run(configure(arguments, cancellation()), console);
  } catch (...) {
    return explain(std::current_exception(), console);
  }
}

}  // namespace
}  // namespace dompat::app

int main(int argc, char** argv) {
  return dompat::app::start(argc, argv);
}
