#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>

#include "formats/input/bytes/stream.hpp"

namespace dompat::input {

/// A file, a pipe or a terminal. Nothing is mapped, so a file that shrinks raises no signal.
class File final : public ByteStream {
 public:
  /// "-" is standard input.
  File(const std::string& path, const Context& context);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() override;

  std::size_t read(char* bytes, std::size_t room) override;
  File* regular_file() override { return size_ ? this : nullptr; }

  /// Known for regular files only.
  std::optional<std::uint64_t> size() const { return size_; }
  std::uint64_t offset() const { return offset_; }

  // For regular files.
  void seek(std::uint64_t offset) { offset_ = offset; }
  /// Fills `bytes` unless the file ends first. Any thread may call it.
  std::size_t read_at(std::uint64_t offset, char* bytes, std::size_t count) const;

 private:
  std::size_t read_when_ready(char* bytes, std::size_t room) const;

  const Context& context_;
  int descriptor_;
  std::optional<std::uint64_t> size_;
  std::atomic<std::uint64_t> offset_ = 0;
};

}  // namespace dompat::input
