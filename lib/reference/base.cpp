#include "reference/base.hpp"

#include <string>

#include "graph/symmetry.hpp"

namespace dompat::reference {
namespace {

VertexOrder order_from(const SmallGraph& pattern, unsigned first) {
  VertexOrder order{first};
  for (Mask placed = bit(first); placed != pattern.vertices(); placed |= bit(order.back())) {
    const auto links = [&](unsigned v) { return bit_count(pattern.rows[v] & placed); };
    unsigned best = lowest_bit(~placed);
    for (unsigned v = best + 1; v < pattern.order; ++v) {
      if (!has_bit(placed, v) && links(v) > links(best)) best = v;
    }
    order.push_back(best);
  }
  return order;
}

}  // namespace

void refuse(std::string_view solver, std::string_view lack) {
  throw UsageError("solver '" + std::string(solver) + "' " + std::string(lack) +
                   "; the default solver can");
}

void refuse_as_not_built(std::string_view solver, std::string_view dependency) {
  throw UsageError("solver '" + std::string(solver) + "' is not part of this build; install " +
                   std::string(dependency) + " and build again");
}

PaperSolver::PaperSolver(std::string_view name, std::span<const Goal> goals) : goals_(goals) {
  for (const Goal& goal : goals) {
    const std::string& target = goal.target.name;
    if (goal.target.kind != Kind::graph) refuse(name, "cannot search the family " + target);
    if (!goal.dominating) refuse(name, "cannot search for " + target + " without domination");
    if (!goal.induced) refuse(name, "cannot search for a non-induced " + target);
  }
}

void PaperSolver::load(const GraphView& graph) {
  host_.load(graph);
}

Answer PaperSolver::find(std::size_t goal, const Deadline& deadline, Witness* witness) {
  const unsigned size = pattern(goal).order;
  if (size > host_.order() || (size == 0 && host_.order() > 0)) return Answer::no;
  image_.resize(size);
  const Answer answer = size == 0 ? Answer::yes : search(goal, deadline, image_);
  if (answer == Answer::yes && witness != nullptr) *witness = image_;
  return answer;
}

std::vector<VertexOrder> assignment_orders(const SmallGraph& pattern) {
  const std::vector<Vertex> least = orbits(pattern);
  std::vector<VertexOrder> orders;
  for (unsigned v = 0; v < pattern.order; ++v) {
    if (least[v] == v) orders.push_back(order_from(pattern, v));
  }
  return orders;
}

}  // namespace dompat::reference
