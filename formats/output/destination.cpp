#include "formats/output/destination.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <charconv>
#include <filesystem>

#include "formats/output/descriptor.hpp"

namespace dompat::output {
namespace {

namespace fs = std::filesystem;

fs::path folder_of(const fs::path& path) {
  std::error_code ignored;
  return fs::weakly_canonical(fs::absolute(path, ignored).parent_path(), ignored);
}

/// Opening such a path anew would lose the offset and the append mode that the shell set up.
int inherited_descriptor(const fs::path& path) {
  const fs::path folder = folder_of(path);
  if (folder != "/dev/fd" && folder != "/proc/" + std::to_string(::getpid()) + "/fd") return -1;
  const std::string digits = path.filename();
  int number = -1;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

std::string identity_of(const struct stat& status) {
  if (!S_ISREG(status.st_mode)) return {};
  return std::to_string(status.st_dev) + ":" + std::to_string(status.st_ino);
}

}  // namespace

Destination::Destination(const std::string& typed) : name(typed) {
  if (typed == "-") {
    name = "standard output";
    descriptor = STDOUT_FILENO;
    return;
  }
  compression = compression_for(typed);
  constexpr int max_links = 40;
  fs::path target = typed;
  std::error_code ignored;
  for (int links = 0;; ++links) {
    descriptor = inherited_descriptor(target);
    if (descriptor >= 0) return;
    if (!fs::is_symlink(target, ignored)) break;
    if (links == max_links) throw OutputError(name, "create", ELOOP);
    target = target.parent_path() / fs::read_symlink(target, ignored);
  }
  if (fs::is_directory(target, ignored) || !target.has_filename()) {
    throw OutputError(name, "create", EISDIR);
  }
  path = target;
  staged = !fs::exists(target, ignored) || fs::is_regular_file(target, ignored);
}

std::string file_identity(const std::string& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) == 0) return identity_of(status);
  return folder_of(path) / fs::path(path).filename();
}

std::string file_identity(int descriptor) {
  struct stat status {};
  return ::fstat(descriptor, &status) == 0 ? identity_of(status) : std::string();
}

void make_directories(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw OutputError(path, "create the directory", error.value());
}

}  // namespace dompat::output
