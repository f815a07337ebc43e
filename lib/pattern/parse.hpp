#pragma once

#include <string_view>

#include "pattern/target.hpp"

namespace dompat {

/// Reads every form of pattern but `@FILE`. Throws UsageError, with a suggestion if it has one.
TargetList parse_pattern(std::string_view text);

}  // namespace dompat
