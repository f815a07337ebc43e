#include "formats/input/bytes/encoding.hpp"

#include <algorithm>
#include <utility>

#include "formats/utf8.hpp"

namespace dompat::input {
namespace {

char* put_utf8(char32_t point, char* out) {
  unsigned tail = 3;
  while (point < least_of_length[tail]) --tail;
  *out++ = static_cast<char>(tail == 0 ? point : 0xff80U >> tail | point >> 6 * tail);
  while (tail-- > 0) *out++ = static_cast<char>(0x80U | (point >> 6 * tail & 63U));
  return out;
}

struct WideEncoding {
  std::size_t unit_bytes = 0;  ///< 0 for text that is not wide
  bool big_endian = false;
};

class WideText final : public ByteStream {
 public:
  WideText(Reader input, WideEncoding encoding) : input_(std::move(input)), encoding_(encoding) {}

  std::size_t read(char* bytes, std::size_t room) override {
    for (;;) {
      char* out = bytes;
      while (out + 4 <= bytes + room && convert(out)) continue;
      if (out != bytes) return out - bytes;
      if (input_.held().size() < 4 && input_.fill()) continue;
      if (input_.held().empty()) return 0;
      throw InputError("the UTF-" + std::to_string(8 * encoding_.unit_bytes) +
                       " text is truncated or holds an invalid character");
    }
  }

 private:
  char32_t unit_at(std::size_t offset) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding_.unit_bytes; ++i) {
      const std::size_t index = encoding_.big_endian ? i : encoding_.unit_bytes - 1 - i;
      unit = unit << 8U | static_cast<unsigned char>(input_.held()[offset + index]);
    }
    return unit;
  }

  /// Converts one character, if a whole and valid one is at hand.
  bool convert(char*& out) {
    std::size_t length = encoding_.unit_bytes;
    if (input_.held().size() < length) return false;
    char32_t point = unit_at(0);
    if (length == 2 && point >> 10U == 0x36 && input_.held().size() >= 4 &&
        unit_at(2) >> 10U == 0x37) {
      point = 0x10000 + ((point & 0x3ffU) << 10U | (unit_at(2) & 0x3ffU));
      length = 4;
    }
    if (!is_character(point)) return false;
    input_.skip(length);
    out = put_utf8(point, out);
    return true;
  }

  Reader input_;
  WideEncoding encoding_;
};

class CarriageReturnText final : public ByteStream {
 public:
  explicit CarriageReturnText(Reader input) : input_(std::move(input)) {}

  std::size_t read(char* bytes, std::size_t room) override {
    std::size_t count = 0;
    while (count < room && (count == 0 || !input_.held().empty())) {
      const int byte = input_.get();
      if (byte == end_of_input) break;
      const bool follows_return = std::exchange(after_return_, byte == '\r');
      if (byte == '\n' && follows_return) continue;
      bytes[count++] = byte == '\r' ? '\n' : static_cast<char>(byte);
    }
    return count;
  }

 private:
  Reader input_;
  bool after_return_ = false;
};

class MendedText final : public ByteStream {
 public:
  explicit MendedText(Reader input) : input_(std::move(input)) {}

  std::size_t read(char* bytes, std::size_t room) override {
    std::size_t count = 0;
    while (count + 4 <= room && (count == 0 || !input_.held().empty())) {
      if (input_.peek() == end_of_input) break;
      const std::string_view held = input_.held().substr(0, room - count);
      std::size_t length =
          std::find_if(held.begin(), held.end(), [](char byte) { return (byte & 0x80) != 0; }) -
          held.begin();
      if (length == 0) {
        input_.has(4);
        length = utf8_length(input_.held());
      }
      count += length > 0
                   ? input_.held().copy(bytes + count, length)
                   : utf8_from_windows_1252(input_.held().substr(0, 1)).copy(bytes + count, 4);
      input_.skip(std::max<std::size_t>(length, 1));
    }
    return count;
  }

 private:
  Reader input_;
};

WideEncoding wide_encoding(Reader& input) {
  using namespace std::string_view_literals;
  if (input.looking_at("\xff\xfe\0\0"sv)) return {4, false};
  if (input.looking_at("\0\0\xfe\xff"sv)) return {4, true};
  if (input.looking_at("\xff\xfe")) return {2, false};
  if (input.looking_at("\xfe\xff")) return {2, true};
  // Without a mark, UTF-16 shows as ASCII between zeros.
  const auto ascii = [&](std::size_t at) { return input.at(at) >= '\t' && input.at(at) <= '~'; };
  if (ascii(0) && input.at(1) == 0 && ascii(2) && input.at(3) == 0) return {2, false};
  if (input.at(0) == 0 && ascii(1) && input.at(2) == 0 && ascii(3)) return {2, true};
  return {};
}

}  // namespace

Reader as_text(Reader input) {
  const Context& context = input.context();
  if (const WideEncoding encoding = wide_encoding(input); encoding.unit_bytes != 0) {
    input = Reader(std::make_shared<WideText>(std::move(input), encoding), context);
  }
  while (input.looking_at("\xef\xbb\xbf")) input.skip(3);
  const std::size_t line_end = input.held().find_first_of("\r\n");
  if (line_end == std::string_view::npos || input.at(line_end) == '\n') return input;
  const int next = input.at(input.at(line_end + 1) == '\r' ? line_end + 2 : line_end + 1);
  if (next == '\n') return input;
  return {std::make_shared<CarriageReturnText>(std::move(input)), context};
}

Reader as_utf8(Reader text) {
  const Context& context = text.context();
  const std::uint64_t line = text.next_line();
  Reader mended(std::make_shared<MendedText>(std::move(text)), context);
  mended.set_line(line);
  return mended;
}

std::string utf8_of(char32_t point) {
  std::array<char, 4> bytes{};
  return {bytes.data(), put_utf8(point, bytes.data())};
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::string utf8_from_windows_1252(std::string_view text) {
  constexpr std::u32string_view unlike_latin_1 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  std::string converted(3 * text.size(), '\0');
  char* out = converted.data();
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    out = put_utf8(byte >= 0x80 && byte < 0xa0 ? unlike_latin_1[byte - 0x80] : byte, out);
  }
  converted.resize(out - converted.data());
  return converted;
}

}  // namespace dompat::input
