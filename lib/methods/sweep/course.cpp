#include "methods/sweep/course.hpp"

namespace dompat::methods {

std::optional<Course> plot_course(const Adjacency& graph, std::span<const Vertex> order) {
  Course course;
  course.layout.slot_of.resize(graph.order());
  course.least_waste.resize(graph.order() + 1);
  std::vector<Vertex> edges_left(graph.order());
  Slots taken = 0;
  for (const Vertex v : order) {
    if (~taken == 0) return std::nullopt;
    Step step{.vertex = v, .slot = static_cast<std::uint8_t>(std::countr_one(taken))};
    course.layout.slot_of[v] = step.slot;
    for (const Vertex u : graph.of(v)) {
      if (edges_left[u] == 0) continue;  // It is still to come.
      course.layout.add_edge(step, u);
      if (--edges_left[u] == 0) step.retires |= slot_bit(course.layout.slot_of[u]);
    }
    edges_left[v] = graph.degree(v) - count_slots(step.edges);
    if (edges_left[v] == 0) step.retires |= slot_bit(step.slot);
    taken = (taken | slot_bit(step.slot)) & ~step.retires;
    course.width = std::max(course.width, count_slots(taken));
    course.steps.push_back(step);
  }
  return course;
}

void Toll::enter(const Step& step) {
  const Vertex v = step.vertex;
  edges_ = step.edges;
  free_ = free_neighbours(v);
  price_ = slot_price_[step.slot] = prices_.of[v];
  choosing_ = prices_.choosing[v];
  leaving_ = prices_.leaving[v];
  entered_[v] = true;
  ahead_.clear();
  for (const Vertex w : instance_.graph.of(v)) {
    if (entered_[w]) continue;
    const unsigned free = free_neighbours(w);
    if (count_slots(earlier_[w]) >= free) ahead_.push_back({earlier_[w], free, prices_.of[w]});
    earlier_[w] |= slot_bit(step.slot);
  }
}

}  // namespace dompat::methods
