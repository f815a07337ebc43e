#include "methods/problem/search_cache.hpp"

#include "methods/problem/traits.hpp"
#include "pattern/term.hpp"

namespace dompat::methods {

bool is_searched_as_family(Kind kind) {
  return is_family(kind) && kind != Kind::paired;
}

Graph pattern_for(Kind kind, Vertex size) {
  const Traits traits = traits_of(kind);
  if (traits.is_path()) return build({Term::Form::path, {size}});
  if (traits.is_cycle() && size >= 3) return build({Term::Form::cycle, {size}});
  if (traits.unit() == 2)
    return build({Term::Form::copies, {size / 2}, {{Term::Form::clique, {2}}}});
  return {size, {}};
}

search::FixedSizeSearch& SearchCache::fixed_size(Kind kind, bool dominating) {
  Slot& slot = fixed_size_[2 * static_cast<std::size_t>(kind) + (dominating ? 1 : 0)];
  if (slot.search) return *slot.search;
  for (Vertex size = 0; size <= max_pattern_order; ++size) {
    const Target target{"", is_searched_as_family(kind) ? kind : Kind::graph,
                        to_small_graph(pattern_for(kind, size))};
    slot.goals.push_back({target, dominating, !traits_of(kind).loose});
  }
  slot.search = std::make_unique<search::FixedSizeSearch>(slot.goals, tuning_);
  return *slot.search;
}

}  // namespace dompat::methods
