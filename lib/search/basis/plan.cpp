#include "search/basis/plan.hpp"

#include "search/basis/components.hpp"

namespace dompat::search {
namespace {

Outline outline_of_graph(const SmallGraph& pattern, bool induced) {
  const unsigned order = pattern.order;
  Outline outline{.order = order};
  for (unsigned v = 0; v < order; ++v) {
    outline.degrees |= bit(pattern.degree(v));
    outline.min_edges += pattern.degree(v);
  }
  outline.min_edges /= 2;
  const unsigned least = order == 0 ? 0 : lowest_bit(outline.degrees);
  outline.min_degree = least;
  outline.connected = component_of(pattern, 0) == pattern.vertices();
  if (induced) {
    // There is one regular graph of degree 0 or 1, or whose complement has such a degree, and C5.
    outline.degrees_decide =
        bit_count(outline.degrees) == 1 && (least <= 1 || least + 2 >= order || order == 5);
  } else {
    outline.degrees = first_bits(order) & ~first_bits(least);
    outline.degrees_decide = outline.min_edges == 0 || least + 1 == order;
  }
  return outline;
}

}  // namespace

bool has_pattern(const Goal& goal) {
  return goal.target.kind == Kind::graph || goal.target.kind == Kind::paired;
}

bool needs_induced_pattern(const Goal& goal) {
  return goal.target.kind == Kind::graph && goal.induced;
}

SmallGraph pattern_of(const Goal& goal) {
  if (goal.target.kind == Kind::graph) return goal.target.graph;
  SmallGraph matching{goal.target.order()};
  for (unsigned v = 0; v + 1 < matching.order; v += 2) matching.add_edge(v, v + 1);
  return matching;
}

Outline outline_of(const Goal& goal) {
  const Kind family = goal.target.kind;
  const unsigned order = goal.target.order();
  if (family == Kind::paired && order % 2 == 1) return {.order = order, .is_impossible = true};
  if (has_pattern(goal)) return outline_of_graph(pattern_of(goal), needs_induced_pattern(goal));
  Outline outline{.order = order, .degrees_decide = true};
  if (family == Kind::total) {
    outline.min_degree = 1;
    outline.min_edges = (order + 1) / 2;
  } else if (family != Kind::any && order > 1) {
    outline.min_degree = 1;
    outline.min_edges = order - 1;
    outline.connected = true;
    outline.degrees_decide = order == 2;
  }
  outline.degrees = first_bits(order) & ~first_bits(outline.min_degree);
  return outline;
}

Plan make_plan(const Goal& goal, PlanNeeds needs, const Tuning& tuning) {
  Plan plan;
  plan.outline = outline_of(goal);
  plan.dominating = goal.dominating;
  plan.cover = plan.outline.min_degree > 0 ? Cover::open : Cover::closed;

  // One vertex set can hold a pattern that is not induced in many unrelated ways. To meet each set
  // once, such a goal is searched like a family.
  const bool induced = needs_induced_pattern(goal);
  if (has_pattern(goal) && (induced || !needs.each_set_once)) {
    plan.assigns_roles = !induced || needs.roles || !tuning.signature_tables ||
                         plan.outline.order > max_order_for_signatures;
    if (plan.assigns_roles) plan.pattern = pattern_of(goal);
    plan.table = plan.assigns_roles
                     ? make_role_table(pattern_of(goal), plan.cover, induced, tuning.cached_shapes)
                     : make_signature_table(pattern_of(goal), plan.cover, tuning.cached_shapes);
    return plan;
  }
  plan.table = make_free_table(plan.outline.order);
  plan.keeps_connected = plan.outline.connected;
  plan.keeps_acyclic = goal.target.kind == Kind::tree && goal.induced;
  // Covering with open neighbourhoods gives each member a neighbour, and nothing more.
  const unsigned ensured_degree = goal.dominating ? 1 : 0;
  plan.needs_recogniser = !plan.outline.degrees_decide || plan.outline.min_degree > ensured_degree;
  return plan;
}

}  // namespace dompat::search
