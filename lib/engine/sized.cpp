#include "engine/sized.hpp"

#include <algorithm>
#include <utility>

#include "engine/components.hpp"
#include "methods/problem/augment.hpp"

namespace dompat::engine {
namespace {

/// Returns false if a matching cannot grow that far.
bool grow(const Resources& resources, Kind kind, const GraphView& host, std::vector<Vertex>& match,
          Vertex size) {
  if (kind == Kind::paired) {
    methods::Meter meter(resources.deadline);
    return match.size() == size || methods::augment(Adjacency(host), match, size, meter);
  }
  std::vector<bool> taken(host.order());
  for (const Vertex v : match) taken[v] = true;
  for (Vertex v = 0; match.size() < size; ++v) {
    if (!taken[v]) match.push_back(v);
  }
  return true;
}

/// Every vertex has a neighbour in a dominating match, so adding any keeps it total or connected,
/// and an augmenting path keeps it paired. All sizes from the minimum on therefore occur, for
/// `paired` as far as the graph has matchings, and only the minimum needs a search.
methods::Bounds bounds_for_minimum(Vertex unit, const methods::Sizes& sizes, Vertex first_open,
                                   Wanted wanted) {
  // A size without a match is below the minimum, unless it is too large for any matching.
  const Vertex known = first_open > sizes.least && unit == 1 ? first_open - sizes.step + 1 : unit;
  return {.sizes = {unit, sizes.most, unit},
          .lower = known,
          .ceiling = sizes.most,
          .enough = wanted == Wanted::any ? sizes.most : first_open};
}

}  // namespace

SizedAnswer find_sized(const Resources& resources, methods::Instance& instance,
                       methods::Sizes sizes, Vertex first_open, Wanted wanted) {
  const methods::Traits& traits = instance.traits;
  if (!instance.dominating && !traits.is_cycle() && instance.kind != Kind::total) {
    // Each match holds one of every smaller size.
    if (first_open > sizes.least) return {};
    sizes.most = sizes.least;
  }
  const bool grows = traits.grows && instance.dominating;
  methods::Bounds bounds = grows
                               ? bounds_for_minimum(traits.unit(), sizes, first_open, wanted)
                               : methods::Bounds{.sizes = sizes,
                                                 .lower = first_open,
                                                 .ceiling = sizes.most,
                                                 .enough = wanted == Wanted::any ? sizes.most : 0};
  const auto size_of = [&](std::uint64_t bound) {
    return static_cast<Vertex>(sizes.round_up(std::max<std::uint64_t>(bound, first_open)));
  };
  try {
    settle_by_components(resources, instance, bounds);
    if (bounds.upper == 0) return {};
    const Vertex size = size_of(bounds.upper);
    // Whether a matching can grow does not depend on which one it is.
    const bool has_match = !bounds.incumbent.empty();
    if (grows && (has_match || (instance.kind == Kind::paired && size > bounds.upper)) &&
        !grow(resources, instance.kind, instance.host, bounds.incumbent, size)) {
      return {};
    }
    return {.answer = Answer::yes,
            .size = size,
            .match = has_match ? std::move(bounds.incumbent) : Witness()};
  } catch (const methods::OutOfTime&) {
    const bool is_sure = bounds.upper != 0 &&
                         (instance.kind != Kind::paired || size_of(bounds.upper) == bounds.upper);
    return {Answer::undecided, is_sure ? size_of(bounds.upper) : 0,
            std::min(size_of(bounds.lower), sizes.most)};
  }
}

}  // namespace dompat::engine
