#include "screen/formula/names.hpp"

#include <algorithm>

#include "pattern/suggest.hpp"
#include "screen/formula/vocabulary.hpp"

namespace dompat {
namespace {

class NameReader {
 public:
  NameReader(FormulaScanner& scanner, Formula& formula, const Formula::PatternVisitor& on_pattern)
      : scanner_(scanner), formula_(formula), on_pattern_(on_pattern), start_(scanner.place()) {}

  void read() {
    if (scanner_.accept("inf")) return formula_.nodes.push_back({Operation::infinity});
    for (std::size_t index = 0; index < measure_count; ++index) {
      if (!scanner_.accept(measure_forms[index].term)) continue;
      return formula_.nodes.push_back({Operation::measure, static_cast<std::int64_t>(index)});
    }
    for (const DominationNumber& number : domination_numbers) {
      if (!scanner_.accept(number.form.term)) continue;
      return add({Quantity::Kind::domination_number, add_pattern(number.pattern, start_)});
    }
    for (const PatternFunction& function : pattern_functions) {
      if (scanner_.accept(function.form.name())) return add({function.kind, read_pattern()});
    }
    for (const invariants::Invariant& row : invariants::table()) {
      if (scanner_.accept(row.name())) return read_invariant(row);
    }
    refuse_name();
  }

 private:
  std::size_t read_pattern() {
    scanner_.expect("(");
    if (scanner_.token() == ")") scanner_.refuse_token("a pattern");
    const std::size_t inside = scanner_.place();
    return add_pattern(scanner_.read_enclosed(), inside);
  }

  void read_invariant(const invariants::Invariant& row) {
    Quantity quantity{.kind = Quantity::Kind::invariant, .invariant = &row};
    if (row.has_parameter()) {
      const std::string example = ", as in " + std::string(row.name()) + "(2)";
      if (!scanner_.accept("(")) scanner_.refuse_token("'('" + example + ',');
      if (!scanner_.at_number()) scanner_.refuse_token("a whole number" + example + ',');
      quantity.parameter = scanner_.read_number();
      scanner_.expect(")");
    }
    add(quantity);
    if (row.values != invariants::Values::truth) return;
    std::vector<Formula::Node>& nodes = formula_.nodes;
    nodes.push_back({Operation::number, 1});
    nodes.push_back({Operation::equal, 0, nodes.size() - 2, nodes.size() - 1});
  }

  std::size_t add_pattern(std::string_view pattern, std::size_t place) {
    std::vector<std::string>& patterns = formula_.patterns;
    const auto index =
        static_cast<std::size_t>(std::ranges::find(patterns, pattern) - patterns.begin());
    try {
      if (index == patterns.size()) on_pattern_(patterns.emplace_back(pattern));
    } catch (const UsageError& error) {
      scanner_.refuse(place, error.what());
    }
    return index;
  }

  void add(const Quantity& quantity) {
    std::vector<Quantity>& quantities = formula_.quantities;
    const auto known = std::ranges::find(quantities, quantity);
    formula_.nodes.push_back({Operation::quantity, known - quantities.begin()});
    if (known != quantities.end()) return;
    if (quantities.size() == Formula::max_quantities) {
      scanner_.refuse(start_, "more than " + std::to_string(Formula::max_quantities) +
                                  " different sizes, counts and invariants");
    }
    quantities.push_back(quantity);
  }

  [[noreturn]] void refuse_name() const {
    if (!scanner_.at_name()) scanner_.refuse_token("a value");
    std::vector<std::string_view> names;
    std::string terms;
    for (const Gloss& form : value_forms()) {
      names.push_back(form.name());
      terms.append(terms.empty() ? "" : ", ").append(form.term);
    }
    const std::optional<std::string_view> guess = nearest_word(scanner_.token(), names);
    scanner_.refuse(start_, "'" + std::string(scanner_.token()) + "' is not a value" +
                                (guess ? "; did you mean " + std::string(*guess) + '?'
                                       : " (those are " + terms + ')'));
  }

  FormulaScanner& scanner_;
  Formula& formula_;
  const Formula::PatternVisitor& on_pattern_;
  const std::size_t start_;
};

}  // namespace

void read_value_name(FormulaScanner& scanner, Formula& formula,
                     const Formula::PatternVisitor& on_pattern) {
  NameReader(scanner, formula, on_pattern).read();
}

}  // namespace dompat
