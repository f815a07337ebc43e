// What a single value of Python, Sage or GAP can stand for in a graph.
#pragma once

#include <string>
#include <string_view>

#include "formats/input/parsing/value_tree.hpp"

namespace dompat::input::literal {

using Kind = ValueTree::Kind;
using Value = ValueTree::Value;

template <class Test>
bool all_items(Value value, Test test) {
  for (Value item = value.begin(); item != value.end(); ++item) {
    if (!test(item)) return false;
  }
  return true;
}

/// The name that is called, without its module.
std::string_view function_of(Value call);

/// Without what only gives it a type, as in np.int64(3) or list([1, 2]).
Value bare(Value value);

/// A number, a string, or a tuple of vertices.
bool is_vertex(Value value);

/// Throws InputError unless it is a vertex.
std::string name_of(Value vertex);

/// Two vertices, and perhaps a label. A whole number there may as well be a third vertex.
bool is_edge(Value value, bool has_weights);

bool is_row_of_words(Value row);
bool is_matrix(Value rows);

}  // namespace dompat::input::literal
