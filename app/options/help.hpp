#pragma once

#include <string>

namespace dompat::app {

std::string help_text();
std::string pattern_list_text();
std::string value_list_text();

/// Throws UsageError if DOMPAT_CPU is wrong.
std::string version_text();

}  // namespace dompat::app
