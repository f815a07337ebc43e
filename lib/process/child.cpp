#include "process/child.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>
#include <thread>

#include "dompat/error.hpp"

namespace dompat {
namespace {

[[noreturn]] void fail_with(int code, const std::string& action) {
  throw Error("cannot " + action + ": " + std::generic_category().message(code));
}

std::FILE* open_nameless_file() {
  const char* setting = std::getenv("TMPDIR");
  const std::string folder = setting != nullptr && *setting != '\0' ? setting : "/tmp";
  std::string path = folder + "/dompat-XXXXXX";
  const int descriptor = mkostemp(path.data(), O_CLOEXEC);
  if (descriptor < 0) fail_with(errno, "create a temporary file in " + folder);
  unlink(path.c_str());
  std::FILE* file = fdopen(descriptor, "w+");
  if (file == nullptr) {
    close(descriptor);
    fail_with(ENOMEM, "open a temporary file");
  }
  return file;
}

pid_t spawn(std::vector<std::string>& command, int input, int output, int errors) {
  std::vector<char*> arguments(command.size() + 1);
  std::transform(command.begin(), command.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });

  // A child that handles Ctrl-C itself would report on half a search, and SIGUSR1, which asks us
  // for a status line, would end it. So neither reaches it.
  sigset_t blocked;
  sigemptyset(&blocked);
  sigaddset(&blocked, SIGINT);
  sigaddset(&blocked, SIGUSR1);

  // Not posix_spawn, which cannot make the child die with us when we are killed.
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) fail_with(errno, "run " + command[0]);
  if (child == 0) {
    sigprocmask(SIG_SETMASK, &blocked, nullptr);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() == parent && dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(errors, STDERR_FILENO) >= 0) {
      execv(arguments[0], arguments.data());
    }
    _exit(127);
  }
  return child;
}

}  // namespace

ScratchFile::ScratchFile() : file_(open_nameless_file(), std::fclose) {}

void ScratchFile::write(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size()) {
    fail_with(errno, "write a temporary file");
  }
}

int ScratchFile::rewound() {
  const int descriptor = fileno(file_.get());
  if (std::fflush(file_.get()) != 0 || lseek(descriptor, 0, SEEK_SET) != 0) {
    fail_with(errno, "write a temporary file");
  }
  return descriptor;
}

std::string ScratchFile::contents() {
  const int descriptor = rewound();
  std::string text;
  std::array<char, 4096> block{};
  while (const ssize_t size = read(descriptor, block.data(), block.size())) {
    if (size < 0) fail_with(errno, "read a temporary file");
    text.append(block.data(), size);
  }
  return text;
}

bool run_child(std::vector<std::string> command, ScratchFile& input, ScratchFile& output,
               ScratchFile& errors, const Deadline& deadline) {
  const pid_t child = spawn(command, input.rewound(), output.rewound(), errors.rewound());
  int status = 0;
  pid_t ended = 0;
  while ((ended = waitpid(child, &status, WNOHANG)) == 0) {
    if (deadline.expired()) {
      kill(child, SIGKILL);
      while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
      return false;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  if (ended < 0) fail_with(errno, "wait for " + command[0]);
  if (WIFEXITED(status) && WEXITSTATUS(status) == 0) return true;
  if (deadline.expired()) return false;  // the signal that cancelled us may have reached it too
  throw Error(command[0] + (WIFEXITED(status)
                                ? " failed with status " + std::to_string(WEXITSTATUS(status))
                                : " was ended by signal " + std::to_string(WTERMSIG(status))));
}

}  // namespace dompat
