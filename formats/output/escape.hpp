// Labels and file names are the user's data. These keep them so in each kind of output.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace dompat::output {

void append_number(std::uint64_t number, std::string& text);

/// Spells out control characters as \t, \n, \r or \xNN, so that they reach no terminal.
void append_printable(std::string_view data, std::string& text);

/// Whether a spreadsheet would take a cell that starts like this for a formula or a quotation.
bool needs_apostrophe(std::string_view data);

/// One cell of tab-separated output. Its own output passes through it unchanged.
void append_cell(std::string_view data, std::string& text);

/// The inside of a JSON string. Bytes that are not UTF-8 become U+FFFD.
void append_json(std::string_view data, std::string& text);

/// One of several names with spaces between them: as it is, or as a JSON string if a reader could
/// split it, unquote it or run it.
void append_name(std::string_view name, std::string& text);

/// The inside of a Graphviz HTML-like label, and so of an SVG text.
void append_markup(std::string_view data, std::string& text);

}  // namespace dompat::output
