// Lines of words above the data. A title is prose, so nothing is lost when it is dropped.
#pragma once

#include <string>
#include <string_view>

namespace dompat::input {

bool may_be_title(std::string_view line);

/// The cause if `line` looks like a setting, or like the header of `row` below it; otherwise empty.
std::string doubt_title(std::string_view line, std::string_view row);

}  // namespace dompat::input
