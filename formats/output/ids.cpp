#include "formats/output/ids.hpp"

#include "formats/output/escape.hpp"

namespace dompat::output {

std::string id_of(const Entry& entry, std::span<const std::string> inputs) {
  std::string id = inputs.size() > 1 ? inputs[entry.input] + ':' : std::string();
  std::string_view label = entry.record->label;
  // Such an apostrophe only guards against spreadsheets, as in a file of undecided graphs.
  if (label.starts_with('\'') && needs_apostrophe(label.substr(1))) label.remove_prefix(1);
  if (label.empty()) append_number(entry.number, id);
  id += label;
  return id;
}

void append_part(const Entry& entry, std::string& text) {
  if (entry.record->part == 0) return;
  append_number(entry.record->part, text);
  text += '.';
}

void append_position(const Entry& entry, std::string& text) {
  append_part(entry, text);
  append_number(entry.position, text);
}

}  // namespace dompat::output
