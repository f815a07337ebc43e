// The stored forms of a run: checkpoints and summaries. docs/stored-formats.md defines both, and
// every later release must read them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "app/options/config.hpp"
#include "formats/output/file.hpp"
#include "screen/sink.hpp"

namespace dompat::app {

/// The records of one input so far, whichever shard they belong to.
struct InputCount {
  std::uint64_t records = 0;
  std::uint64_t fingerprint = 0;

  friend bool operator==(const InputCount&, const InputCount&) = default;
};

/// Where a generator can begin again.
struct Bookmark {
  std::string text;
  InputCount before;
};

/// How far a run has come.
struct Account {
  std::uint64_t position = 0;
  std::vector<InputCount> inputs;
  Totals totals;
  Tally tally;
  std::optional<Bookmark> bookmark;
  double seconds = 0;
};

struct Checkpoint {
  Account account;
  output::FileState output;
  output::FileState undecided;
};

std::string summary_json(const Config& config, const Account& account, std::uint64_t output_bytes,
                         bool complete);

std::string checkpoint_json(const Config& config, const Checkpoint& checkpoint);

/// Nothing if there is no such file. Throws UsageError if it is from another command or from a
/// later format, and Error if it is damaged.
std::optional<Checkpoint> read_checkpoint(const std::string& path, const Config& config);

[[noreturn]] void refuse_damaged_checkpoint(const std::string& path);
[[noreturn]] void refuse_checkpoint(const std::string& path, const std::string& reason);

}  // namespace dompat::app
