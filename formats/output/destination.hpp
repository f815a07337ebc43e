#pragma once

#include <string>

#include "formats/output/compress.hpp"

namespace dompat::output {

/// What a name for an output stands for.
struct Destination {
  /// `typed` is a path, or "-" for standard output. Throws OutputError.
  explicit Destination(const std::string& typed);

  std::string name;     ///< for messages
  std::string path;     ///< after following symbolic links
  int descriptor = -1;  ///< for standard output, /dev/stdout, /dev/fd/3 and the like
  bool staged = false;  ///< an ordinary file, which is written as partial_path() and then renamed
  Compression compression = Compression::none;

  std::string partial_path() const { return path + ".partial"; }
  std::string checkpoint_path() const { return path + ".checkpoint"; }
};

/// Equal for two paths just if they name the same ordinary file, be it there or yet to be made.
/// Empty for a device or a pipe.
std::string file_identity(const std::string& path);
std::string file_identity(int descriptor);

/// Throws OutputError.
void make_directories(const std::string& path);

}  // namespace dompat::output
