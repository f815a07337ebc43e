#include "screen/formula/range.hpp"

#include <algorithm>

namespace dompat {
namespace {

constexpr Range only_none{{}, {}, /*may_be_number=*/false, /*may_be_none=*/true};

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
  Range range{{}, {}, true, a.may_be_none || b.may_be_none, a.unbounded || b.unbounded};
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

Range minimum_of(const Range& a, const Range& b) {
  const auto wins = [](const Range& one, const Range& other) {
    return !one.unbounded && !other.unbounded && !other.may_be_none && one.most <= other.least;
  };
  if (wins(a, b)) return a;
  if (wins(b, a)) return b;
  Range range = spanning(a, b, {std::min(a.least, b.least), std::min(a.most, b.most)});
  range.open_sizes = a.open_sizes | b.open_sizes;
  return range;
}

Range comparison_of(Operation operation, const Range& a, const Range& b) {
  if (!a.may_be_number || !b.may_be_number) return of_truth(false, false);
  if (a.unbounded || b.unbounded) return of_truth(false, true);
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
  consider(a.least < b.most, true_if_less);
  consider(a.least <= b.most && b.least <= a.most, true_if_equal);
  consider(a.most > b.least, true_if_greater);
  return of_truth(certain, possible);
}

Range truth_of(const Range& positive, const Range& negative) {
  constexpr Fraction yes{1};
  if (positive.least == yes) return positive;
  if (negative.least == yes) return of_truth(false, false);
  if (positive.most != yes && negative.most != yes) return only_none;
  return {{}, yes, true, /*may_be_none=*/true};
}

Range leaf_range(const Formula::Node& node, const Facts& facts) {
  const auto index = static_cast<std::size_t>(node.constant);
  if (node.operation == Operation::number) return {{node.constant}, {node.constant}};
  if (node.operation == Operation::measure) {
    const std::int64_t measure = facts.measures[index];
    return measure == Facts::none ? only_none : Range{{measure}, {measure}};
  }
  const SizeBounds& size = facts.sizes[index];
  if (size.least > size.most) return only_none;
  Range range{{size.least}, {size.most}, true, size.may_be_none};
  range.open_sizes = std::uint64_t{1} << index;
  return range;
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
    if (node.operation <= Operation::size) {
      range = leaf_range(node, facts);
    } else if (node.operation == Operation::min) {
      range = minimum_of(a, b);
    } else if (node.operation == Operation::max) {
      range = negated(minimum_of(negated(a), negated(b)));
    } else {
      range = combined(node.operation, a, b);
      range.open_sizes = a.open_sizes | b.open_sizes;
    }
    if (range.is_settled()) range.open_sizes = 0;
  }
}

}  // namespace dompat
