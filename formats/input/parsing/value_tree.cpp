#include "formats/input/parsing/value_tree.hpp"

#include <algorithm>

#include "formats/input/format.hpp"

namespace dompat::input {

std::string_view ValueTree::Value::text() const {
  const std::uint64_t start = index_ == 0 ? 0 : tree_->nodes_[index_ - 1].text_end;
  return std::string_view(tree_->text_).substr(start, tree_->nodes_[index_].text_end - start);
}

ValueTree::Value ValueTree::Value::operator[](std::size_t place) const {
  Value item = begin();
  while (place-- > 0) ++item;
  return item;
}

ValueTree::ValueTree(Tokens& tokens, const InputOptions& options)
    : tokens_(tokens), options_(options) {
  add(Kind::list, {});
}

std::size_t ValueTree::add(Kind kind, std::string_view text) {
  if (nodes_.size() >= std::min<std::uint64_t>(options_.max_record_bytes / 4, UINT32_MAX - 1) ||
      text_.size() + text.size() > options_.max_record_bytes) {
    throw too_long("the list", options_);
  }
  nodes_.push_back(
      {text_.append(text).size(), static_cast<std::uint32_t>(nodes_.size() + 1), 0, kind});
  return nodes_.size() - 1;
}

ValueTree::Value ValueTree::read_item() {
  const std::size_t index = nodes_.size();
  read_value(1);
  ++nodes_[0].size;
  nodes_[0].end = static_cast<std::uint32_t>(nodes_.size());
  return {*this, index};
}

void ValueTree::read_value(std::size_t depth) {
  check_depth(depth);
  const std::size_t index = nodes_.size();
  int token = tokens_.next();
  // The prefix of a string, as in b"Bw".
  const bool may_be_prefix = token == Tokens::word && is_one_of(tokens_.text(), {"b", "r", "u"});
  if (may_be_prefix && (tokens_.peek() == '"' || tokens_.peek() == '\'')) token = tokens_.next();
  if (token == Tokens::word) {
    const std::string& word = tokens_.text();
    const bool is_method = word.size() > 1 && word.front() == '.' && is_letter(word[1]);
    if (is_method || word == "+" || word == "-") throw cannot_run(word);
    read_after_word(add(Kind::word, tokens_.text()), depth);
  } else if (token == Tokens::string) {
    add(Kind::string, tokens_.text());
  } else if (token == '[') {
    read_items(add(Kind::list, {}), ']', depth);
  } else if (token == '(') {
    read_items(add(Kind::tuple, {}), ')', depth);
  } else if (token == '{') {
    read_items(add(Kind::set, {}), '}', depth);
  } else {
    tokens_.fail("a number, a string or a list");
  }
  nodes_[index].end = static_cast<std::uint32_t>(nodes_.size());
}

void ValueTree::read_after_word(std::size_t index, std::size_t depth) {
  if (is_digit(tokens_.text().front())) return;
  const bool is_return = tokens_.text() == "return";
  if (!is_return && tokens_.accept('(')) {
    nodes_[index].kind = Kind::call;
    return read_items(index, ')', depth);
  }
  const bool is_gap = !is_return && tokens_.is_coming(":=") && tokens_.accept(':');
  if (!is_return && !tokens_.accept('=') && !is_gap) return;
  nodes_[index].kind = Kind::setting;
  nodes_[index].size = 1;
  read_value(depth + 1);
}

/// NumPy puts no commas between items.
void ValueTree::read_items(std::size_t index, char closing, std::size_t depth) {
  while (!tokens_.accept(closing)) {
    read_value(depth + 1);
    const std::uint32_t size = ++nodes_[index].size;
    if (closing == '}' && size == 1 && tokens_.peek() == ':') nodes_[index].kind = Kind::dictionary;
    if (nodes_[index].kind == Kind::dictionary && size % 2 == 1) {
      if (tokens_.next() != ':') tokens_.fail("':'");
      read_value(depth + 1);
      ++nodes_[index].size;
    }
    tokens_.accept(',');
  }
}

}  // namespace dompat::input
