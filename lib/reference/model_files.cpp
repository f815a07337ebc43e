#include "reference/model_files.hpp"

#include <numeric>
#include <string>
#include <vector>

namespace dompat::reference {
namespace {

/// The format has no empty sums, so `zero`, a variable fixed at 0, stands in for one.
class LpRows final : public Constraints {
 public:
  explicit LpRows(const TextSink& sink) : sink_(sink) {}

  void at_least_one(Literals variables) override { write(variables, " +", " >= 1\n"); }
  void at_most_one(Literals variables) override {
    if (variables.size() > 1) write(variables, " +", " <= 1\n");
  }

  void write(Literals variables, std::string_view separator, std::string_view end) {
    constexpr std::size_t terms_in_line = 10;  // some readers limit the length of a line
    row_ = variables.empty() ? " zero" : "";
    for (std::size_t i = 0; i < variables.size(); ++i) {
      if (i > 0) row_.append(i % terms_in_line == 0 ? "\n" : "").append(separator);
      row_.append(" x").append(std::to_string(variables[i]));
    }
    sink_(row_.append(end));
  }

 private:
  const TextSink& sink_;
  std::string row_;
};

}  // namespace

void write_cnf(const Model& model, Encoding encoding, const TextSink& sink) {
  std::uint64_t clauses = 0;
  ClauseEncoder counter(model, encoding, [&](Literals /*clause*/) { ++clauses; });
  model.state(counter, {});
  sink("p cnf " + std::to_string(counter.variable_count()) + " " + std::to_string(clauses) + "\n");

  std::string line;
  ClauseEncoder writer(model, encoding, [&](Literals clause) {
    line.clear();
    for (const int literal : clause) line.append(std::to_string(literal)).append(" ");
    sink(line.append("0\n"));
  });
  model.state(writer, {});
}

bool write_lp(const Model& model, const TextSink& sink, const Deadline& deadline) {
  sink("Minimize\n nothing: zero\nSubject To\n zero = 0\n");
  LpRows rows(sink);
  if (!model.state(rows, deadline)) return false;
  std::vector<int> variables(model.variable_count());
  std::iota(variables.begin(), variables.end(), 1);
  sink("Binary\n");
  rows.write(variables, "", "\nEnd\n");
  return true;
}

}  // namespace dompat::reference
