#include "formats/input/parsing/value_shapes.hpp"

#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/graph_builder.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input::literal {
namespace {

std::string atom_name(Value atom) {
  std::string storage;
  if (atom.kind() == Kind::string) return without_unicode_escapes(atom.text());
  return std::string(plain_name(atom.text(), storage));
}

void append_tuple(Value tuple, std::string& name) {
  append_tuple_item("(", false, name);
  for (const Value item : tuple) {
    const Value part = bare(item);
    part.is_atom() ? append_tuple_item(atom_name(part), part.kind() == Kind::string, name)
                   : append_tuple(part, name);
  }
  name += ')';
}

}  // namespace

std::string_view function_of(Value call) {
  return call.text().substr(call.text().rfind('.') + 1);
}

Value bare(Value value) {
  while (value.kind() == Kind::call && value.size() == 1 &&
         is_one_of(function_of(value), {"int64", "int32", "integer", "str_", "list", "set", "tuple",
                                        "frozenset", "dict", "immutable"})) {
    value = value[0];
  }
  return value;
}

bool is_vertex(Value value) {
  value = bare(value);
  if (value.kind() == Kind::tuple) return all_items(value, is_vertex);
  if (value.kind() != Kind::word) return value.kind() == Kind::string;
  const std::string_view word = value.text().substr(value.text().starts_with('-') ? 1 : 0);
  return to_whole(word).has_value() || (!word.empty() && is_letter(word.front()) && word != "None");
}

std::string name_of(Value vertex) {
  if (!is_vertex(vertex)) {
    throw InputError("expected a vertex, but found " +
                     (vertex.is_atom() ? quote(vertex.text()) : "a list"));
  }
  if (bare(vertex).is_atom()) return atom_name(bare(vertex));
  std::string name;
  append_tuple(bare(vertex), name);
  return name;
}

bool is_edge(Value value, bool has_weights) {
  value = bare(value);
  if (!value.is_sequence() || value.size() < 2 || value.size() > 3) return false;
  if (!is_vertex(value[0]) || !is_vertex(value[1])) return false;
  if (bare(value[0]).is_atom() != bare(value[1]).is_atom()) return false;
  // [(0, 1), (1, 2)] is a path.
  if (!bare(value[0]).is_atom() && value.kind() != Kind::tuple) return false;
  if (value.size() == 2) return true;
  const Value label = bare(value[2]);
  if (label.kind() == Kind::tuple || label.kind() == Kind::list) return false;
  if (!label.is_atom() || has_weights) return true;
  return label.kind() != bare(value[0]).kind() || label.text() == "None" ||
         (to_real(label.text()) && !to_number(label.text()) && to_number(bare(value[0]).text()));
}

bool is_row_of_words(Value row) {
  return bare(row).is_sequence() &&
         all_items(bare(row), [](Value item) { return bare(item).kind() == Kind::word; });
}

bool is_matrix(Value rows) {
  const auto is_entry = [](Value item) { return to_entry(bare(item).text()).has_value(); };
  return all_items(rows, [&](Value row) {
    return is_row_of_words(row) && bare(row).kind() != Kind::set &&
           bare(row).size() == rows.size() && all_items(bare(row), is_entry);
  });
}

}  // namespace dompat::input::literal
