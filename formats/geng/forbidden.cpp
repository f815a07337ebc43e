#include "formats/geng/forbidden.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "formats/geng/pruner.hpp"
#include "graph/symmetry.hpp"

namespace dompat::geng {
namespace {

/// The orbits of the automorphisms that fix each vertex of `fixed`.
std::vector<Vertex> orbits_fixing(const SmallGraph& pattern, std::span<const unsigned> fixed) {
  std::vector<unsigned> colours(pattern.order);
  for (unsigned index = 0; index < fixed.size(); ++index) colours[fixed[index]] = index + 1;
  return orbits(pattern.order, pattern.rows.data(), 1, colours,
                std::numeric_limits<std::uint64_t>::max());
}

/// Appends the other vertices, each time one with the most neighbours among those before it.
void complete_sequence(const SmallGraph& pattern, std::vector<unsigned>& sequence) {
  Mask left = pattern.vertices();
  for (const unsigned v : sequence) left &= ~bit(v);
  Mask placed = sequence.empty() ? 0 : bit(sequence.back());
  const auto ties = [&](unsigned v) { return bit_count(pattern.rows[v] & placed); };
  for (; left != 0; left &= ~placed) {
    unsigned best = lowest_bit(left);
    for (unsigned v = best; v < pattern.order; ++v) {
      if (has_bit(left, v) && ties(v) > ties(best)) best = v;
    }
    sequence.push_back(best);
    placed |= bit(best);
  }
}

/// `sequence` has the pattern vertices for the next and the newest vertex, or is empty. Of the maps
/// that differ by an automorphism the recipe keeps one: each step takes the highest bit in its
/// orbit under the automorphisms that fix the earlier steps.
CopyRecipe make_recipe(const SmallGraph& pattern, std::vector<unsigned> sequence) {
  const std::size_t pinned = sequence.size();
  const unsigned first = pinned == 0 ? 0 : 1;
  complete_sequence(pattern, sequence);
  std::vector<Vertex> alone(pattern.order);
  std::iota(alone.begin(), alone.end(), 0);
  std::vector<Vertex> orbit = alone;
  CopyRecipe recipe;
  for (unsigned at = first; at < pattern.order; ++at) {
    if (at == pinned || orbit != alone)
      orbit = orbits_fixing(pattern, std::span(sequence).first(at));
    CopyRecipe::Step& step = recipe.steps.emplace_back();
    step.joins_next = pinned > 0 && pattern.adjacent(sequence[at], sequence.front());
    for (unsigned later = at + 1; later < pattern.order; ++later) {
      if (pattern.adjacent(sequence[at], sequence[later])) step.neighbours |= bit(later - first);
      if (orbit[sequence[at]] == orbit[sequence[later]]) step.symmetric |= bit(later - first);
    }
  }
  return recipe;
}

void add_recipes(const SmallGraph& pattern, std::vector<CopyRecipe>& recipes) {
  const std::vector<Vertex> first_orbit = orbits_fixing(pattern, {});
  for (unsigned next = 0; next < pattern.order; ++next) {
    if (first_orbit[next] != next) continue;
    const std::vector<Vertex> second_orbit = orbits_fixing(pattern, {&next, 1});
    for (unsigned newest = 0; newest < pattern.order; ++newest) {
      if (newest == next || second_orbit[newest] != newest) continue;
      recipes.push_back(make_recipe(pattern, {next, newest}));
    }
  }
}

bool is_ruled_out(const SmallGraph& pattern, const Forbidden& forbidden) {
  std::array<Row, max_generated_order> rows{};
  for (unsigned v = 0; v < pattern.order; ++v) {
    for (unsigned u = 0; u < v; ++u) {
      if (!pattern.adjacent(u, v)) continue;
      rows[u] |= Row{1} << (row_bits - 1 - v);
      rows[v] |= Row{1} << (row_bits - 1 - u);
    }
  }
  return Pruner(forbidden, pattern.order).prunes(rows.data(), pattern.order, 0, /*exact=*/true);
}

void add_family(Kind family, unsigned order, std::vector<ForbiddenFamily>& families) {
  // A member holds all smaller ones of its family, except that a matching has no total:3.
  const bool implied = std::any_of(families.begin(), families.end(), [&](ForbiddenFamily known) {
    const bool same_parity = known.order % 2 == order % 2;
    return known.kind == family &&
           (same_parity || (family != Kind::total && family != Kind::paired));
  });
  if (!implied) families.push_back({family, order});
}

}  // namespace

Forbidden prepare_forbidden(std::span<const TargetList> patterns, unsigned max_order) {
  std::vector<const Target*> targets;
  for (const TargetList& pattern : patterns) {
    for (const Target& target : pattern.targets) {
      if (target.order() <= max_order) targets.push_back(&target);
    }
  }
  std::stable_sort(targets.begin(), targets.end(),
                   [](const Target* a, const Target* b) { return a->order() < b->order(); });
  Forbidden forbidden;
  for (const Target* target : targets) {
    if (target->kind != Kind::graph) {
      // These have no member on one vertex, and so say nothing about the larger odd sizes.
      const bool needs_edge = target->kind == Kind::total || target->kind == Kind::paired;
      if (needs_edge && target->order() == 1) continue;
      add_family(target->kind, target->order(), forbidden.families);
    } else if (target->order() < 2) {
      add_family(Kind::any, target->order(), forbidden.families);
    } else if (!is_ruled_out(target->graph, forbidden)) {
      add_recipes(target->graph, forbidden.recipes);
      forbidden.whole_recipes.push_back(make_recipe(target->graph, {}));
    }
  }
  return forbidden;
}

}  // namespace dompat::geng
