// A leaf is unwanted if it has a match of a pattern that -v refuses, or a match so small that
// --where fails whatever the other values are. For its ancestors:
//
// - A match that need not dominate stays one in every descendant.
// - A dominating match of kind `any`, `I`, `connected` or `total` needs at most one more vertex in
//   a child, and one of kind `paired` two. If the new vertex v has a neighbour in the match,
//   nothing changes. Otherwise `any` and `I` take v. `connected` and `total` take a neighbour u of
//   v, which the match dominates, and `paired` takes the edge uv. There is such a u, since v has
//   the largest degree in the child, and a parent with two vertices and such a match has an edge.
//   So if all sizes up to k are unwanted in a leaf, those up to k - r (or k - 2r) are r levels up.
// - No other kind can be mended like that: u may have two neighbours in an induced tree.
#include "formats/geng/unwanted.hpp"

#include <algorithm>
#include <string_view>

#include "pattern/parse.hpp"
#include "screen/formula/range.hpp"

namespace dompat::geng {
namespace {

struct MendableKind {
  Kind kind;
  std::string_view every_size;
  unsigned smallest;
  unsigned step;  ///< between its sizes, and the most that a match needs for one more vertex
  bool grows;     ///< a match stays one with any further vertex, as that has a neighbour in it
};

constexpr auto mendable_kinds = std::to_array<MendableKind>({
    {Kind::any, "any:1..32", 1, 1, true},
    {Kind::connected, "connected:1..32", 1, 1, true},
    {Kind::total, "total:2..32", 2, 1, true},
    {Kind::independent, "I1..32", 1, 1, false},
    {Kind::paired, "paired:2..32", 2, 2, false},
});

const MendableKind* as_mendable(Kind kind) {
  const auto* const found = std::ranges::find(mendable_kinds, kind, &MendableKind::kind);
  return found == mendable_kinds.end() ? nullptr : found;
}

/// The orders of the members that the question asks for, one in each bit.
Mask member_orders(const Question& question, unsigned order) {
  Mask orders = 0;
  for (const Target& target : question.pattern->targets) {
    if (target.order() <= std::min(order, question.max_order)) orders |= bit(target.order());
  }
  return orders;
}

/// The largest size up to which any match of the kind implies one of those orders, or 0.
unsigned implying_size(const MendableKind& kind, Mask orders) {
  unsigned size = 0;
  for (unsigned next = kind.smallest; next <= max_generated_order; next += kind.step) {
    if (has_bit(orders, next)) {
      size = next;
    } else if (!kind.grows) {
      break;
    }
  }
  return size;
}

/// The largest value of a size up to which the condition fails in all graphs of that order, or 0.
unsigned failing_size(const Query& query, std::size_t quantity, unsigned order) {
  const Formula& formula = query.formula;
  Facts facts;
  facts.measures.fill(Facts::unknown);
  facts.measures[static_cast<std::size_t>(Measure::order)] = order;
  PriorBounds(formula, query.sizes).fill_in(order, facts.quantities);
  std::vector<Range> ranges(formula.nodes.size());
  std::int64_t size = facts.quantities[quantity].least;
  for (; size <= order; ++size) {
    facts.quantities[quantity] = {size, size};
    evaluate_ranges(formula, formula.condition->first, formula.condition->root, facts, ranges);
    if (ranges[formula.condition->root].may_be_true()) break;
  }
  return static_cast<unsigned>(std::clamp<std::int64_t>(size - 1, 0, order));
}

/// A table has a row for a graph that is not selected, too.
bool refuses_each_pattern(const Query& query) {
  return query.invert && query.detail != Detail::table &&
         (!query.all || query.patterns.size() == 1);
}

}  // namespace

Unwanted::Unwanted(const Job& job, unsigned first_order, unsigned last_order)
    : timeout_(job.timeout), cancelled_(job.cancelled) {
  const Query& query = job.query;
  for (const TargetList& pattern : query.patterns) {
    if (!refuses_each_pattern(query)) break;
    const Question question = adopt(pattern, query.dominating, query.induced);
    for (unsigned order = first_order; order <= last_order; ++order) add(question, order);
  }
  if (!query.formula.condition) return;
  for (std::size_t index = 0; index < query.formula.quantities.size(); ++index) {
    const Quantity& quantity = query.formula.quantities[index];
    if (!quantity.is_size()) continue;
    const Question question =
        adopt(query.sizes[quantity.pattern], /*dominating=*/true, /*induced=*/true);
    for (unsigned order = first_order; order <= last_order; ++order) {
      add(question.asking_for(Wanted::any, failing_size(query, index, order)), order);
    }
  }
}

Question Unwanted::adopt(const TargetList& pattern, bool dominating, bool induced) {
  return add_goals(patterns_.emplace_back(pattern), dominating, induced, goals_)
      .asking_for(Wanted::any);
}

Question Unwanted::every_size_of(Kind kind) {
  if (!every_size_.contains(kind)) {
    every_size_[kind] =
        adopt(parse_pattern(as_mendable(kind)->every_size), /*dominating=*/true, /*induced=*/true);
  }
  return every_size_[kind];
}

void Unwanted::add(const Question& question, unsigned order) {
  const Mask orders = member_orders(question, order);
  if (orders == 0) return;
  Questions& questions = by_order_[order];
  if (!question.dominating) {
    for (unsigned level = 1; level <= order; ++level) questions[level].push_back(question);
    return;
  }
  const MendableKind* const kind =
      as_mendable(kind_in_host(question.pattern->kind, question.induced));
  unsigned size = kind == nullptr ? 0 : implying_size(*kind, orders);
  if (size == 0 || orders >> size > 1) questions[order].push_back(question);
  if (size == 0) return;
  for (unsigned level = order;; --level, size -= kind->step) {
    questions[level].push_back(every_size_of(kind->kind).asking_for(Wanted::any, size));
    if (level <= 2 || size < kind->smallest + kind->step) break;
  }
}

const char* why_nothing_is_unwanted(const Query& query) {
  if (query.invert && query.detail == Detail::table) {
    return "a table has a row for every graph that passes the filters";
  }
  if (query.invert && query.all && query.patterns.size() > 1) {
    return "with --all, no single match keeps -v from selecting a graph";
  }
  if (query.invert) return "no pattern fits into graphs of these orders";
  return "it needs -v with -p, or a lower bound on a size, as in --where 'gamma > n/3'";
}

}  // namespace dompat::geng
