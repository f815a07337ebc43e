#include "formats/input/bytes/reader.hpp"

#include <algorithm>
#include <cstring>
#include <string>
#include <utility>

#include "formats/input/text.hpp"

namespace dompat::input {

InputError too_long(std::string_view what, const InputOptions& options) {
  InputError error(std::string(what) + " is longer than the limit of " +
                   std::to_string(options.max_record_bytes) + " bytes (--max-record-bytes)");
  return error;
}

Reader::Reader(std::shared_ptr<ByteStream> stream, const Context& context)
    : stream_(std::move(stream)), context_(&context) {}

bool Reader::is_full() const {
  const std::size_t size = end_ - begin_;
  return size > block_bytes && size - block_bytes > options().max_record_bytes;
}

void Reader::make_room() {
  if (begin_ == end_) begin_ = end_ = 0;
  if (buffer_.capacity() - end_ >= block_bytes) return;
  // Moving no more bytes than were consumed keeps the total work linear.
  if (begin_ > 0 && begin_ >= end_ - begin_) {
    std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
    end_ -= std::exchange(begin_, 0);
  }
  if (buffer_.capacity() - end_ < block_bytes) buffer_.reserve(end_ + end_ / 2 + 2 * block_bytes);
}

bool Reader::try_fill() {
  if (ended_ || fault_ || is_full()) return false;
  make_room();
  try {
    context_->throw_if_cancelled();
    const std::size_t count = stream_->read(buffer_.data() + end_, block_bytes);
    end_ += count;
    ended_ = count == 0;
    return !ended_;
  } catch (const InputError&) {
    fault_ = std::current_exception();
    return false;
  }
}

void Reader::throw_if_stopped() {
  if (fault_) std::rethrow_exception(fault_);
  if (is_full()) throw too_long("the record", options());
}

bool Reader::fill() {
  if (try_fill()) return true;
  throw_if_stopped();
  return false;
}

void Reader::unread(std::string_view bytes) {
  const std::string all = std::string(bytes).append(held());
  buffer_.reserve(all.size());
  begin_ = 0;
  end_ = all.copy(buffer_.data(), all.size());
}

std::string_view Reader::hand_over(std::size_t count, Buffer& storage) {
  const std::string_view given = held().substr(0, count);
  const std::string_view kept = held().substr(count);
  storage.reserve(std::max(kept.size(), 2 * block_bytes));
  std::swap(storage, buffer_);
  begin_ = 0;
  end_ = kept.copy(buffer_.data(), kept.size());
  return given;
}

bool Reader::has(std::size_t count) {
  while (end_ - begin_ < count) {
    if (!try_fill()) return false;
  }
  return true;
}

bool Reader::looking_at(std::string_view bytes, std::size_t offset) {
  return std::all_of(bytes.begin(), bytes.end(),
                     [&](char byte) { return at(offset++) == static_cast<unsigned char>(byte); });
}

bool Reader::looking_at_text(std::string_view text, std::size_t offset) {
  return std::all_of(text.begin(), text.end(),
                     [&](char letter) { return lower(static_cast<char>(at(offset++))) == letter; });
}

std::optional<std::string_view> Reader::read_line() {
  const std::uint64_t number = next_line();
  std::size_t length = held().find('\n');
  for (std::size_t searched = 0; length == std::string_view::npos;) {
    searched = held().size();
    if (searched > 0) set_line(number);
    if (!fill()) break;
    length = held().find('\n', searched);
  }
  if (begin_ == end_) return std::nullopt;
  const std::string_view text = held().substr(0, length);
  line_ = number;
  after_line_end_ = length != std::string_view::npos;
  if (text.size() > options().max_record_bytes) throw too_long("the line", options());
  skip(text.size() + (after_line_end_ ? 1 : 0));
  return text;
}

}  // namespace dompat::input
