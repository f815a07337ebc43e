#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string_view>

#include "formats/input/bytes/buffer.hpp"
#include "formats/input/bytes/stream.hpp"

namespace dompat::input {

/// Small enough to stay in the cache while a chunk is solved.
inline constexpr std::size_t block_bytes = std::size_t{128} << 10U;

inline constexpr int end_of_input = -1;

/// The error for `what`, which has outgrown InputOptions::max_record_bytes.
InputError too_long(std::string_view what, const InputOptions& options);

/// A stream with unlimited look-ahead and a line counter. Views last until it next reads.
///
/// Looking ahead never throws: a fault looks like the end, and is thrown once the bytes before it
/// have been consumed. So no record before a fault is lost.
class Reader {
 public:
  Reader(std::shared_ptr<ByteStream> stream, const Context& context);

  const Context& context() const { return *context_; }
  const InputOptions& options() const { return context_->options; }
  ByteStream& stream() const { return *stream_; }

  /// The bytes that have been read but not consumed.
  std::string_view held() const { return {buffer_.data() + begin_, end_ - begin_}; }
  /// Adds to them, or returns false at the end.
  bool fill();
  /// Consumes bytes without counting lines.
  void skip(std::size_t count) { begin_ += count; }
  void unread(std::string_view bytes);
  /// Consumes `count` bytes and leaves them in `storage`, by trading buffers rather than copying.
  std::string_view hand_over(std::size_t count, Buffer& storage);

  // Looking ahead. Each call waits for no more bytes than it needs.
  bool try_fill();
  bool has(std::size_t count);
  int at(std::size_t offset) {
    if (offset >= end_ - begin_ && !has(offset + 1)) return end_of_input;
    return static_cast<unsigned char>(buffer_.data()[begin_ + offset]);
  }
  bool looking_at(std::string_view bytes, std::size_t offset = 0);
  /// The same for any letter case. `text` is in lower case.
  bool looking_at_text(std::string_view text, std::size_t offset = 0);
  /// Whether the stream has come to a proper end.
  bool ended() const { return ended_; }
  /// Throws whatever has stopped the look-ahead, unless that is the end.
  void throw_if_stopped();

  // Text.
  int peek() {
    if (begin_ == end_ && !fill()) return end_of_input;
    return static_cast<unsigned char>(buffer_.data()[begin_]);
  }
  int get() {
    const int byte = peek();
    if (byte == end_of_input) return byte;
    ++begin_;
    if (after_line_end_) ++line_;
    after_line_end_ = byte == '\n';
    return byte;
  }
  /// The next line, without its line feed.
  std::optional<std::string_view> read_line();
  /// The line of the last byte consumed.
  std::uint64_t line() const { return line_ == 0 ? 1 : line_; }
  /// The line of the next byte.
  std::uint64_t next_line() const { return after_line_end_ ? line_ + 1 : line_; }
  bool after_line_end() const { return after_line_end_; }
  void set_line(std::uint64_t line) {
    line_ = line;
    after_line_end_ = false;
  }

 private:
  bool is_full() const;
  void make_room();

  std::shared_ptr<ByteStream> stream_;
  const Context* context_;
  Buffer buffer_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  bool ended_ = false;
  std::exception_ptr fault_;
  std::uint64_t line_ = 0;
  bool after_line_end_ = true;
};

}  // namespace dompat::input
