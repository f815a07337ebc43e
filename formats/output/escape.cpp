#include "formats/output/escape.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "formats/utf8.hpp"

namespace dompat::output {
namespace {

constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

bool is_control(char c) {
  return static_cast<unsigned char>(c) < 0x20 || c == 0x7f;
}

void append_hex(char c, std::string& text) {
  constexpr std::string_view digits = "0123456789abcdef";
  text += digits[static_cast<unsigned char>(c) >> 4U];
  text += digits[static_cast<unsigned char>(c) & 15U];
}

/// Copies valid UTF-8 and leaves each ASCII character to `append_ascii`.
template <class AppendAscii>
void append_unicode(std::string_view data, std::string& text, AppendAscii append_ascii) {
  while (!data.empty()) {
    std::size_t length = 0;
    if (static_cast<unsigned char>(data[0]) < 0x80) {
      append_ascii(data[0]);
    } else {
      length = utf8_length(data);
      text += length == 0 ? replacement_character : data.substr(0, length);
    }
    data.remove_prefix(length == 0 ? 1 : length);
  }
}

/// Beyond ASCII, what has Unicode's property White_Space.
bool has_wide_space(std::string_view name) {
  constexpr auto spaces = std::to_array<std::string_view>(
      {"\u0085", "\u00a0", "\u1680", "\u2000", "\u2001", "\u2002", "\u2003", "\u2004", "\u2005",
       "\u2006", "\u2007", "\u2008", "\u2009", "\u200a", "\u2028", "\u2029", "\u202f", "\u205f",
       "\u3000"});
  return std::any_of(spaces.begin(), spaces.end(), [&](std::string_view space) {
    return name.find(space) != std::string_view::npos;
  });
}

bool is_bare_name(std::string_view name) {
  if (name.empty() || std::string_view("=@+-").find(name.front()) != std::string_view::npos)
    return false;
  bool is_ascii = true;
  for (const char c : name) {
    if (is_control(c) || c == ' ' || c == '"' || c == '\'') return false;
    is_ascii = is_ascii && static_cast<unsigned char>(c) < 0x80;
  }
  return is_ascii || !has_wide_space(name);
}

}  // namespace

void append_number(std::uint64_t number, std::string& text) {
  if (number < 10) {
    text += static_cast<char>('0' + number);
    return;
  }
  std::array<char, 20> digits;
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  text.append(digits.data(), end - digits.data());
}

void append_printable(std::string_view data, std::string& text) {
  for (const char c : data) {
    if (!is_control(c)) {
      text += c;
    } else if (const auto known = std::string_view("\t\n\r").find(c); known != std::string::npos) {
      text += '\\';
      text += "tnr"[known];
    } else {
      text += "\\x";
      append_hex(c, text);
    }
  }
}

bool needs_apostrophe(std::string_view data) {
  const std::size_t start = data.find_first_not_of(' ');
  if (start == std::string_view::npos) return false;
  const char first = data[start];
  if (first != '-' && first != '+') return first == '=' || first == '@' || first == '"';
  // A signed number is no formula, and nor is an ID on standard input, such as -:7.
  return data.find_first_not_of("0123456789.:", start + 1) != std::string_view::npos;
}

void append_cell(std::string_view data, std::string& text) {
  if (needs_apostrophe(data)) text += '\'';
  append_printable(data, text);
}

void append_json(std::string_view data, std::string& text) {
  append_unicode(data, text, [&](char c) {
    if (is_control(c)) {
      text += "\\u00";
      append_hex(c, text);
      return;
    }
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  });
}

void append_name(std::string_view name, std::string& text) {
  if (is_bare_name(name)) {
    text += name;
    return;
  }
  text += '"';
  append_json(name, text);
  text += '"';
}

void append_markup(std::string_view data, std::string& text) {
  append_unicode(data, text, [&](char c) {
    if (is_control(c)) {
      text += ' ';
    } else if (c == '\\') {
      text += "\\\\";  // Graphviz expands \G and \N even here.
    } else if (std::string_view("&<>\"").find(c) != std::string_view::npos) {
      text += "&#";
      append_number(static_cast<unsigned char>(c), text);
      text += ';';
    } else {
      text += c;
    }
  });
}

}  // namespace dompat::output
