#include "screen/formula/range.hpp"

#include <algorithm>
#include <cstdlib>

namespace dompat {
namespace {

constexpr Range only_none{{}, {}, /*may_be_number=*/false, /*may_be_none=*/true};
constexpr Range only_infinity{
    .least = {}, .most = {}, .may_be_number = false, .may_be_infinite = true};
constexpr Range any_number{.least = {}, .most = {}, .unbounded = true};

bool has_value(const Range& range) {
  return range.may_be_number || range.may_be_infinite;
}

/// Arithmetic on infinity gives none.
Range as_operand(Range range) {
  range.may_be_none = range.may_be_none || range.may_be_infinite;
  range.may_be_infinite = false;
  return range;
}

Range of_truth(bool certain, bool possible) {
  return {{certain ? 1 : 0}, {possible ? 1 : 0}};
}

Range negated(Range range) {
  const Fraction least = -range.most;
  range.most = -range.least;
  range.least = least;
  return range;
}

Range inverted(Range range) {
  if (range.unbounded || (range.least <= Fraction{} && range.most >= Fraction{})) {
    range.may_be_number = range.may_be_number && (range.unbounded || range.least != range.most);
    range.may_be_none = range.unbounded = true;
    return range;
  }
  const Fraction least = range.most.inverse();
  range.most = range.least.inverse();
  range.least = least;
  return range;
}

/// The range of an operation whose extremes are among `ends`.
Range spanning(const Range& a, const Range& b, std::initializer_list<Value> ends) {
  if (!a.may_be_number || !b.may_be_number) return only_none;
  Range range{{}, {}, true, a.may_be_none || b.may_be_none, false, a.unbounded || b.unbounded};
  range.least = range.most = ends.begin()->value_or(Fraction{});
  for (const Value& end : ends) {
    range.unbounded = range.unbounded || !end;
    range.least = std::min(range.least, end.value_or(range.least));
    range.most = std::max(range.most, end.value_or(range.most));
  }
  return range;
}

Range sum_of(const Range& a, const Range& b) {
  return spanning(a, b, {a.least.plus(b.least), a.most.plus(b.most)});
}

Range product_of(const Range& a, const Range& b) {
  return spanning(
      a, b,
      {a.least.times(b.least), a.least.times(b.most), a.most.times(b.least), a.most.times(b.most)});
}

/// What is known of an operation that gives none for some numbers, until both are known.
Range unknown_until_settled(const Range& a, const Range& b) {
  if (!a.may_be_number || !b.may_be_number) return only_none;
  Range range = any_number;
  range.may_be_none = true;
  return range;
}

bool is_one_number(const Range& range) {
  return range.may_be_number && !range.unbounded && range.least == range.most;
}

Range remainder_of(const Range& a, const Range& b) {
  if (!is_one_number(b)) return unknown_until_settled(a, b);
  const std::int64_t divisor = b.least.numerator;
  if (!a.may_be_number || !b.least.is_integer() || divisor == 0) return only_none;
  if (!is_one_number(a)) {
    return {{std::min<std::int64_t>(divisor, 0)},
            {std::max<std::int64_t>(divisor, 0)},
            true,
            /*may_be_none=*/true};
  }
  if (!a.least.is_integer()) return only_none;
  const std::int64_t rest = a.least.numerator % divisor;
  return spanning(a, b,
                  {Fraction{rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest}});
}

Range power_of(const Range& a, const Range& b) {
  if (!is_one_number(b)) return unknown_until_settled(a, b);
  if (!b.least.is_integer()) return only_none;
  const std::int64_t exponent = std::abs(b.least.numerator);
  const Range base = b.least.numerator < 0 ? inverted(a) : a;
  // A power rises or falls on each side of 0.
  const Fraction nearest_zero = std::clamp(Fraction{}, base.least, base.most);
  return spanning(
      base, b,
      {base.least.to_the(exponent), base.most.to_the(exponent), nearest_zero.to_the(exponent)});
}

/// Whether no value of `a` is above one of `b`.
bool stays_below(const Range& a, const Range& b) {
  return !b.may_be_number ||
         (!a.may_be_infinite && !a.unbounded && !b.unbounded && a.most <= b.least);
}

Range extreme_of(Operation operation, const Range& a, const Range& b) {
  if (!has_value(a) || !has_value(b)) return only_none;
  const bool is_min = operation == Operation::min;
  const auto wins = [&](const Range& one, const Range& other) {
    return !other.may_be_none && (is_min ? stays_below(one, other) : stays_below(other, one));
  };
  if (wins(a, b)) return a;
  if (wins(b, a)) return b;
  const auto pick = [&](Fraction x, Fraction y) {
    return is_min ? std::min(x, y) : std::max(x, y);
  };
  Range range = only_infinity;
  if (a.may_be_number && b.may_be_number) {
    range = spanning(a, b, {pick(a.least, b.least), pick(a.most, b.most)});
    if (is_min && a.may_be_infinite) range.most = std::max(range.most, b.most);
    if (is_min && b.may_be_infinite) range.most = std::max(range.most, a.most);
  } else if (is_min) {
    range = a.may_be_number ? a : b;
  }
  range.may_be_none = a.may_be_none || b.may_be_none;
  range.may_be_infinite =
      is_min ? a.may_be_infinite && b.may_be_infinite : a.may_be_infinite || b.may_be_infinite;
  range.open_quantities = a.open_quantities | b.open_quantities;
  return range;
}

Range comparison_of(Operation operation, const Range& a, const Range& b) {
  if (!has_value(a) || !has_value(b)) return of_truth(false, false);
  const bool true_if_less = operation == Operation::less || operation == Operation::at_most ||
                            operation == Operation::unequal;
  const bool true_if_equal = operation == Operation::at_most || operation == Operation::equal ||
                             operation == Operation::at_least;
  const bool true_if_greater = operation == Operation::greater ||
                               operation == Operation::at_least || operation == Operation::unequal;
  bool certain = !a.may_be_none && !b.may_be_none;
  bool possible = false;
  const auto consider = [&](bool can_happen, bool makes_true) {
    if (can_happen && makes_true) possible = true;
    if (can_happen && !makes_true) certain = false;
  };
  if (a.may_be_number && b.may_be_number) {
    const bool unbounded = a.unbounded || b.unbounded;
    consider(unbounded || a.least < b.most, true_if_less);
    consider(unbounded || (a.least <= b.most && b.least <= a.most), true_if_equal);
    consider(unbounded || a.most > b.least, true_if_greater);
  }
  consider(a.may_be_number && b.may_be_infinite, true_if_less);
  consider(a.may_be_infinite && b.may_be_infinite, true_if_equal);
  consider(a.may_be_infinite && b.may_be_number, true_if_greater);
  return of_truth(certain, possible);
}

Range truth_of(const Range& positive, const Range& negative) {
  constexpr Fraction yes{1};
  if (positive.least == yes) return positive;
  if (negative.least == yes) return of_truth(false, false);
  if (positive.most != yes && negative.most != yes) return only_none;
  return {{}, yes, true, /*may_be_none=*/true};
}

Range measure_range(Measure measure, const Facts& facts) {
  const std::int64_t value = facts.measures[static_cast<std::size_t>(measure)];
  if (value >= 0) return {{value}, {value}};
  if (value == Facts::none) return only_none;
  const std::int64_t order = facts.order();
  return {{0}, {measure == Measure::edges ? order * (order - 1) / 2 : order}};
}

Range quantity_range(std::size_t index, const Facts& facts) {
  const QuantityBounds& bounds = facts.quantities[index];
  if (bounds.beyond == Beyond::overflow) return any_number;
  if (!bounds.has_numbers()) return bounds.beyond == Beyond::infinity ? only_infinity : only_none;
  return {.least = {bounds.least},
          .most = {bounds.most},
          .may_be_none = bounds.beyond == Beyond::none,
          .may_be_infinite = bounds.beyond == Beyond::infinity,
          .unbounded = bounds.beyond == Beyond::any_number,
          .open_quantities = std::uint64_t{1} << index};
}

Range leaf_range(const Formula::Node& node, const Facts& facts) {
  switch (node.operation) {
    case Operation::number:
      return {{node.constant}, {node.constant}};
    case Operation::infinity:
      return only_infinity;
    case Operation::measure:
      return measure_range(static_cast<Measure>(node.constant), facts);
    default:
      return quantity_range(static_cast<std::size_t>(node.constant), facts);
  }
}

/// An operation with one operand has it on both sides.
Range combined(Operation operation, const Range& a, const Range& b) {
  switch (operation) {
    case Operation::negative:
      return negated(a);
    case Operation::floor:
      return spanning(a, a, {a.least.floor(), a.most.floor()});
    case Operation::ceil:
      return spanning(a, a, {a.least.ceil(), a.most.ceil()});
    case Operation::add:
      return sum_of(a, b);
    case Operation::subtract:
      return sum_of(a, negated(b));
    case Operation::multiply:
      return product_of(a, b);
    case Operation::divide:
      return product_of(a, inverted(b));
    case Operation::remainder:
      return remainder_of(a, b);
    case Operation::power:
      return power_of(a, b);
    case Operation::both:
      return {std::min(a.least, b.least), std::min(a.most, b.most)};
    case Operation::either:
      return {std::max(a.least, b.least), std::max(a.most, b.most)};
    case Operation::truth:
      return truth_of(a, b);
    default:
      return comparison_of(operation, a, b);
  }
}

}  // namespace

void evaluate_ranges(const Formula& formula, std::size_t first, std::size_t root,
                     const Facts& facts, std::vector<Range>& ranges) {
  for (std::size_t index = first; index <= root; ++index) {
    const Formula::Node& node = formula.nodes[index];
    const Range& a = ranges[node.left];
    const Range& b = ranges[node.right];
    Range& range = ranges[index];
    if (node.operation <= Operation::quantity) {
      range = leaf_range(node, facts);
    } else if (node.operation == Operation::min || node.operation == Operation::max) {
      range = extreme_of(node.operation, a, b);
    } else {
      range = node.operation < Operation::min
                  ? combined(node.operation, as_operand(a), as_operand(b))
                  : combined(node.operation, a, b);
      range.open_quantities = a.open_quantities | b.open_quantities;
    }
    if (range.is_settled()) range.open_quantities = 0;
  }
}

}  // namespace dompat
