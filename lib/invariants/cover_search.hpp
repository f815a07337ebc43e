// What the searches for Roman and multiple domination share.
//
// Both bound by prices. Each demand that is still open gets a price such that no candidate serves
// more than it costs. The sum is then a lower bound on the rest, and a candidate that serves less
// than it costs adds the difference.
#pragma once

#include <cstdint>
#include <optional>

#include "invariants/subject.hpp"

namespace dompat::invariants {

/// The price of one unit of cost. It is a multiple of every number up to 16, so that most shares of
/// it are exact. The others are rounded down.
inline constexpr std::uint32_t unit_price = 720720;

/// Thrown through a search that has had its share of the work.
struct OverBudget {};

/// `Search(graph, inquiry, meter).find(most)` gives the cost of some solution within `most`. The
/// first call is greedy. Then the limit rises from below, since a tight one prunes best.
template <template <unsigned> class Search>
void climb(Subject& graph, Inquiry& inquiry, std::uint64_t budget) {
  methods::Meter meter(inquiry.meter.deadline(), budget);
  graph.with_bits([&]<unsigned Words>(const BitGraph<Words>& bits) {
    Search<Words> search(bits, inquiry.parameter, meter);
    for (std::int64_t most = 2 * std::int64_t{bits.order()}; inquiry.is_open();
         most = inquiry.floor()) {
      const std::optional<std::int64_t> cost = search.find(most);
      cost ? inquiry.at_most(*cost) : inquiry.at_least(most + 1);
    }
  });
}

/// The search is far quicker on small graphs, and the engine on large thin ones. `reduce` gives
/// nothing if the result would be too large.
template <template <unsigned> class Search>
void search_or_reduce(Subject& graph, Inquiry& inquiry,
                      std::optional<Reduction> (*reduce)(const Adjacency&, std::int64_t)) {
  constexpr std::uint64_t search_budget = 50'000'000;
  const bool can_search = graph.can_be_searched();
  try {
    if (can_search)
      return climb<Search>(graph, inquiry,
                           graph.is_small() ? methods::Meter::unlimited : search_budget);
  } catch (const OverBudget&) {
    inquiry.meter.check_time();
  }
  if (const std::optional<Reduction> reduction = reduce(graph.lists(), inquiry.parameter)) {
    graph.solver().narrow(*reduction, inquiry);
  } else if (can_search) {
    climb<Search>(graph, inquiry, methods::Meter::unlimited);
  }
}

}  // namespace dompat::invariants
