#include "formats/input/detection/registry.hpp"

#include <array>
#include <utility>

namespace dompat::input {

// clang-format off
// Those up to dot need no whole line. Of the formats of bare numbers, edge_list is the last.
#define DOMPAT_FORMATS(each) \
  each(planar_code) \
  each(multicode) \
  each(json) \
  each(gexf) \
  each(graphml) \
  each(dot) \
  each(graph6) \
  each(gml) \
  each(dimacs) \
  each(pajek) \
  each(gspan) \
  each(planarity) \
  each(matrix_market) \
  each(konect) \
  each(showg) \
  each(dreadnaut) \
  each(genreg) \
  each(plantri_ascii) \
  each(literal) \
  each(adjacency_list) \
  each(labelled_matrix) \
  each(matrix) \
  each(edge_pairs) \
  each(metis) \
  each(lad) \
  each(networkx_adjlist) \
  each(sized_edges) \
  each(edge_list) \
  each(table)

#define DOMPAT_DECLARE(name) namespace name { extern const Format format; }
#define DOMPAT_ADDRESS(name) &name::format,
DOMPAT_FORMATS(DOMPAT_DECLARE)
// clang-format on

namespace {

constexpr std::array registered_formats{DOMPAT_FORMATS(DOMPAT_ADDRESS)};

/// Formats that share a reader with another.
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> format_aliases{
    {{"sparse6", "graph6"}, {"csv", "table"}, {"tsv", "table"}, {"pace", "dimacs"}}};

}  // namespace

std::span<const Format* const> all_formats() {
  return registered_formats;
}

const Format& format_named(std::string_view name) {
  for (const auto& [alias, meaning] : format_aliases) {
    if (is_one_of(name, {alias})) name = meaning;
  }
  for (const Format* format : registered_formats) {
    if (is_one_of(name, {format->name})) return *format;
  }
  std::string list;
  for (const std::string& known : format_names()) list += (list.empty() ? "" : ", ") + known;
  throw UsageError("unknown format " + quote(name) + "; the formats are " + list);
}

}  // namespace dompat::input

std::vector<std::string> dompat::format_names() {
  std::vector<std::string> names;
  names.reserve(input::registered_formats.size() + input::format_aliases.size());
  for (const input::Format* format : input::registered_formats) names.emplace_back(format->name);
  for (const auto& alias : input::format_aliases) names.emplace_back(alias.first);
  std::sort(names.begin(), names.end());
  return names;
}
