#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <string_view>

namespace dompat {

/// The least code point that UTF-8 writes with 1, 2, 3 and 4 bytes.
inline constexpr std::array<char32_t, 4> least_of_length{0, 0x80, 0x800, 0x10000};

constexpr bool is_character(char32_t point) {
  return point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
}

/// The length of the UTF-8 character that starts `text`, which is not empty; 0 if it is invalid.
constexpr std::size_t utf8_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) return 1;
  if (length == 1 || length > 4 || text.size() < length) return 0;
  char32_t point = lead & 0x7fU >> length;
  for (const char next : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(next);
    if (byte >> 6U != 2) return 0;
    point = point << 6U | (byte & 63U);
  }
  return point >= least_of_length[length - 1] && is_character(point) ? length : 0;
}

}  // namespace dompat
