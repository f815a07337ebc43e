// What a graph is called in the results.
#pragma once

#include <span>
#include <string>

#include "screen/sink.hpp"

namespace dompat::output {

/// Its label or else its number, after the name of its input if there are several.
std::string id_of(const Entry& entry, std::span<const std::string> inputs);

/// A shard of a generator cannot know how many graphs the others have. Its parts give the order,
/// so there a position starts with the part and a dot.
void append_part(const Entry& entry, std::string& text);
void append_position(const Entry& entry, std::string& text);

}  // namespace dompat::output
