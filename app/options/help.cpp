#include "app/options/help.hpp"

#include <algorithm>

#include "app/options/options.hpp"
#include "screen/formula/vocabulary.hpp"
#include "search/basis/cpu.hpp"

namespace dompat::app {
namespace {

constexpr std::size_t screen_width = 80;

void append_row(std::string_view term, std::size_t width, std::string_view meaning,
                std::string& text) {
  text.append("  ").append(term).append(std::max(width, term.size() + 2) - term.size(), ' ');
  text.append(meaning).append("\n");
}

void append_rare_options(std::string& text) {
  std::string line = " ";
  for (const Option& option : options()) {
    if (option.common) continue;
    const std::string synopsis = option.synopsis();
    if (line.size() + 2 + synopsis.size() > screen_width) {
      text += line + '\n';
      line = " ";
    }
    line += (line.size() == 1 ? " " : "  ") + synopsis;
  }
  text += line + '\n';
}

}  // namespace

std::string help_text() {
  constexpr std::size_t command_width = 47;
  constexpr std::size_t term_width = 22;
  std::string text = "Examples:\n";
  for (const Gloss& example : examples()) {
    append_row(example.term, command_width, "# " + std::string(example.meaning), text);
  }
  text.append("\nUsage: dompat ").append(usage);
  text += "\nSelects graphs with a dominating induced PATTERN. No FILE reads standard input.\n";
  text += "\nPatterns:\n";
  for (const Gloss& form : pattern_forms()) append_row(form.term, term_width, form.meaning, text);
  text += "\nOptions:\n";
  for (const Option& option : options()) {
    if (option.common) append_row(option.synopsis(), term_width + 1, option.summary, text);
  }
  text += "\nMore in 'man dompat':\n";
  append_rare_options(text);
  return text;
}

std::string pattern_list_text() {
  constexpr std::size_t term_width = 16;
  std::string text;
  for (const Gloss& form : all_pattern_forms())
    append_row(form.term, term_width, form.meaning, text);
  return text;
}

std::string value_list_text() {
  constexpr std::size_t term_width = 25;
  std::string text = "Values:\n";
  for (const Gloss& form : value_forms()) append_row(form.term, term_width, form.meaning, text);
  text += "Operators, from the tightest to the loosest:\n";
  for (const Gloss& form : operator_forms()) append_row(form.term, term_width, form.meaning, text);
  return text;
}

std::string version_text() {
  return "dompat " + std::string(program_version) + " (" +
         std::string(name_of(default_cpu_level())) + ")\n";
}

}  // namespace dompat::app
