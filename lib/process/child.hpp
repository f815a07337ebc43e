// Running another program on a file that we write.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "solver/deadline.hpp"

namespace dompat {

/// A file under TMPDIR that has no name, so nothing is left behind however the process ends.
/// Failures throw Error.
class ScratchFile {
 public:
  ScratchFile();

  void write(std::string_view text);
  /// Finishes writing, and returns a descriptor that stands at the start.
  int rewound();
  std::string contents();

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

/// Runs `command`, a path and its arguments, on these files; `errors` may be `output`. Kills it and
/// returns false at the deadline. Throws Error if it cannot start, or ends in any way but with
/// status 0.
bool run_child(std::vector<std::string> command, ScratchFile& input, ScratchFile& output,
               ScratchFile& errors, const Deadline& deadline);

}  // namespace dompat
