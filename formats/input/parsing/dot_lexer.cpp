#include "formats/input/parsing/dot_lexer.hpp"

#include "formats/input/text.hpp"

namespace dompat::input {
namespace {

bool is_in_dot_word(int byte) {
  return is_letter(static_cast<char>(byte)) || is_digit(byte) || byte == '_' || byte == '.' ||
         byte >= 0x80;
}

}  // namespace

bool DotLexer::is_keyword(std::string_view keyword) const {
  return kind_ == word && is_one_of(text_, {keyword});
}

int DotLexer::take() {
  const int byte = input_.get();
  if (byte == end_of_input) throw InputError("the DOT text ends inside a string or comment");
  return byte;
}

void DotLexer::keep(int byte) {
  if (text_.size() >= input_.options().max_record_bytes) throw too_long("a name", input_.options());
  text_ += static_cast<char>(byte);
}

void DotLexer::skip_comments() {
  for (skip_space(input_);; skip_space(input_)) {
    if (input_.peek() == '#' || input_.looking_at("//")) {
      input_.read_line();
    } else if (input_.looking_at("/*")) {
      input_.skip(2);
      while (take() != '*' || input_.peek() != '/') continue;
      input_.get();
    } else {
      return;
    }
  }
}

void DotLexer::read_string() {
  for (;;) {
    for (int byte = take(); byte != '"'; byte = take()) {
      if (byte == '\\') {
        if (input_.looking_at("\r\n")) input_.get();
        byte = take();
        if (byte == '\n') continue;
        if (byte != '"') keep('\\');
      }
      keep(byte);
    }
    skip_comments();
    if (input_.peek() != '+') return;
    input_.get();
    skip_comments();
    if (take() != '"') throw InputError("expected a string after '+'");
  }
}

void DotLexer::read_html() {
  for (std::size_t depth = 1;;) {
    const int byte = take();
    if (byte == '<') ++depth;
    if (byte == '>' && --depth == 0) return;
    keep(byte);
  }
}

void DotLexer::advance() {
  skip_comments();
  text_.clear();
  kind_ = input_.get();
  if (kind_ == '"' || kind_ == '<') {
    kind_ == '"' ? read_string() : read_html();
    kind_ = quoted;
    return;
  }
  if (kind_ == end) return;
  keep(kind_);
  if (kind_ == '-' && (input_.peek() == '-' || input_.peek() == '>')) {
    keep(input_.get());
    kind_ = text_ == "--" ? edge : arc;
  } else if (is_in_dot_word(kind_) || (kind_ == '-' && is_in_dot_word(input_.peek()))) {
    while (is_in_dot_word(input_.peek())) keep(input_.get());
    kind_ = word;
  }
}

}  // namespace dompat::input
