// The model on CBC. Its driver keeps state in globals, and its shared libraries are slow to load,
// so each graph goes to a `cbc` process of its own.
#include <unistd.h>

#include <set>
#include <sstream>
#include <string>
#include <utility>

#include "process/child.hpp"
#include "reference/base.hpp"
#include "reference/model_files.hpp"
#include "reference/solvers.hpp"

namespace dompat::reference {
namespace {

class Ilp final : public PaperSolver {
 public:
  Ilp(std::string cbc_path, std::span<const Goal> goals)
      : PaperSolver("ilp", goals), cbc_path_(std::move(cbc_path)) {}

 private:
  /// We keep the time ourselves: under a limit of its own, cbc can call a model infeasible that it
  /// has only stopped working on.
  Answer search(std::size_t goal, const Deadline& deadline, std::span<Vertex> image) override {
    const Model model(host(), pattern(goal));
    ScratchFile problem;
    ScratchFile report;
    const auto write = [&](std::string_view text) { problem.write(text); };
    if (!write_lp(model, write, deadline) ||
        !run_child({cbc_path_, "-log", "0", "-import", "stdin_lp", "-solve", "-solution", "stdout",
                    "-quit"},
                   problem, report, report, deadline)) {
      return Answer::undecided;
    }
    return read_report(report.contents(), model, image);
  }

  /// After its messages cbc prints a verdict, and then a line for each variable that is not zero.
  Answer read_report(const std::string& report, const Model& model, std::span<Vertex> image) const {
    std::istringstream lines(report);
    std::string last_line;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("Infeasible - objective value") ||
          line.starts_with("Integer infeasible - objective value")) {
        return Answer::no;
      }
      if (line.starts_with("Optimal - objective value")) {
        const std::set<std::string> ones = names_at_one(lines);
        model.read_solution(
            [&](int variable) { return ones.contains(std::to_string(variable).insert(0, 1, 'x')); },
            image);
        return Answer::yes;
      }
      if (!line.empty()) last_line = line;
    }
    throw Error(cbc_path_ + " gave no verdict; it ended with \"" + last_line + "\"");
  }

  static std::set<std::string> names_at_one(std::istream& lines) {
    std::set<std::string> ones;
    int column = 0;
    std::string name;
    double value = 0;
    double reduced_cost = 0;
    lines.imbue(std::locale::classic());
    while (lines >> column >> name >> value >> reduced_cost) {
      if (value > 0.5) ones.insert(name);
    }
    return ones;
  }

  std::string cbc_path_;
};

}  // namespace

std::unique_ptr<Solver> make_ilp_on(const std::string& cbc_path, std::span<const Goal> goals) {
  if (cbc_path.empty()) refuse_as_not_built("ilp", "the cbc command (Debian: coinor-cbc)");
  if (access(cbc_path.c_str(), X_OK) != 0) {
    throw UsageError("solver 'ilp' needs " + cbc_path + " (Debian: coinor-cbc), which is missing");
  }
  return std::make_unique<Ilp>(cbc_path, goals);
}

std::unique_ptr<Solver> make_ilp(std::span<const Goal> goals) {
  return make_ilp_on(DOMPAT_CBC_PATH, goals);
}

}  // namespace dompat::reference
