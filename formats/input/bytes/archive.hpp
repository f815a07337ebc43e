#pragma once

#include <memory>
#include <optional>
#include <string>

#include "formats/input/bytes/reader.hpp"

namespace dompat::input {

/// Whether `input` starts as a zip or tar file does.
bool is_archive(Reader& input);

/// A zip or tar file, or several joined, read from front to back. As a stream it gives the bytes of
/// the current member.
class Archive : public ByteStream {
 public:
  struct Member {
    std::string path;
    bool is_file = true;  ///< not a link or a device
  };

  static std::shared_ptr<Archive> open(Reader input);

  /// Moves to the next member that is not a directory.
  virtual std::optional<Member> next_member() = 0;
};

}  // namespace dompat::input
