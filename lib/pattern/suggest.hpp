#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dompat {

/// Guesses at what a mistyped pattern was meant to be, the likeliest first. They need not parse.
/// `words` are the names of the graphs and families.
std::vector<std::string> pattern_guesses(std::string_view text,
                                         const std::vector<std::string_view>& words);

}  // namespace dompat
