#include "app/options/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <utility>

#include "app/options/options.hpp"
#include "dompat/error.hpp"
#include "pattern/suggest.hpp"

namespace dompat::app {
namespace {

[[noreturn]] void refuse_option(const std::string& word) {
  const std::string typed = word.substr(0, word.find('='));
  const std::string name = typed.substr(std::min(typed.find_first_not_of('-'), typed.size()));
  std::vector<std::string_view> known;
  for (const Option& option : options()) known.push_back(option.name);
  std::string message = "unknown option '" + typed + "'";
  if (const auto meant = nearest_word(name, known)) {
    message.append("; did you mean --").append(*meant).append("?");
  }
  throw UsageError(message);
}

CLI::Option* declare(const Option& option, CLI::App& parser) {
  std::string names = "--" + std::string(option.name);
  if (option.letter != 0) names += std::string{',', '-', option.letter};
  if (option.value.empty()) return parser.add_flag(names)->disable_flag_override();
  return parser.add_option(names)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

}  // namespace

Arguments::Arguments(int count, const char* const* words) {
  CLI::App parser;
  parser.set_help_flag();
  // As positional arguments, CLI11 would read a file name in brackets as a list.
  parser.allow_extras();
  std::vector<std::pair<const Option*, const CLI::Option*>> declared;
  declared.reserve(options().size());
  for (const Option& option : options()) declared.emplace_back(&option, declare(option, parser));
  try {
    parser.parse(count, words);
  } catch (const CLI::ParseError& error) {
    const std::string cause = error.what();
    const bool lacks_value = cause.ends_with(" missing");
    throw UsageError(lacks_value ? cause.substr(0, cause.find(':')) + " needs a value" : cause);
  }

  bool options_ended = false;
  for (const std::string& word : parser.remaining()) {
    if (options_ended || word.size() < 2 || word.front() != '-') {
      files_.push_back(word);
    } else if (word == "--") {
      options_ended = true;
    } else {
      refuse_option(word);
    }
  }
  for (const auto& [option, parsed] : declared) {
    const std::vector<std::string>& given = values_[option->name] = parsed->results();
    if (option->value.empty()) continue;
    const std::string name = "--" + std::string(option->name);
    for (const std::string& text : given) {
      if (text.empty()) throw UsageError(name + " needs a value");
      if (!option->repeatable && text != given.front()) throw UsageError(name + " is given twice");
    }
  }
}

}  // namespace dompat::app
