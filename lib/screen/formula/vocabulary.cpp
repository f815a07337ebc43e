#include "screen/formula/vocabulary.hpp"

namespace dompat {

std::vector<Gloss> value_forms() {
  std::vector<Gloss> forms(measure_forms.begin(), measure_forms.end());
  for (const PatternFunction& function : pattern_functions) forms.push_back(function.form);
  for (const DominationNumber& number : domination_numbers) forms.push_back(number.form);
  for (const invariants::Invariant& row : invariants::table()) forms.push_back(row.form);
  return forms;
}

std::vector<Gloss> operator_forms() {
  return {
      {"floor(x) ceil(x)", "rounding"},
      {"min(x,y) max(x,y)", "of two or more"},
      {"^", "an integer power; groups from the right"},
      {"* / %", "n/3 is an exact fraction; a % b has the sign of b"},
      {"+ -", "sums"},
      {"< <= == != >= >", "also =; 2 <= gamma < n/2 means both"},
      {"not and or", "in that order; also ! && ||"},
  };
}

}  // namespace dompat
