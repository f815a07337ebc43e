// Any text is refused with a FormulaError, or parses. Then the questions of the strategy come to an
// end, at the value that the expression has when every quantity is known from the start.
#include "screen/formula/formula.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "screen/formula/strategy.hpp"

namespace {

using namespace dompat;
using Beyond = QuantityBounds::Beyond;

void check_expression(const Formula& formula, const Formula::Expression& expression,
                      std::size_t seed) {
  constexpr std::int64_t order = 9;
  Facts facts{{order, 12, 0, 5, 2}, {}};
  Facts truth = facts;
  for (const Quantity& quantity : formula.quantities) {
    const Beyond beyond = quantity.is_size() ? Beyond::none : Beyond::infinity;
    const auto drawn = static_cast<std::int64_t>(1 + (seed += 7) % (order + 1));
    const bool is_number = drawn <= order || quantity.is_count();
    facts.quantities.push_back({1, order, quantity.is_count() ? Beyond::any_number : beyond});
    truth.quantities.push_back(is_number ? QuantityBounds{drawn, drawn}
                                         : QuantityBounds{drawn, order, beyond});
  }
  Strategy strategy(formula);
  const Move expected = strategy.next_move(expression, truth);
  Move move = strategy.next_move(expression, facts);
  for (; move.kind == Move::Kind::ask_bound || move.kind == Move::Kind::ask_value;
       move = strategy.next_move(expression, facts)) {
    QuantityBounds& bounds = facts.quantities[move.quantity];
    const QuantityBounds& known = truth.quantities[move.quantity];
    if (known.least > move.most && bounds.beyond != Beyond::any_number) {
      bounds.least = move.most + 1;
    } else {
      bounds = move.kind == Move::Kind::ask_bound ? QuantityBounds{bounds.least, move.most} : known;
    }
  }
  // Intervals can settle a value whose own calculation would overflow.
  if (expected.kind == Move::Kind::overflow) return;
  if (move.kind != Move::Kind::settled || move.value != expected.value) std::abort();
}

}  // namespace

/// One invariant of each form, so that none of their code is linked.
std::span<const invariants::Invariant> invariants::table() {
  static constexpr auto rows = std::to_array<Invariant>({
      {{"girth", ""}, nullptr, Cost::linear, Values::numbers_or_infinity, 0, 0},
      {{"planar", ""}, nullptr, Cost::linear, Values::truth, 0, 0},
      {{"gamma_k(K)", ""}, nullptr, Cost::cover, Values::numbers, 0, 0},
  });
  return rows;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  for (const bool is_condition : {true, false}) {
    Formula formula;
    try {
      const auto ignore = [](const std::string& /*pattern*/) {};
      is_condition ? formula.add_condition(text, ignore) : formula.add_columns(text, ignore, "");
    } catch (const FormulaError&) {
      continue;
    }
    check_expression(formula, formula.condition ? *formula.condition : formula.columns.back(),
                     size);
  }
  return 0;
}
