// The expressions of --where, --tally and --columns, as docs/conditions.md defines them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "dompat/error.hpp"
#include "invariants/table.hpp"

namespace dompat {

/// The values that are so cheap that they are taken before anything is asked.
enum class Measure : unsigned char { order, edges, min_degree, max_degree, components };
inline constexpr std::size_t measure_count = 5;

/// A value that is only computed as far as it can change an outcome.
struct Quantity {
  enum class Kind : unsigned char { size, domination_number, count, count_smallest, invariant };

  Kind kind = Kind::size;
  std::size_t pattern = 0;  ///< an index into Formula::patterns, unless it is an invariant
  const invariants::Invariant* invariant = nullptr;
  std::int64_t parameter = 0;

  bool is_size() const { return kind == Kind::size || kind == Kind::domination_number; }
  bool is_count() const { return kind == Kind::count || kind == Kind::count_smallest; }

  invariants::Cost cost() const {
    if (kind == Kind::invariant) return invariant->cost;
    return is_size() ? invariants::Cost::size : invariants::Cost::enumeration;
  }

  friend bool operator==(const Quantity&, const Quantity&) = default;
};

/// A condition only counts as true or not, which is 1 or 0. There is no `not`: the parser turns
/// the comparisons round instead, so that one with `none` stays untrue.
enum class Operation : unsigned char {
  number,
  infinity,
  measure,
  quantity,
  negative,
  floor,
  ceil,
  add,
  subtract,
  multiply,
  divide,
  remainder,
  power,
  min,
  max,
  less,
  at_most,
  equal,
  unequal,
  at_least,
  greater,
  both,
  either,
  truth,  ///< for a tally: 1 if the left condition is true, 0 if its opposite on the right is
};

/// A mistake in a formula. Its message stands alone.
class FormulaError : public UsageError {
 public:
  FormulaError(const std::string& message, std::string near, std::string pointer)
      : UsageError(message), lines{std::move(near), std::move(pointer)} {}

  /// The text around the mistake, and a mark below it.
  std::array<std::string, 2> lines;
};

struct Formula {
  static constexpr unsigned max_nesting = 100;
  static constexpr std::size_t max_quantities = 64;

  struct Node {
    Operation operation = Operation::number;
    std::int64_t constant = 0;  ///< the number, the Measure, or an index into `quantities`
    std::size_t left = 0;
    std::size_t right = 0;
  };

  /// Its nodes lie from `first` to `root`, and operands come before their operation.
  struct Expression {
    std::size_t first = 0;
    std::size_t root = 0;
    std::string text;
  };

  std::vector<Node> nodes;
  std::vector<Quantity> quantities;
  std::vector<std::string> patterns;
  std::vector<std::string> typed_conditions;
  std::optional<Expression> condition;  ///< all of them together
  std::vector<Expression> columns;

  /// Called for each pattern as it is added to `patterns`. It may throw UsageError.
  using PatternVisitor = std::function<void(const std::string&)>;

  /// These throw FormulaError, and leave the formula unusable. `option`, if any, begins its
  /// message.
  void add_condition(std::string_view text, const PatternVisitor& on_pattern);
  void add_columns(std::string_view text, const PatternVisitor& on_pattern,
                   std::string_view option);

  bool empty() const { return nodes.empty(); }
  bool has_counts() const { return std::ranges::any_of(quantities, &Quantity::is_count); }
  bool is_truth(const Expression& column) const {
    return nodes[column.root].operation == Operation::truth;
  }
};

}  // namespace dompat
