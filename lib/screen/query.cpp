#include "screen/query.hpp"

#include <algorithm>

#include "pattern/parse.hpp"

namespace dompat {
namespace {

Formula::PatternVisitor size_adder(Query& query, const PatternReader& read) {
  return [&](const std::string& text) {
    std::vector<Target>& targets =
        query.sizes.emplace_back(read ? read(text) : parse_pattern(text)).targets;
    // The first match must be the smallest, also among the graphs of a file.
    std::stable_sort(targets.begin(), targets.end(),
                     [](const Target& a, const Target& b) { return a.order() < b.order(); });
  };
}

}  // namespace

void add_condition(Query& query, std::string_view text, const PatternReader& read) {
  query.formula.add_condition(text, size_adder(query, read));
}

void add_tally(Query& query, std::string_view text, const PatternReader& read) {
  add_columns(query, text, read, "--tally");
  query.detail = Detail::tally;
}

void add_columns(Query& query, std::string_view text, const PatternReader& read,
                 std::string_view option) {
  query.formula.add_columns(text, size_adder(query, read), option);
  query.detail = Detail::table;
}

UsageError with_pointer(const FormulaError& error) {
  return UsageError{error.what() + ('\n' + error.lines[0]) + '\n' + error.lines[1]};
}

}  // namespace dompat
