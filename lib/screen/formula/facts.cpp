#include "screen/formula/facts.hpp"

#include <limits>

#include "pattern/member.hpp"

namespace dompat {
namespace {

constexpr std::int64_t above_every_order = std::int64_t{std::numeric_limits<Vertex>::max()} + 1;

QuantityBounds bounds_on_size(const TargetList& pattern) {
  const auto order_of = [&](unsigned index) {
    return static_cast<std::int64_t>(
        std::min<std::uint64_t>(Member{&pattern, index}.order(), above_every_order));
  };
  const std::int64_t least = order_of(0);
  // Every maximal independent set dominates.
  const bool always_matches = (pattern.kind == Kind::any || pattern.kind == Kind::independent) &&
                              pattern.large.endless && pattern.large.step == 1 && least <= 1;
  return {least, pattern.large.endless ? above_every_order : order_of(pattern.member_count() - 1),
          always_matches ? Beyond::nothing : Beyond::none};
}

QuantityBounds bounds_on_invariant(const invariants::Invariant& row) {
  return {
      row.least, row.values == invariants::Values::truth ? 1 : above_every_order,
      row.values == invariants::Values::numbers_or_infinity ? Beyond::infinity : Beyond::nothing};
}

QuantityBounds just(std::int64_t value) {
  if (value == invariants::undefined) return {1, 0, Beyond::none};
  return value == invariants::infinite ? QuantityBounds{1, 0, Beyond::infinity}
                                       : QuantityBounds{value, value};
}

}  // namespace

PriorBounds::PriorBounds(const Formula& formula, std::span<const TargetList> patterns) {
  const auto add = [&](QuantityBounds with_vertices, QuantityBounds without_vertices) {
    with_vertices_.push_back(with_vertices);
    without_vertices_.push_back(without_vertices);
  };
  for (const Quantity& quantity : formula.quantities) {
    if (quantity.kind == Quantity::Kind::invariant) {
      add(bounds_on_invariant(*quantity.invariant), just(quantity.invariant->without_vertices));
    } else if (quantity.is_size()) {
      const QuantityBounds bounds = bounds_on_size(patterns[quantity.pattern]);
      // The empty set dominates the graph without vertices, but is not connected.
      add(bounds, quantity.kind == Quantity::Kind::domination_number &&
                          patterns[quantity.pattern].kind != Kind::connected
                      ? just(0)
                      : QuantityBounds{bounds.least, 0, bounds.beyond});
    } else {
      add({0, 0, Beyond::any_number}, {0, 0, Beyond::any_number});
    }
  }
}

}  // namespace dompat
