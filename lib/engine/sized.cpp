// Reduces a question about some sizes to bounds for the methods, and their result to an answer.
#include "engine/sized.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "engine/components.hpp"
#include "methods/descent/descent.hpp"
#include "methods/problem/augment.hpp"

namespace dompat::engine {
namespace {

using methods::Bounds;

bool grows(const SizedQuestion& question) {
  return question.dominating && methods::traits_of(question.kind).grows;
}

/// Every vertex has a neighbour in a dominating match, so adding any keeps it total or connected,
/// and an augmenting path keeps it paired. All sizes from the minimum on therefore occur, for
/// `paired` as far as the graph has matchings, and only the minimum needs a search.
Bounds bounds_for(const SizedQuestion& question) {
  const auto& [kind, dominating, sizes, first_open, wanted] = question;
  if (!grows(question)) {
    return {.sizes = sizes,
            .lower = first_open,
            .ceiling = sizes.most,
            .enough = wanted == Wanted::any ? sizes.most : 0};
  }
  const Vertex unit = methods::traits_of(kind).unit();
  // A size without a match is below the minimum, unless it is too large for any matching.
  const Vertex known = first_open > sizes.least && unit == 1 ? first_open - sizes.step + 1 : unit;
  return {.sizes = {unit, sizes.most, unit},
          .lower = known,
          .ceiling = sizes.most,
          .enough = wanted == Wanted::any ? sizes.most : first_open};
}

/// The first size that is wanted and still open, from `bound` on.
Vertex wanted_size(const SizedQuestion& question, std::uint64_t bound) {
  return static_cast<Vertex>(
      question.sizes.round_up(std::max<std::uint64_t>(bound, question.first_open)));
}

void add_any_vertices(const GraphView& host, std::vector<Vertex>& match, Vertex size) {
  if (match.empty() || match.size() == size) return;
  std::vector<bool> taken(host.order());
  for (const Vertex v : match) taken[v] = true;
  for (Vertex v = 0; match.size() < size; ++v) {
    if (!taken[v]) match.push_back(v);
  }
}

/// Returns false if the host has no matching that large. That does not depend on the matching to
/// start from, so the incumbent may be missing.
bool add_pairs(const Resources& resources, const GraphView& host, Bounds& bounds, Vertex size) {
  if (bounds.upper == size) return true;
  std::vector<Vertex> pairs = bounds.incumbent;
  methods::Meter meter(resources.deadline);
  if (!methods::augment(Adjacency(host), pairs, size, meter)) return false;
  if (!bounds.incumbent.empty()) bounds.incumbent = std::move(pairs);
  return true;
}

/// Nothing is set up for the other methods until the bitset search has spent what that would cost.
void settle_bounds(const Resources& resources, const GraphView& host, const SizedQuestion& question,
                   Bounds& bounds) {
  const methods::Switches& on = resources.switches;
  std::optional<methods::Descent> descent;
  if (on.first_look && on.bitset_search &&
      search::BitsetSearch::takes(host.order(), question.kind, question.dominating)) {
    methods::Meter meter(resources.deadline, on.first_turn * methods::policy::first_descent);
    descent.emplace(resources.searches.bitset(host.order(), question.kind), host, question.kind,
                    question.dominating, bounds, resources.wants_match);
    descent->run(bounds, meter);
    Statistics::Row& row = resources.statistics[MethodId::bitset_search];
    row.work += meter.work();
    row.settled += bounds.is_settled() ? 1 : 0;
    if (bounds.is_settled()) return;
  }
  methods::Instance instance(question.kind, question.dominating, host);
  settle_by_components(resources, instance, bounds, descent ? &*descent : nullptr);
}

SizedAnswer undecided(const GraphView& host, const SizedQuestion& question, Bounds& bounds) {
  SizedAnswer answer{Answer::undecided, wanted_size(question, bounds.upper),
                     std::min(wanted_size(question, bounds.lower), question.sizes.most)};
  // There is no time left to see whether a matching can grow.
  if (bounds.upper == 0 || (question.kind == Kind::paired && answer.size != bounds.upper)) {
    answer.size = 0;
    return answer;
  }
  add_any_vertices(host, bounds.incumbent, answer.size);
  answer.match = std::move(bounds.incumbent);
  return answer;
}

}  // namespace

SizedAnswer find_sized(const Resources& resources, const GraphView& host, SizedQuestion question) {
  methods::Sizes& sizes = question.sizes;
  if (!question.dominating && !methods::traits_of(question.kind).is_cycle() &&
      question.kind != Kind::total) {
    sizes.most = sizes.least;  // Each match holds one of every smaller size.
  }
  while (question.first_open <= sizes.most) {
    Bounds bounds = bounds_for(question);
    try {
      settle_bounds(resources, host, question, bounds);
      if (bounds.upper == 0) break;
      const Vertex size = wanted_size(question, bounds.upper);
      if (question.kind == Kind::paired && !add_pairs(resources, host, bounds, size)) {
        // Unless the match was the smallest, a smaller one may reach an earlier size.
        if (size == question.first_open || question.wanted == Wanted::first) break;
        sizes.most = size - sizes.step;
        continue;
      }
      add_any_vertices(host, bounds.incumbent, size);
      return {.answer = Answer::yes, .size = size, .match = std::move(bounds.incumbent)};
    } catch (const methods::OutOfTime&) {
      return undecided(host, question, bounds);
    }
  }
  return {};
}

}  // namespace dompat::engine
