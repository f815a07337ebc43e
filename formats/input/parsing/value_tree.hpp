// Lists, tuples, sets, dictionaries and calls, as Python, Sage, GAP and Maple write them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/input/parsing/tokens.hpp"
#include "formats/input/text.hpp"

namespace dompat::input {

inline InputError cannot_run(std::string_view code) {
  return InputError{"cannot run " + quote(code) + "; save the graph that it gives"};
}

class ValueTree {
 public:
  /// A dictionary's items are its keys and values in turn. A call's text is the function, and a
  /// setting such as name="x" has its value as its item.
  enum class Kind : std::uint8_t { word, string, list, tuple, set, dictionary, call, setting };

  /// A place in the tree, and an iterator over it and those beside it.
  class Value {
   public:
    Value(const ValueTree& tree, std::size_t index) : tree_(&tree), index_(index) {}

    Kind kind() const { return tree_->nodes_[index_].kind; }
    std::string_view text() const;
    bool is_atom() const { return kind() == Kind::word || kind() == Kind::string; }
    bool is_sequence() const { return kind() >= Kind::list && kind() <= Kind::set; }

    std::size_t size() const { return tree_->nodes_[index_].size; }
    Value begin() const { return {*tree_, index_ + 1}; }
    Value end() const { return {*tree_, tree_->nodes_[index_].end}; }
    Value operator[](std::size_t place) const;

    Value operator*() const { return *this; }
    Value& operator++() { return *this = end(); }
    bool operator==(const Value& other) const { return index_ == other.index_; }

   private:
    const ValueTree* tree_;
    std::size_t index_;
  };

  ValueTree(Tokens& tokens, const InputOptions& options);

  /// Reads one value as the next item of the root, and returns it.
  Value read_item();
  /// A list of the items.
  Value root() const { return {*this, 0}; }

 private:
  struct Node {
    std::uint64_t text_end = 0;  ///< its text starts where that of the node before it ends
    std::uint32_t end = 0;       ///< the index past its items
    std::uint32_t size = 0;
    Kind kind = Kind::list;
  };

  std::size_t add(Kind kind, std::string_view text);
  void read_value(std::size_t depth);
  void read_after_word(std::size_t index, std::size_t depth);
  void read_items(std::size_t index, char closing, std::size_t depth);

  Tokens& tokens_;
  const InputOptions& options_;
  std::vector<Node> nodes_;
  std::string text_;
};

}  // namespace dompat::input
