#pragma once

#include <string>
#include <string_view>

#include "formats/input/bytes/reader.hpp"

namespace dompat::input {

/// `input` without a byte-order mark, with UTF-16 and UTF-32 turned into UTF-8, and with line feeds
/// if its lines end in carriage returns alone. Ordinary text passes untouched, at no cost.
Reader as_text(Reader input);

bool is_utf8(std::string_view text);
std::string utf8_from_windows_1252(std::string_view text);

}  // namespace dompat::input
