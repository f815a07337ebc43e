#include "screen/formula/strategy.hpp"

#include <algorithm>
#include <bit>

namespace dompat {
namespace {

constexpr unsigned move_memory_bits = 10;

/// An expression as a function of one quantity. Its *cases* are its possible numbers and,
/// after them, none or infinity. A *run* is a stretch of cases that all give the same value.
class QuantityStudy {
 public:
  QuantityStudy(const Formula& formula, std::size_t first, std::size_t root, const Facts& facts,
                std::size_t quantity, std::vector<Range>& ranges)
      : formula_(formula),
        first_(first),
        root_(root),
        facts_(facts),
        quantity_(quantity),
        known_(facts.quantities[quantity]),
        last_(known_.most + (known_.beyond == Beyond::nothing ? 0 : 1)),
        ranges_(ranges) {}

  /// Bounds are the easier questions, but where every number matters, one search finds it sooner.
  Move best_move() {
    const std::optional<std::int64_t> end = run_end(known_.least);
    if (end == last_) return {Move::Kind::settled, range_for(last_, last_).value()};
    if (end && (*end > known_.least ? !has_many_runs_after(*end) : has_two_runs_after(*end))) {
      return {Move::Kind::ask_bound, {}, quantity_, *end};
    }
    const std::int64_t alike = last_run_start();
    return {Move::Kind::ask_value, {}, quantity_, alike < last_ ? alike - 1 : known_.most};
  }

 private:
  const Range& range_for(std::int64_t from, std::int64_t to) {
    facts_.quantities[quantity_] = {from, std::min(to, known_.most),
                                    to > known_.most ? known_.beyond : Beyond::nothing};
    evaluate_ranges(formula_, first_, root_, facts_, ranges_);
    return ranges_[root_];
  }

  /// The case farthest from `anchor` towards `limit` such that intervals alone settle all between.
  std::int64_t reach(std::int64_t anchor, std::int64_t limit) {
    const std::int64_t direction = limit < anchor ? -1 : 1;
    std::int64_t settled = 0;
    for (std::int64_t unsettled = (limit - anchor) * direction + 1; unsettled - settled > 1;) {
      const std::int64_t distance = (settled + unsettled) / 2;
      const std::int64_t tried = anchor + direction * distance;
      const bool holds = range_for(std::min(anchor, tried), std::max(anchor, tried)).is_settled();
      (holds ? settled : unsettled) = distance;
    }
    return anchor + direction * settled;
  }

  /// Nothing if even the first case leaves the value open.
  std::optional<std::int64_t> run_end(std::int64_t start) {
    constexpr unsigned most_pieces = 256;
    const Value value = range_for(start, start).value();
    std::int64_t next = start;
    for (unsigned pieces = 0; next <= last_ && pieces < most_pieces; ++pieces) {
      const Range& range = range_for(next, next);
      if (!range.is_settled() || range.value() != value) break;
      next = reach(next, last_) + 1;
    }
    return next > start ? std::optional(next - 1) : std::nullopt;
  }

  bool has_two_runs_after(std::int64_t end) {
    const std::optional<std::int64_t> second = run_end(end + 1);
    return second && (*second == last_ || run_end(*second + 1) == last_);
  }

  /// As in floor(girth/2), where a question for each run would take quadratic time.
  bool has_many_runs_after(std::int64_t end) {
    constexpr unsigned few = 4;
    for (unsigned runs = 0; runs < few; ++runs) {
      end = run_end(end + 1).value_or(last_);
      if (end == last_) return false;
    }
    return true;
  }

  std::int64_t last_run_start() { return reach(last_, known_.least + 1); }

  const Formula& formula_;
  const std::size_t first_;
  const std::size_t root_;
  Facts facts_;
  const std::size_t quantity_;
  const QuantityBounds known_;
  const std::int64_t last_;
  std::vector<Range>& ranges_;
};

}  // namespace

Strategy::Strategy(const Formula& formula)
    : formula_(formula),
      ranges_(formula.nodes.size()),
      memory_(formula.empty() ? 0 : std::size_t{1} << move_memory_bits) {}

const Move& Strategy::next_move(const Formula::Expression& expression, const Facts& facts) {
  std::uint64_t hash = expression.root;
  const auto mix = [&](std::int64_t number) {
    hash = hash * 131 + static_cast<std::uint64_t>(number);
  };
  for (const std::int64_t measure : facts.measures) mix(measure);
  for (const QuantityBounds& bounds : facts.quantities) {
    mix(bounds.least);
    mix(bounds.most ^ static_cast<std::int64_t>(bounds.beyond) << 4U);
  }
  Remembered& slot = memory_[hash * 0x9E3779B97F4A7C15U >> (64 - move_memory_bits)];
  if (slot.expression != &expression || slot.facts != facts) {
    slot = {&expression, facts, work_out(expression, facts)};
  }
  return slot.move;
}

std::uint64_t Strategy::cheapest_askable(std::uint64_t open, const Facts& facts) const {
  std::uint64_t cheapest = 0;
  std::optional<invariants::Cost> least;
  for (std::size_t index = 0; index < facts.quantities.size(); ++index) {
    const invariants::Cost cost = formula_.quantities[index].cost();
    if (!has_bit(open, index) || facts.quantities[index].given_up || (least && cost > *least))
      continue;
    cheapest = (cost == least ? cheapest : 0) | bit(index);
    least = cost;
  }
  return cheapest;
}

/// Takes the first open comparison with one of the cheapest quantities, or all that have only that.
Move Strategy::work_out(const Formula::Expression& expression, const Facts& facts) {
  evaluate_ranges(formula_, expression.first, expression.root, facts, ranges_);
  const Range whole = ranges_[expression.root];
  if (whole.is_settled()) return {Move::Kind::settled, whole.value()};
  if (whole.open_quantities == 0) return {Move::Kind::overflow};

  const std::uint64_t askable = cheapest_askable(whole.open_quantities, facts);
  std::size_t part = expression.root;
  while (askable != 0 && formula_.nodes[part].operation >= Operation::both &&
         !std::has_single_bit(ranges_[part].open_quantities)) {
    const Formula::Node& node = formula_.nodes[part];
    part = (ranges_[node.left].open_quantities & askable) != 0 ? node.left : node.right;
  }
  const std::size_t quantity =
      lowest_bit(askable != 0 ? ranges_[part].open_quantities & askable : whole.open_quantities);

  Move move{Move::Kind::ask_value, {}, quantity, facts.quantities[quantity].most};
  if (!formula_.quantities[quantity].is_count()) {
    const Move best =
        QuantityStudy(formula_, expression.first, part, facts, quantity, ranges_).best_move();
    if (best.kind == Move::Kind::settled && part == expression.root) return best;
    // A part can be the same in every case, but only a known quantity lets the intervals see that.
    if (best.kind != Move::Kind::settled) move = best;
  }
  if (askable == 0) return {Move::Kind::give_up};
  move.open_quantities = bit_count(whole.open_quantities);
  return move;
}

}  // namespace dompat
