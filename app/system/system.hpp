// What the program asks of the operating system.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace dompat::app {

/// The CPUs that the process's control groups allow, rounded up. /proc and /sys lie below `root`.
std::optional<std::uint64_t> cpu_quota(const std::string& root = {});

/// Within the process's affinity mask and its quota.
unsigned usable_cpus();

/// For an ordinary file, or for "-" if standard input is one.
std::optional<std::uint64_t> stored_size(const std::string& input);

/// Rises by one in the child of a fork, whose other threads are gone. Cheaper than getpid.
unsigned fork_count();

/// Keeps a file that is opened later from taking the place of a closed standard stream.
void reserve_standard_streams();

}  // namespace dompat::app
