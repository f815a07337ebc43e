#pragma once

#include <string>
#include <string_view>

#include "formats/input/bytes/reader.hpp"

namespace dompat::input {

/// `input` without a byte-order mark, with UTF-16 and UTF-32 turned into UTF-8, and with line feeds
/// if its lines end in carriage returns alone. Ordinary text passes untouched, at no cost.
Reader as_text(Reader input);

/// Text in which each byte that is not part of a UTF-8 character is taken for Windows-1252.
Reader as_utf8(Reader text);

std::string utf8_of(char32_t point);
bool is_utf8(std::string_view text);
std::string utf8_from_windows_1252(std::string_view text);

}  // namespace dompat::input
