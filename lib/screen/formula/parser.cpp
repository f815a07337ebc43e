#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "dompat/error.hpp"
#include "screen/formula/formula.hpp"
#include "screen/formula/names.hpp"
#include "screen/formula/range.hpp"
#include "screen/formula/scanner.hpp"

namespace dompat {
namespace {

struct Spelling {
  std::string_view text;
  Operation operation;
};

constexpr auto or_signs = std::to_array<Spelling>(
    {{"or", Operation::either}, {"OR", Operation::either}, {"||", Operation::either}});
constexpr auto and_signs = std::to_array<Spelling>(
    {{"and", Operation::both}, {"AND", Operation::both}, {"&&", Operation::both}});
constexpr auto comparison_signs = std::to_array<Spelling>({{"<", Operation::less},
                                                           {"<=", Operation::at_most},
                                                           {"==", Operation::equal},
                                                           {"=", Operation::equal},
                                                           {"!=", Operation::unequal},
                                                           {">=", Operation::at_least},
                                                           {">", Operation::greater}});
constexpr auto sum_signs =
    std::to_array<Spelling>({{"+", Operation::add}, {"-", Operation::subtract}});
constexpr auto product_signs = std::to_array<Spelling>(
    {{"*", Operation::multiply}, {"/", Operation::divide}, {"%", Operation::remainder}});
constexpr auto rounding_names =
    std::to_array<Spelling>({{"floor", Operation::floor}, {"ceil", Operation::ceil}});
constexpr auto extreme_names =
    std::to_array<Spelling>({{"min", Operation::min}, {"max", Operation::max}});

constexpr auto opposite_operations = std::to_array<std::pair<Operation, Operation>>({
    {Operation::less, Operation::at_least},
    {Operation::at_most, Operation::greater},
    {Operation::equal, Operation::unequal},
    {Operation::both, Operation::either},
});

/// Each `read_` function appends the nodes of what it reads, so that the last one is its root.
class FormulaParser {
 public:
  FormulaParser(Formula& formula, FormulaScanner scanner, const Formula::PatternVisitor& on_pattern)
      : formula_(formula), nodes_(formula.nodes), scanner_(scanner), on_pattern_(on_pattern) {}

  Formula::Expression read_condition() {
    const std::size_t first = nodes_.size();
    const std::size_t start = scanner_.place();
    read_either();
    if (!scanner_.at_end()) scanner_.refuse_token("an operator");
    require(/*condition=*/true, start);
    return {first, root(), std::string(scanner_.text_from(start))};
  }

  void read_columns() {
    do {
      const std::size_t first = nodes_.size();
      const std::size_t start = scanner_.place();
      read_either();
      if (is_condition()) {
        const std::size_t positive = root();
        scanner_.go_to(start);
        read_either();
        negate_from(positive + 1);
        join(Operation::truth, positive);
      }
      formula_.columns.push_back({first, root(), std::string(scanner_.text_from(start))});
    } while (scanner_.accept(","));
    if (!scanner_.at_end()) scanner_.refuse_token("an operator or a comma");
  }

 private:
  using Reader = void (FormulaParser::*)();

  std::size_t root() const { return nodes_.size() - 1; }
  bool is_condition() const { return nodes_.back().operation >= Operation::less; }
  void join(Operation operation, std::size_t left) {
    nodes_.push_back({operation, 0, left, root()});
  }

  void require(bool condition, std::size_t start) const {
    if (is_condition() == condition) return;
    scanner_.refuse(start, condition ? "this is a number; compare it, as in gamma <= 3"
                                     : "this is a condition, where a number is needed");
  }

  void read_as(bool condition, Reader read) {
    const std::size_t start = scanner_.place();
    (this->*read)();
    require(condition, start);
  }

  /// All recursion goes through here.
  void read_nested(Reader read) {
    if (++depth_ > Formula::max_nesting) {
      scanner_.refuse(scanner_.place(),
                      "nested more than " + std::to_string(Formula::max_nesting) + " deep");
    }
    (this->*read)();
    --depth_;
  }

  void read_nested_as(bool condition, Reader read) {
    const std::size_t start = scanner_.place();
    read_nested(read);
    require(condition, start);
  }

  std::optional<Operation> accept_one(std::span<const Spelling> spellings) {
    for (const Spelling& spelling : spellings) {
      if (scanner_.accept(spelling.text)) return spelling.operation;
    }
    return std::nullopt;
  }

  void read_chain(std::span<const Spelling> signs, bool of_conditions, Reader read) {
    const std::size_t start = scanner_.place();
    (this->*read)();
    while (const std::optional<Operation> operation = accept_one(signs)) {
      require(of_conditions, start);
      const std::size_t left = root();
      read_as(of_conditions, read);
      join(*operation, left);
    }
  }

  void read_either() { read_chain(or_signs, true, &FormulaParser::read_both); }
  void read_both() { read_chain(and_signs, true, &FormulaParser::read_negation); }
  void read_sum() { read_chain(sum_signs, false, &FormulaParser::read_product); }
  void read_product() { read_chain(product_signs, false, &FormulaParser::read_factor); }

  void read_negation() {
    if (!scanner_.accept("not") && !scanner_.accept("NOT") && !scanner_.accept("!")) {
      return read_comparison();
    }
    const std::size_t first = nodes_.size();
    read_nested_as(/*condition=*/true, &FormulaParser::read_negation);
    negate_from(first);
  }

  void negate_from(std::size_t first) {
    for (Formula::Node& node : std::span(nodes_).subspan(first)) {
      for (const auto& [one, other] : opposite_operations) {
        if (node.operation != one && node.operation != other) continue;
        node.operation = node.operation == one ? other : one;
      }
    }
  }

  /// `a < b < c` means what it does in mathematics.
  void read_comparison() {
    const std::size_t start = scanner_.place();
    read_sum();
    std::optional<std::size_t> earlier;
    for (std::size_t left = root(); const auto operation = accept_one(comparison_signs);) {
      if (!earlier) require(/*condition=*/false, start);
      read_as(/*condition=*/false, &FormulaParser::read_sum);
      join(*operation, std::exchange(left, root()));
      if (earlier) join(Operation::both, *earlier);
      earlier = root();
    }
  }

  void read_factor() {
    if (scanner_.accept("-")) {
      read_nested_as(/*condition=*/false, &FormulaParser::read_factor);
      join(Operation::negative, root());
    } else if (scanner_.accept("+")) {
      read_nested_as(/*condition=*/false, &FormulaParser::read_factor);
    } else {
      read_power();
    }
  }

  void read_power() {
    const std::size_t start = scanner_.place();
    read_atom();
    if (!scanner_.accept("^")) return;
    require(/*condition=*/false, start);
    const std::size_t base = root();
    const std::size_t exponent = scanner_.place();
    read_nested_as(/*condition=*/false, &FormulaParser::read_factor);
    // A typed root would be none in every graph, and so select nothing without a word.
    if (is_constant_fraction(base + 1)) {
      scanner_.refuse(exponent, "an exponent is an integer; for gamma > n^(1/2) write gamma^2 > n");
    }
    join(Operation::power, base);
  }

  bool is_constant_fraction(std::size_t first) {
    const auto is_variable = [](const Formula::Node& node) {
      return node.operation == Operation::measure || node.operation == Operation::quantity;
    };
    if (std::ranges::any_of(std::span(nodes_).subspan(first), is_variable)) return false;
    ranges_.resize(nodes_.size());
    evaluate_ranges(formula_, first, root(), {}, ranges_);
    const Range& range = ranges_.back();
    return range.is_settled() && range.may_be_number && !range.least.is_integer();
  }

  void read_atom() {
    if (scanner_.accept("(")) {
      read_nested(&FormulaParser::read_either);
      scanner_.expect(")");
    } else if (scanner_.at_number()) {
      nodes_.push_back({Operation::number, scanner_.read_number()});
    } else if (const std::optional<Operation> rounding = accept_one(rounding_names)) {
      read_argument("(");
      scanner_.expect(")");
      join(*rounding, root());
    } else if (const std::optional<Operation> extreme = accept_one(extreme_names)) {
      read_argument("(");
      do {
        const std::size_t left = root();
        read_argument(",");
        join(*extreme, left);
      } while (scanner_.token() == ",");
      scanner_.expect(")");
    } else {
      read_value_name(scanner_, formula_, on_pattern_);
    }
  }

  void read_argument(std::string_view after) {
    scanner_.expect(after);
    read_nested_as(/*condition=*/false, &FormulaParser::read_either);
  }

  Formula& formula_;
  std::vector<Formula::Node>& nodes_;
  FormulaScanner scanner_;
  const Formula::PatternVisitor& on_pattern_;
  std::vector<Range> ranges_;
  unsigned depth_ = 0;
};

}  // namespace

void Formula::add_condition(std::string_view text, const PatternVisitor& on_pattern) {
  Expression added = FormulaParser(*this, {"--where", text}, on_pattern).read_condition();
  typed_conditions.emplace_back(text);
  if (condition) {
    nodes.push_back({Operation::both, 0, condition->root, added.root});
    added = {condition->first, nodes.size() - 1, condition->text + "' and '" + added.text};
  }
  condition = std::move(added);
}

void Formula::add_columns(std::string_view text, const PatternVisitor& on_pattern,
                          std::string_view option) {
  FormulaParser(*this, {option, text}, on_pattern).read_columns();
}

}  // namespace dompat
