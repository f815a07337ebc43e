#include "app/system/system.hpp"

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <sstream>
#include <thread>

namespace dompat::app {
namespace {

bool lists_cpu(const std::string& controllers) {
  return ("," + controllers + ",").find(",cpu,") != std::string::npos;
}

/// The process's group in the hierarchy of version 2, or in that of version 1 which limits the CPU.
std::optional<std::string> own_group(const std::string& root, bool is_version_2) {
  std::ifstream groups(root + "/proc/self/cgroup");
  std::string number;
  std::string controllers;
  std::string path;
  while (std::getline(groups, number, ':') && std::getline(groups, controllers, ':') &&
         std::getline(groups, path)) {
    if (is_version_2 ? controllers.empty() : lists_cpu(controllers)) return path;
  }
  return std::nullopt;
}

constexpr std::uint64_t no_quota = UINT64_MAX;

/// No limit is written as "max" in version 2 and as -1 in version 1.
std::uint64_t quota_in(const std::string& folder, bool is_version_2) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  if (is_version_2) {
    std::ifstream(folder + "/cpu.max") >> quota >> period;
  } else if (std::ifstream(folder + "/cpu.cfs_quota_us") >> quota; quota > 0) {
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? (quota - 1) / period + 1 : no_quota;
}

/// The least quota from the process's group up to the top of what one line of mountinfo mounts.
std::uint64_t quota_under(const std::string& root, const std::string& mount) {
  const std::size_t dash = mount.find(" - cgroup");
  if (dash == std::string::npos) return no_quota;
  const bool is_version_2 = mount.compare(dash, 11, " - cgroup2 ") == 0;
  if (!is_version_2 && !lists_cpu(mount.substr(mount.rfind(' ') + 1))) return no_quota;
  std::string top;
  std::string place;
  std::istringstream(mount) >> top >> top >> top >> top >> place;
  place.insert(0, root);
  // A container may have its own group mounted as the top.
  std::string group = own_group(root, is_version_2).value_or("");
  if (top != "/") group = (group + '/').starts_with(top + '/') ? group.substr(top.size()) : "";
  std::uint64_t least = quota_in(place, is_version_2);
  for (; group.size() > 1 && group.front() == '/'; group.resize(group.rfind('/'))) {
    least = std::min(least, quota_in(place + group, is_version_2));
  }
  return least;
}

}  // namespace

std::optional<std::uint64_t> cpu_quota(const std::string& root) {
  std::uint64_t least = quota_in(root + "/sys/fs/cgroup", true);
  std::ifstream mounts(root + "/proc/self/mountinfo");
  for (std::string mount; std::getline(mounts, mount);) {
    least = std::min(least, quota_under(root, mount));
  }
  return least == no_quota ? std::nullopt : std::optional(least);
}

unsigned usable_cpus() {
  cpu_set_t allowed;
  std::uint64_t cpus = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? static_cast<unsigned>(CPU_COUNT(&allowed))
                           : std::max(1U, std::thread::hardware_concurrency());
  cpus = std::min(cpus, cpu_quota().value_or(cpus));
  return static_cast<unsigned>(cpus);
}

std::optional<std::uint64_t> stored_size(const std::string& input) {
  struct stat status {};
  const int result = input == "-" ? ::fstat(STDIN_FILENO, &status) : ::stat(input.c_str(), &status);
  if (result != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

unsigned fork_count() {
  static unsigned forks = 0;  // It changes only while the process has one thread.
  [[maybe_unused]] static const int watching = ::pthread_atfork(nullptr, nullptr, [] { ++forks; });
  return forks;
}

void reserve_standard_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // In the wrong mode, so that using the stream still fails.
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", stream == 0 ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace dompat::app
