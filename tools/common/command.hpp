// The command line of the small programs under tools/.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "solver/solver.hpp"

namespace dompat::tools {

struct Option {
  const char* name;
  char letter = 0;  ///< of the short form, if there is one
};

/// Options, each with one value, and operands. The getters throw UsageError.
struct Arguments {
  std::map<std::string, std::string> values;
  std::vector<std::string> operands;

  /// Without a fallback, the option is required.
  std::string text(const std::string& name, const char* fallback = nullptr) const;
  std::uint64_t integer(const std::string& name, const char* fallback = nullptr) const;
  double number(const std::string& name, const char* fallback = nullptr) const;
  std::string choice(const std::string& name, const std::vector<std::string>& default_first) const;

  /// The one graph that --pattern names.
  Goal goal() const;
};

std::uint64_t parse_integer(const std::string& option, std::string_view text);

struct Program {
  const char* name;
  const char* help;
  std::vector<Option> options;
  std::function<void(const Arguments&)> run;
};

/// Handles --help and errors, and returns the exit status: 0, 1 for a failure or 2 for bad usage.
int run_program(const Program& program, int argc, char** argv);

/// Writes to standard output. Throws Error.
void print(std::string_view text);

}  // namespace dompat::tools
