// The options that say what is asked of each graph, and how the answers are printed.
#pragma once

#include "app/options/config.hpp"

namespace dompat::app {

// In this order. They throw UsageError for options that do not go together.
void configure_query(const Arguments& arguments, Config& config);
void configure_report(const Arguments& arguments, Config& config);

}  // namespace dompat::app
