#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace dompat::output {

enum class Compression : unsigned char { none, zstd, gzip };

/// By the ending of the name, in any letter case.
Compression compression_for(std::string_view name);

/// Makes zstd frames or gzip members. Joined, they are one valid file.
class Compressor {
 public:
  virtual ~Compressor() = default;

  /// The frame depends on `text` alone, and lasts until the next call.
  virtual std::string_view frame(std::string_view text) = 0;
};

/// Null for Compression::none.
std::unique_ptr<Compressor> make_compressor(Compression compression);

}  // namespace dompat::output
