#include "app/manual/manual.hpp"
#include "app/manual/words.hpp"
#include "app/options/options.hpp"
#include "screen/formula/vocabulary.hpp"

namespace dompat::app {
namespace {

/// One line of text, with hyphens that can be pasted into a shell.
std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) escaped += c == '-' ? "\\-" : std::string(1, c);
  return escaped + '\n';
}

std::string item(std::string_view term, std::string_view meaning) {
  return ".TP\n.B\n" + roff(term) + roff(meaning);
}

std::string section(const std::string& title, std::span<const Gloss> rows) {
  std::string text = ".SH " + title + "\n";
  for (const Gloss& row : rows) text += item(row.term, row.meaning);
  return text;
}

std::string option_section() {
  std::string text = ".SH OPTIONS\n";
  std::string_view group;
  for (const Option& option : options()) {
    if (option.section != group) text.append(".SS ").append(option.section).append("\n");
    group = option.section;
    std::string summary = std::string(option.summary) + ".";
    if (summary[0] >= 'a' && summary[0] <= 'z') summary[0] -= 'a' - 'A';
    text += item(option.synopsis(), summary);
    if (!option.details.empty()) text += roff(option.details);
    if (option.offer == Offer::solver || option.offer == Offer::format) {
      text += roff("One of: " + offered_words(option, ", ") + ".");
    }
  }
  return text;
}

constexpr std::string_view description = R"(.SH DESCRIPTION
A vertex set S of a graph G matches a pattern H when G[S] is isomorphic to H and every vertex of G
is in S or adjacent to it.
.B dompat
reads graphs and reports those in which a pattern has a match, in input order and with the same
bytes for every number of threads.
With no FILE, or with \-, it reads standard input.
Formats and compression are detected by content.
.PP
A graph's ID is its own label if it has one, and otherwise its position in its file, from 1.
With several FILEs it is FILE:ID.
)";

constexpr std::string_view closing_sections = R"(.SH ENVIRONMENT
.TP
.B DOMPAT_CPU
Forces a code path: portable, avx2 or avx512.
.SH SIGNALS
SIGUSR1 prints one status line.
SIGINT, SIGTERM and SIGHUP stop the run, keep the results so far, and say that it is incomplete.
A closed pipe ends it silently.
.SH SEE ALSO
.BR nauty\-geng (1),
.BR nauty\-pickg (1),
and the page command\-line.md of dompat's documentation.
)";

}  // namespace

std::string man_page() {
  std::string text = R"(.TH DOMPAT 1 "" "dompat )" + std::string(program_version) + "\"\n";
  text += ".nh\n.ad l\n.SH NAME\ndompat \\- screen graph databases for dominating patterns\n";
  text += ".SH SYNOPSIS\n.B dompat\n" + roff(usage);
  text += description;
  text += section("EXAMPLES", examples()) + section("PATTERNS", pattern_forms());
  text += ".PP\nNames ignore letter case, and a pattern has up to 64 vertices.\n";
  text += option_section() + section("VALUES", value_forms());
  text += section("OPERATORS", operator_forms());
  text +=
      ".PP\nThe first bind tightest.\ninf is above every number.\nArithmetic on it, a size with no "
      "match and a division by zero are none, which spreads as NULL does in SQL.\nA graph whose "
      "condition is none is not considered.\n";
  text += section("EXIT STATUS", exit_statuses());
  text += closing_sections;
  return text;
}

}  // namespace dompat::app
