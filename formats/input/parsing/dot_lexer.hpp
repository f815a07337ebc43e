#pragma once

#include <string>

#include "formats/input/bytes/reader.hpp"

namespace dompat::input {

/// Cuts Graphviz's DOT language into tokens. It never reads past a punctuation mark, so a graph is
/// whole as soon as its closing brace has arrived.
class DotLexer {
 public:
  /// Any other kind is the punctuation mark itself.
  enum Kind : int { end = -1, word = -2, quoted = -3, edge = -4, arc = -5 };

  explicit DotLexer(Reader& input) : input_(input) {}

  void advance();
  int kind() const { return kind_; }
  /// The token, without quotes.
  const std::string& text() const { return text_; }

  bool is_name() const { return kind_ == word || kind_ == quoted; }
  bool is_keyword(std::string_view keyword) const;

 private:
  void skip_comments();
  int take();
  void keep(int byte);
  void read_string();
  void read_html();

  Reader& input_;
  int kind_ = end;
  std::string text_;
};

}  // namespace dompat::input
