#include "screen/formula/appraiser.hpp"

#include <algorithm>
#include <utility>

#include "dompat/error.hpp"
#include "invariants/subject.hpp"

namespace dompat {

Appraiser::Appraiser(const Formula& formula, std::span<const TargetList> patterns, Counter count)
    : formula_(formula),
      patterns_(patterns),
      count_(std::move(count)),
      prior_(formula, patterns),
      measurer_(formula),
      strategy_(formula) {
  if (std::ranges::any_of(formula.quantities, [](const Quantity& quantity) {
        return quantity.kind == Quantity::Kind::invariant;
      })) {
    subject_ = std::make_unique<invariants::Subject>();
  }
}

Appraiser::~Appraiser() = default;

void Appraiser::load(const GraphView& graph) {
  measurer_.measure(graph, facts_.measures);
  prior_.fill_in(graph.order(), facts_.quantities);
  if (!subject_) return;
  subject_->load(graph);
  left_open_ = 0;
  met_size_limit_ = false;
}

bool Appraiser::rules_out(const Formula::Expression& condition, const Deadline& deadline) {
  const bool is_timed = deadline.end != Deadline::Clock::time_point::max();
  for (;;) {
    const Move& move = strategy_.next_move(condition, facts_);
    if (move.kind == Move::Kind::settled) return move.value != Fraction{1};
    if (move.kind == Move::Kind::give_up || move.kind == Move::Kind::overflow ||
        formula_.quantities[move.quantity].cost() > invariants::Cost::quadratic) {
      return false;
    }
    narrow_invariant(move, is_timed ? glance(deadline, move.open_quantities) : deadline);
  }
}

Deadline Appraiser::glance(const Deadline& whole, unsigned quantities) {
  constexpr unsigned share = 8;  // All glances together take about an eighth of the time.
  const Deadline::Clock::time_point now = Deadline::Clock::now();
  return {now + (whole.end - now) / (share * quantities), whole.cancelled, whole.outer};
}

void Appraiser::learn_size(const Move& move, const Decision& decision) {
  QuantityBounds& bounds = facts_.quantities[move.quantity];
  if (decision.answer == Answer::no) {
    bounds.least = move.most + 1;
  } else if (decision.answer == Answer::yes) {
    const TargetList& pattern = patterns_[formula_.quantities[move.quantity].pattern];
    bounds.at_most(static_cast<std::int64_t>(Member{&pattern, decision.target}.order()));
    if (move.kind == Move::Kind::ask_value) bounds.least = bounds.most;
  } else {
    if (decision.at_most != 0) bounds.at_most(decision.at_most);
    bounds.least = std::max(bounds.least, std::min<std::int64_t>(decision.at_least, move.most + 1));
    bounds.given_up = true;
  }
}

void Appraiser::compute(const Move& move, const Deadline& deadline) {
  const Quantity& quantity = formula_.quantities[move.quantity];
  if (!quantity.is_count()) return narrow_invariant(move, deadline);
  facts_.quantities[move.quantity] = count(quantity, deadline);
}

void Appraiser::narrow_invariant(const Move& move, const Deadline& deadline) {
  const Quantity& quantity = formula_.quantities[move.quantity];
  QuantityBounds& bounds = facts_.quantities[move.quantity];
  methods::Meter meter(deadline);
  invariants::Inquiry inquiry{.meter = meter,
                              .least = bounds.least,
                              .most = bounds.beyond == QuantityBounds::Beyond::infinity
                                          ? invariants::infinite
                                          : bounds.most,
                              .low = move.kind == Move::Kind::ask_bound ? move.most : -1,
                              .high = move.most,
                              .parameter = quantity.parameter};
  try {
    quantity.invariant->narrow(*subject_, inquiry);
    met_size_limit_ = met_size_limit_ || inquiry.is_open();
  } catch (const methods::OutOfTime&) {
    // The bounds that it reached may still settle the outcome.
  }
  if (inquiry.most != invariants::infinite) bounds.at_most(inquiry.most);
  bounds.least = std::min(inquiry.least, bounds.most + 1);
  bounds.given_up = inquiry.is_open();
  left_open_ = bounds.given_up ? left_open_ | bit(move.quantity) : left_open_ & ~bit(move.quantity);
}

QuantityBounds Appraiser::count(const Quantity& quantity, const Deadline& deadline) {
  const bool smallest_only = quantity.kind == Quantity::Kind::count_smallest;
  if (count_(quantity.pattern, {.smallest_only = smallest_only}, deadline, counts_) ==
      Answer::undecided) {
    return {0, 0, QuantityBounds::Beyond::any_number, /*given_up=*/true};
  }
  const auto order_of = [&](const MemberCount& counted) {
    return Member{&patterns_[quantity.pattern], counted.member}.order();
  };
  Count sum;
  for (const MemberCount& counted : counts_) {
    // A file's members are all counted, and several may be the smallest.
    if (!smallest_only || order_of(counted) == order_of(counts_.front())) sum += counted.count;
  }
  const std::optional<std::int64_t> total = sum.small();
  return total ? QuantityBounds{*total, *total}
               : QuantityBounds{0, 0, QuantityBounds::Beyond::overflow};
}

std::vector<std::string> Appraiser::open_invariants() const {
  std::vector<std::string> lines;
  for (Mask open = left_open_; open != 0; open &= open - 1) {
    const Quantity& quantity = formula_.quantities[lowest_bit(open)];
    const QuantityBounds& bounds = facts_.quantities[lowest_bit(open)];
    if (quantity.invariant->values == invariants::Values::truth) continue;
    std::string& line = lines.emplace_back(quantity.invariant->name());
    if (quantity.invariant->has_parameter()) line += '(' + std::to_string(quantity.parameter) + ')';
    line +=
        bounds.beyond == QuantityBounds::Beyond::infinity
            ? " is at least " + std::to_string(bounds.least)
            : " is between " + std::to_string(bounds.least) + " and " + std::to_string(bounds.most);
  }
  return lines;
}

void Appraiser::overflow_in(const Formula::Expression& expression) {
  throw Error("arithmetic overflow in '" + expression.text +
              "': a numerator or denominator must stay below 2^63");
}

}  // namespace dompat
