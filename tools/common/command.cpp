#include "tools/common/command.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <optional>
#include <system_error>

#include "pattern/parse.hpp"
#include "pattern/suggest.hpp"

namespace dompat::tools {
namespace {

template <class Number>
Number parse_number(const std::string& option, std::string_view text, const char* kind) {
  Number value{};
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, value);
  if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value)) {
    throw UsageError("--" + option + ": '" + std::string(text) + "' is not " + kind);
  }
  return value;
}

/// For CLI11: the option, and each abbreviation of it that no other option shares.
std::string spellings(const Option& option, const std::vector<std::string_view>& names) {
  std::string list = std::string("--") + option.name;
  for (std::string start = option.name; start.size() > 1;) {
    start.pop_back();
    const auto has_start = [&](std::string_view name) { return name.starts_with(start); };
    if (std::count_if(names.begin(), names.end(), has_start) == 1) list += ",--" + start;
  }
  return option.letter != 0 ? list + ",-" + option.letter : list;
}

/// Last word first, as CLI11 wants them. It would give "--format=" the next word as its value.
std::vector<std::string> reversed_words(int argc, char** argv) {
  std::vector<std::string> words;
  for (int at = argc - 1; at > 0; --at) {
    std::string word = argv[at];
    if (word.starts_with("--") && word.find('=') == word.size() - 1) {
      word.pop_back();
      words.emplace_back();
    }
    words.push_back(std::move(word));
  }
  return words;
}

std::vector<std::string> operands_among(std::vector<std::string> words,
                                        const std::vector<std::string_view>& names) {
  const auto mark = std::find(words.begin(), words.end(), "--");
  const auto unknown = std::find_if(words.begin(), mark, [](const std::string& word) {
    return word.size() > 1 && word.front() == '-';
  });
  if (unknown != mark) {
    const auto meant = nearest_word(std::string_view(*unknown).substr(2), names);
    throw UsageError("unknown option " + *unknown +
                     (meant ? "; did you mean --" + std::string(*meant) + "?" : ""));
  }
  if (mark != words.end()) words.erase(mark);
  return words;
}

/// Nothing if help was asked for.
std::optional<Arguments> parse_arguments(const std::vector<Option>& options, int argc,
                                         char** argv) {
  std::vector<std::string_view> names{"help"};
  for (const Option& option : options) names.emplace_back(option.name);
  CLI::App parser;
  parser.allow_extras();
  parser.set_help_flag(spellings({"help", 'h'}, names));
  Arguments arguments;
  for (const Option& option : options) {
    const auto keep = [&arguments, name = std::string(option.name)](const std::string& value) {
      if (arguments.values.emplace(name, value).second) return;
      throw UsageError("--" + name + " can be given only once");
    };
    parser.add_option(spellings(option, names))->take_all()->each(keep);
  }
  try {
    parser.parse(reversed_words(argc, argv));
  } catch (const CLI::CallForHelp&) {
    return std::nullopt;
  } catch (const CLI::ArgumentMismatch&) {
    throw UsageError(std::string(argv[argc - 1]) + " needs a value");
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  arguments.operands = operands_among(parser.remaining(), names);
  return arguments;
}

[[noreturn]] void fail_to_print() {
  throw Error("cannot write the output: " + std::generic_category().message(errno));
}

}  // namespace

std::uint64_t parse_integer(const std::string& option, std::string_view text) {
  return parse_number<std::uint64_t>(option, text, "a whole number");
}

std::string Arguments::text(const std::string& name, const char* fallback) const {
  if (const auto found = values.find(name); found != values.end()) return found->second;
  if (fallback == nullptr) throw UsageError("--" + name + " is required");
  return fallback;
}

std::uint64_t Arguments::integer(const std::string& name, const char* fallback) const {
  return parse_integer(name, text(name, fallback));
}

double Arguments::number(const std::string& name, const char* fallback) const {
  return parse_number<double>(name, text(name, fallback), "a number");
}

std::string Arguments::choice(const std::string& name,
                              const std::vector<std::string>& default_first) const {
  std::string value = text(name, default_first.front().c_str());
  std::string known;
  for (const std::string& candidate : default_first) {
    if (candidate == value) return value;
    known.append(known.empty() ? "" : ", ").append(candidate);
  }
  throw UsageError("--" + name + ": '" + value + "' is not one of " + known);
}

Goal Arguments::goal() const {
  const TargetList pattern = parse_pattern(text("pattern"));
  if (!pattern.has_sizes && pattern.large.count > 0) {
    throw UsageError("--pattern has at most 64 vertices here, and " + pattern.name + " has more");
  }
  if (pattern.has_sizes || pattern.targets.size() != 1) {
    throw UsageError("--pattern must be one graph, and " + pattern.name + " is a range or family");
  }
  return {pattern.targets.front()};
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_to_print();
}

int run_program(const Program& program, int argc, char** argv) {
  try {
    if (const auto arguments = parse_arguments(program.options, argc, argv)) {
      program.run(*arguments);
    } else {
      print(program.help);
    }
    if (std::fflush(stdout) != 0) fail_to_print();
    return 0;
  } catch (const UsageError& error) {
    std::fprintf(stderr, "%s: %s\nTry '%s --help'.\n", program.name, error.what(), program.name);
    return 2;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s: %s\n", program.name, error.what());
    return 1;
  }
}

}  // namespace dompat::tools
