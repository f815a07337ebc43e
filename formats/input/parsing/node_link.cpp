#include "formats/input/parsing/node_link.hpp"

namespace dompat::input {
namespace {

/// Keeps the string "1" apart from the number 1. It is a byte that UTF-8 lacks.
constexpr char string_mark = '\xff';

std::string_view unmarked(std::string_view id) {
  return id.substr(id.starts_with(string_mark) ? 1 : 0);
}

}  // namespace

bool NodeLink::wants(std::string_view key) {
  return is_one_of(key, {"nodes", "vertices", "links", "edges"});
}

void NodeLink::start_array(std::string_view key) {
  in_nodes_ = is_one_of(key, {"nodes", "vertices"});
  if (std::exchange(in_nodes_ ? has_nodes_ : has_edges_, true)) {
    fault_ = "the object has two lists of nodes or of edges";
  }
  depth_ = 1;
}

NodeLink::Field* NodeLink::field_for(std::string_view key) {
  if (!is_object_) return place_ < (in_nodes_ ? 1 : 2) ? &own_[place_++] : nullptr;
  if (key == (in_nodes_ ? "id" : "source")) return own_.data();
  if (in_nodes_) return is_one_of(key, {"id"}) ? other_.data() : nullptr;
  if (key == "target") return &own_[1];
  if (is_one_of(key, {"source", "from"})) return other_.data();
  return is_one_of(key, {"target", "to"}) ? &other_[1] : nullptr;
}

void NodeLink::enter(bool is_object, std::string_view key) {
  if (++depth_ == 2) {
    is_object_ = is_object;
    if (in_nodes_ && !is_object) fault_ = "a node is a list";
  } else if (depth_ == 3) {
    tuple_ = field_for(key);
    if (tuple_ != nullptr && is_object) {
      if (tuple_ == own_.data() || tuple_ == &own_[1]) {
        fault_ = "an object stands in place of a node's id";
      }
      tuple_ = nullptr;
    }
    if (tuple_ != nullptr) *tuple_ = "";
  }
  if (tuple_ != nullptr) append_tuple_item("(", false, tuple_->value());
}

void NodeLink::leave() {
  if (tuple_ != nullptr) tuple_->value() += ')';
  if (--depth_ == 2) tuple_ = nullptr;
  if (depth_ == 1) end_item();
}

void NodeLink::add_value(std::string_view key, std::string_view value, bool is_string) {
  if (tuple_ != nullptr) {
    if (tuple_->value().size() > block_bytes) throw InputError("the id of a node is too long");
    return append_tuple_item(value, is_string, tuple_->value());
  }
  if (depth_ > 2) return;
  if (depth_ == 2 && is_object_) {
    if (!in_nodes_ && key == "directed" && value == "true") {
      fault_ = directed_by("an edge", "remove its \"directed\"");
    }
    if (in_nodes_ && key == "name") own_[1] = value;
    has_vertex_weights_ = has_vertex_weights_ || (in_nodes_ && names_weight(key));
  }
  if (Field* const field = depth_ == 1 ? own_.data() : field_for(key)) {
    const bool needs_mark = is_string && is_decimal(value);
    has_string_marks_ = has_string_marks_ || needs_mark;
    *field = std::string(needs_mark ? 1 : 0, string_mark).append(value);
  }
  if (depth_ == 1) end_item();
}

void NodeLink::end_item() {
  Fields own = std::exchange(own_, {});
  const Fields other = std::exchange(other_, {});
  place_ = 0;
  if (!fault_.empty()) return;
  try {
    if (!in_nodes_) return add_edge(own, other);
    if (!own[0]) own[0] = other[0];
    add_node(own);
  } catch (const InputError& error) {
    fault_ = error.what();
  }
}

void NodeLink::add_node(const Fields& fields) {
  const auto& [id, name] = fields;
  if (id && graph_.is_declared(*id)) throw two_nodes_called(unmarked(*id));
  // In D3's older files, nodes have a name and no id, and links give their places.
  const Vertex vertex = graph_.declare(id.value_or(std::to_string(nodes_++)));
  if (!id && name) graph_.label(vertex, *name);
}

void NodeLink::add_edge(const Fields& own, const Fields& other) {
  // Beside "from" and "to", a lone "source" tells where the data came from.
  const bool uses_other = !(own[0] && own[1]) && other[0] && other[1];
  const Field& source = own[0] && !uses_other ? own[0] : other[0];
  const Field& target = own[1] && !uses_other ? own[1] : other[1];
  if (!source || !target) throw InputError("an edge lacks its source or its target");
  graph_.add_edge(*source, *target);
}

/// Many files mix 1 and "1". They are two vertices only if both are nodes.
GraphBuilder NodeLink::without_string_marks() {
  return graph_.renamed([&](std::string_view id) {
    const std::string plain(unmarked(id));
    const bool has_twin = plain != id && graph_.is_declared(id) && graph_.is_declared(plain);
    return has_twin ? '"' + plain + '"' : plain;
  });
}

ParsedGraph NodeLink::take() {
  if (!fault_.empty()) throw InputError(fault_);
  if (!has_nodes_) throw InputError("the object has edges, but no \"nodes\"");
  if (!has_edges_) throw InputError("the object has nodes, but no \"links\" or \"edges\"");
  return has_string_marks_ ? without_string_marks().take_declared() : graph_.take_declared();
}

}  // namespace dompat::input
