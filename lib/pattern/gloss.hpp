#pragma once

#include <string_view>

namespace dompat {

/// A row of a guide: something to type, and what it means.
struct Gloss {
  std::string_view term;
  std::string_view meaning;

  /// The term without its argument.
  std::string_view name() const { return term.substr(0, term.find('(')); }
};

}  // namespace dompat
