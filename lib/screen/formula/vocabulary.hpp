// The names that formulas know. The parser, the help and the manual all read these tables.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "pattern/gloss.hpp"
#include "screen/formula/formula.hpp"

namespace dompat {

/// In the order of Measure.
inline constexpr std::array<Gloss, measure_count> measure_forms{{
    {"n", "the vertices"},
    {"m", "the edges"},
    {"mindeg", "the least degree"},
    {"maxdeg", "the largest degree"},
    {"components", "the connected components"},
}};

struct DominationNumber {
  Gloss form;
  std::string_view pattern;  ///< whose size it is, in a graph with a vertex
};

inline constexpr auto domination_numbers = std::to_array<DominationNumber>({
    {{"gamma", "the domination number, size(any:1..)"}, "any:1.."},
    {{"gamma_i", "the independent one, size(I1..)"}, "I1.."},
    {{"gamma_t", "the total one, size(total:2..)"}, "total:2.."},
    {{"gamma_c", "the connected one, size(connected:1..)"}, "connected:1.."},
    {{"gamma_pr", "the paired one, size(paired:2..)"}, "paired:2.."},
});

struct PatternFunction {
  Gloss form;
  Quantity::Kind kind;
};

inline constexpr auto pattern_functions = std::to_array<PatternFunction>({
    {{"size(PATTERN)", "the vertices of a smallest induced, dominating match"},
     Quantity::Kind::size},
    {{"count(PATTERN)", "the matching sets, over all members"}, Quantity::Kind::count},
    {{"count_smallest(PATTERN)", "those of the smallest size; 0 without a match"},
     Quantity::Kind::count_smallest},
});

/// All of the above, and the invariants.
std::vector<Gloss> value_forms();

/// From the tightest to the loosest.
std::vector<Gloss> operator_forms();

}  // namespace dompat
