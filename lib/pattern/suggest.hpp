#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace dompat {

/// The known word that `typed` misspells by a letter or two, or else shortens or lengthens.
std::optional<std::string_view> nearest_word(std::string_view typed,
                                             std::span<const std::string_view> known);

/// Guesses at what a mistyped pattern was meant to be, the likeliest first. They need not parse.
/// `words` are the names of the graphs and families.
std::vector<std::string> pattern_guesses(std::string_view text,
                                         const std::vector<std::string_view>& words);

}  // namespace dompat
