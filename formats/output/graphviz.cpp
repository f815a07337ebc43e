#include "formats/output/graphviz.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <thread>

#include "formats/output/descriptor.hpp"

namespace dompat::output {
namespace {

/// Files rather than pipes, so that neither side can wait for the other.
class ScratchFile {
 public:
  ScratchFile() {
    if (!file_) throw OutputError("Graphviz", "create a temporary file");
  }
  int descriptor() const { return ::fileno(file_.get()); }

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };
  std::unique_ptr<std::FILE, Close> file_{std::tmpfile()};
};

pid_t spawn_graphviz(std::string program, const std::array<ScratchFile, 3>& streams) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_adddup2(&actions, streams[stream].descriptor(), stream);
  }
  std::string format = "-Tsvg";
  const std::array<char*, 3> arguments{program.data(), format.data(), nullptr};
  pid_t child = 0;
  const int code =
      ::posix_spawn(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (code != 0) throw OutputError(program, "run", code);
  return child;
}

}  // namespace

std::optional<std::string> find_graphviz() {
  const char* variable = std::getenv("PATH");
  std::string_view folders = variable != nullptr ? variable : "/usr/bin";
  while (!folders.empty()) {
    const std::string_view folder = folders.substr(0, folders.find(':'));
    const std::string program = std::string(folder) + "/dot";
    if (::access(program.c_str(), X_OK) == 0) return program;
    folders.remove_prefix(std::min(folder.size() + 1, folders.size()));
  }
  return std::nullopt;
}

std::string run_graphviz(const std::string& program, std::string_view dot,
                         const std::atomic<bool>& cancelled) {
  const std::array<ScratchFile, 3> streams;
  if (write_all(streams[0].descriptor(), dot) != dot.size()) {
    throw OutputError("Graphviz", "write a temporary file");
  }
  ::lseek(streams[0].descriptor(), 0, SEEK_SET);

  const pid_t child = spawn_graphviz(program, streams);
  int status = 0;
  while (::waitpid(child, &status, WNOHANG) == 0) {
    if (cancelled.load()) ::kill(child, SIGKILL);
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  std::string svg = read_all(streams[1].descriptor(), "Graphviz");
  if (status == 0 && !svg.empty()) return svg;
  const std::string complaint = read_all(streams[2].descriptor(), "Graphviz");
  throw Error(program + " failed" + (complaint.empty() ? "" : ": ") +
              complaint.substr(0, complaint.find('\n')));
}

}  // namespace dompat::output
