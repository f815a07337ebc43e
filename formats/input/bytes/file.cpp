#include "formats/input/bytes/file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace dompat::input {
namespace {

[[noreturn]] void throw_system_error(const char* action, int code) {
  throw InputError(std::string(action) + ": " + std::generic_category().message(code));
}

}  // namespace

// Without O_NONBLOCK, opening a named pipe would wait for its writer and could not be cancelled.
File::File(const std::string& path, const Context& context)
    : context_(context),
      descriptor_(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)
                              : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
  if (descriptor_ < 0) throw_system_error("cannot open", errno);
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) return;
  if (S_ISDIR(status.st_mode)) {
    close(descriptor_);
    throw_system_error("cannot open", EISDIR);
  }
  if (S_ISREG(status.st_mode)) {
    size_ = status.st_size;
    offset_ = lseek(descriptor_, 0, SEEK_CUR);
  }
#ifdef F_SETPIPE_SZ
  // A wider pipe lets the producer run on while we solve. It is no fault if the system refuses.
  if (S_ISFIFO(status.st_mode)) fcntl(descriptor_, F_SETPIPE_SZ, 1 << 20);
#endif
}

File::~File() {
  // Whoever shares standard input with us expects it to have moved on.
  if (size_) lseek(descriptor_, static_cast<off_t>(offset_), SEEK_SET);
  close(descriptor_);
}

std::size_t File::read(char* bytes, std::size_t room) {
  const std::size_t count = size_ ? read_at(offset_, bytes, room) : read_when_ready(bytes, room);
  offset_ += count;
  struct stat status {};
  if (count == 0 && size_ && fstat(descriptor_, &status) == 0 &&
      static_cast<std::uint64_t>(status.st_size) < *size_) {
    throw InputError("the file shrank while it was being read");
  }
  return count;
}

std::size_t File::read_at(std::uint64_t offset, char* bytes, std::size_t count) const {
  std::size_t done = 0;
  while (done < count) {
    const ssize_t got =
        pread(descriptor_, bytes + done, count - done, static_cast<off_t>(offset + done));
    if (got == 0) break;
    if (got > 0) {
      done += got;
    } else if (errno != EINTR) {
      throw_system_error("cannot read", errno);
    }
  }
  return done;
}

std::size_t File::read_when_ready(char* bytes, std::size_t room) const {
  constexpr int patience_ms = 50;
  for (;; context_.throw_if_cancelled()) {
    pollfd request{descriptor_, POLLIN, 0};
    if (poll(&request, 1, patience_ms) <= 0) continue;
    const ssize_t got = ::read(descriptor_, bytes, room);
    if (got >= 0) return got;
    if (errno != EINTR && errno != EAGAIN) throw_system_error("cannot read", errno);
  }
}

}  // namespace dompat::input
