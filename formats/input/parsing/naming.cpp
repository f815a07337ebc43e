#include "formats/input/parsing/naming.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>
#include <vector>

#include "formats/input/bytes/encoding.hpp"
#include "formats/utf8.hpp"

namespace dompat::input {
namespace {

/// The first of the names, if they are consecutive numbers without leading zeros.
std::optional<std::uint64_t> first_of_run(Vertex order,
                                          const std::function<std::string(Vertex)>& name_of) {
  const auto first = order == 0 ? 0 : to_number(name_of(0));
  if (!first || *first >= UINT64_MAX - order) return std::nullopt;
  for (Vertex vertex = 0; vertex < order; ++vertex) {
    if (name_of(vertex) != std::to_string(*first + vertex)) return std::nullopt;
  }
  return first;
}

std::optional<char32_t> code_point(std::string_view digits, int base) {
  std::uint32_t point = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), point, base);
  if (error != std::errc() || end != digits.end()) return std::nullopt;
  return point;
}

/// `name` stands between the ampersand and the semicolon.
std::optional<char32_t> entity_called(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> named{
      {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [known, meaning] : named) {
    if (name == known) return meaning;
  }
  if (name.starts_with("#x")) return code_point(name.substr(2), 16);
  return name.starts_with('#') ? code_point(name.substr(1), 10) : std::nullopt;
}

constexpr std::size_t escape_bytes = 6;

std::optional<char32_t> escape_at_start(std::string_view text) {
  if (!text.starts_with("\\u") || text.size() < escape_bytes) return std::nullopt;
  return code_point(text.substr(2, escape_bytes - 2), 16);
}

}  // namespace

void name_vertices(ParsedGraph& graph, const std::function<std::string(Vertex)>& name_of) {
  const auto first = first_of_run(graph.order, name_of);
  std::shared_ptr<NameList> names;
  if (!first) {
    names = std::make_shared<NameList>();
    names->ends.reserve(graph.order);
    for (Vertex vertex = 0; vertex < graph.order; ++vertex) {
      const std::string name = name_of(vertex);
      names->add(is_utf8(name) ? name : utf8_from_windows_1252(name));
    }
  }
  graph.first_name = first.value_or(0);
  graph.names = std::move(names);
}

void label_vertices(ParsedGraph& graph, std::span<const VertexLabel> labels) {
  if (labels.empty()) return;
  std::vector<const std::string*> label_of(graph.order);
  for (const VertexLabel& label : labels) {
    if (!label.text.empty()) label_of[label.vertex] = &label.text;
  }
  ParsedGraph labelled{.order = graph.order, .edges = {}};
  name_vertices(labelled, [&](Vertex vertex) {
    return label_of[vertex] != nullptr ? *label_of[vertex] : graph.vertex_names().of(vertex);
  });
  if (labelled.names) {
    std::vector<std::string_view> sorted(graph.order);
    for (Vertex vertex = 0; vertex < graph.order; ++vertex) {
      sorted[vertex] = (*labelled.names)[vertex];
    }
    std::sort(sorted.begin(), sorted.end());
    if (std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end()) return;
  }
  graph.first_name = labelled.first_name;
  graph.names = labelled.names;
}

void append_tuple_item(std::string_view item, bool is_string, std::string& name) {
  if (!name.empty() && name.back() != '(') name += ", ";
  if (is_string) name += '\'';
  for (const char byte : item) {
    if (is_string && (byte == '\'' || byte == '\\')) name += '\\';
    name += byte;
  }
  if (is_string) name += '\'';
}

std::string without_entities(std::string_view text) {
  constexpr std::size_t longest = 12;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text.front() == '&' ? text.substr(0, longest).find(';') : 0;
    const auto point = end > 0 && end < longest ? entity_called(text.substr(1, end - 1)) : 0;
    const bool is_entity = point > 0U && is_character(point.value_or(0));
    plain += is_entity ? utf8_of(point.value_or(0)) : std::string(1, text.front());
    text.remove_prefix(is_entity ? end + 1 : 1);
  }
  return plain;
}

std::string without_unicode_escapes(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    char32_t point = escape_at_start(text).value_or(0);
    std::size_t bytes = escape_bytes;
    if (point >> 10U == 0xd800 >> 10U) {
      const char32_t low = escape_at_start(text.substr(bytes)).value_or(0);
      if (low >> 10U == 0xdc00 >> 10U) point = 0x10000 + ((point & 0x3ffU) << 10U | (low & 0x3ffU));
      bytes += escape_bytes;
    }
    const bool is_escape = point > 0 && is_character(point);
    plain += is_escape ? utf8_of(point) : std::string(1, text.front());
    text.remove_prefix(is_escape ? bytes : 1);
  }
  return plain;
}

}  // namespace dompat::input
