// The values of options. Each function throws a UsageError that names `option`.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

#include "screen/job.hpp"

namespace dompat::app {

inline void refuse_if(bool wrong, const std::string& message) {
  if (wrong) throw UsageError(message);
}

std::uint64_t parse_count(std::string_view option, const std::string& text, std::uint64_t least,
                          std::uint64_t most);

/// A positive number, which may end in K, M or G for a power of 1024.
std::uint64_t parse_size(std::string_view option, const std::string& text);

std::chrono::duration<double> parse_seconds(std::string_view option, const std::string& text);
Shard parse_shard(std::string_view option, const std::string& text);

/// Checks `text` against the choices in the option's definition.
void check_choice(std::string_view option, const std::string& text);

}  // namespace dompat::app
