// The one definition behind the parser, --help, the manual page and the shell completions.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "pattern/gloss.hpp"

namespace dompat::app {

/// What a shell can offer for an option's value.
enum class Offer : unsigned char { nothing, file, directory, pattern, solver, format, choice };

struct Option {
  std::string_view section;
  char letter = 0;  ///< 0 if there is no short form
  std::string_view name;
  std::string_view value;  ///< empty for a flag; for Offer::choice, the words with | between them
  Offer offer = Offer::nothing;
  std::string_view summary;  ///< fits a line of --help
  std::string_view details;  ///< further sentences for the manual page
  bool repeatable = false;
  bool common = true;  ///< --help explains it, rather than just naming it

  /// "-p, --pattern PATTERN"
  std::string synopsis() const;
};

/// A line of a two-column table.
inline constexpr std::string_view program_version = DOMPAT_VERSION;
inline constexpr std::string_view usage = "-p PATTERN [-p PATTERN]... [OPTION]... [FILE]...";

std::span<const Option> options();
std::span<const Gloss> examples();
std::span<const Gloss> pattern_forms();
std::span<const Gloss> all_pattern_forms();
std::span<const Gloss> exit_statuses();

}  // namespace dompat::app
