// What a format provides. To add one, write a file in readers/ and list it in detect.cpp.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "formats/input/bytes/reader.hpp"
#include "formats/input/text.hpp"
#include "screen/source.hpp"

namespace dompat::input {

/// The chunks of one file or archive member.
class ChunkReader {
 public:
  virtual ~ChunkReader() = default;

  /// As Source::next.
  virtual std::unique_ptr<Chunk> next() = 0;
};

/// How many lines detection looks at, at most.
inline constexpr int sample_lines = 32;

/// The start of an input, for detection to look at without consuming it.
struct Sample {
  Reader& input;
  std::string_view extension;  ///< in lower case, without the dot or a compression suffix
  std::size_t start = 0;       ///< past the title, if one is being tried
  bool last_resort = false;    ///< no format was sure, so weaker signs will do

  LinesAhead lines() const { return LinesAhead(input, start); }
};

enum class Content {
  binary,
  text,
  numbers,  ///< text in which a first line of words can only be a title
};

struct Format {
  std::string_view name;
  Content content;
  bool (*detect)(const Sample& sample);
  /// `name` is what messages call the input.
  std::unique_ptr<ChunkReader> (*open)(Reader input, std::string name);
};

/// For JSON, XML, DOT and archives. Real files nest less than ten deep.
inline void check_depth(std::size_t depth, std::size_t limit = 200) {
  if (depth <= limit) return;
  throw InputError("the input is nested deeper than the limit of " + std::to_string(limit) +
                   " levels");
}

/// A message about a line of an input.
inline std::string at_line(const std::string& name, std::uint64_t line, std::string_view cause) {
  return name + ": line " + std::to_string(line) + ": " + std::string(cause);
}

}  // namespace dompat::input
