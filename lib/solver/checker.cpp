#include "solver/checker.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace dompat {
namespace {
namespace checking {

constexpr std::uint8_t dominated = max_pattern_order;
constexpr std::uint8_t undominated = dominated + 1;

bool is_connected(const SmallGraph& graph) {
  Mask reached = 1;
  for (unsigned round = 1; round < graph.order; ++round) {
    for (unsigned v = 0; v < graph.order; ++v) {
      if (has_bit(reached, v)) reached |= graph.rows[v];
    }
  }
  return reached == graph.vertices();
}

/// Edmonds' blossom algorithm. A perfect matching exists exactly if every exposed vertex in turn
/// starts an augmenting path.
class Pairing {
 public:
  explicit Pairing(const SmallGraph& graph) : graph_(graph) { mate_.fill(none); }

  bool is_perfect() {
    for (unsigned v = 0; v < graph_.order; ++v) {
      if (mate_[v] == none && !augment_from(v)) return false;
    }
    return true;
  }

 private:
  static constexpr unsigned none = max_pattern_order;

  bool augment_from(unsigned root) {
    parent_.fill(none);
    std::iota(base_.begin(), base_.end(), 0);
    outer_ = bit(root);
    for (Mask done = 0; done != outer_;) {
      const unsigned v = lowest_bit(outer_ & ~done);
      done |= bit(v);
      for (Mask rest = graph_.rows[v]; rest != 0; rest &= rest - 1) {
        const unsigned w = lowest_bit(rest);
        if (has_bit(outer_, w)) {
          if (base_[v] != base_[w]) shrink_blossom(v, w);
        } else if (parent_[w] == none) {
          parent_[w] = v;
          if (mate_[w] == none) {
            flip_path(w);
            return true;
          }
          outer_ |= bit(mate_[w]);
        }
      }
    }
    return false;
  }

  void flip_path(unsigned end) {
    while (end != none) {
      const unsigned v = parent_[end];
      const unsigned next = mate_[v];
      mate_[end] = v;
      mate_[v] = end;
      end = next;
    }
  }

  unsigned common_base(unsigned v, unsigned w) const {
    Mask above_v = bit(base_[v]);
    while (mate_[base_[v]] != none) {
      v = parent_[mate_[base_[v]]];
      above_v |= bit(base_[v]);
    }
    while (!has_bit(above_v, base_[w])) w = parent_[mate_[base_[w]]];
    return base_[w];
  }

  void shrink_blossom(unsigned v, unsigned w) {
    const unsigned top = common_base(v, w);
    Mask bases = 0;
    const auto climb = [&](unsigned from, unsigned child) {
      for (; base_[from] != top; from = parent_[child]) {
        bases |= bit(base_[from]) | bit(base_[mate_[from]]);
        parent_[from] = child;
        child = mate_[from];
      }
    };
    climb(v, w);
    climb(w, v);
    for (unsigned u = 0; u < graph_.order; ++u) {
      if (!has_bit(bases, base_[u])) continue;
      base_[u] = top;
      outer_ |= bit(u);
    }
  }

  const SmallGraph& graph_;
  std::array<unsigned, max_pattern_order> mate_{};
  std::array<unsigned, max_pattern_order> parent_{};
  std::array<unsigned, max_pattern_order> base_{};
  Mask outer_ = 0;
};

std::string_view exact_fault(const SmallGraph& found, const Goal& goal) {
  for (unsigned v = 0; v < found.order; ++v) {
    const Mask wanted = goal.target.graph.rows[v];
    if ((wanted & ~found.rows[v]) != 0) return "an edge of the pattern is missing";
    if (goal.induced && wanted != found.rows[v]) return "it has an edge that the pattern lacks";
  }
  return {};
}

std::string_view family_fault(const SmallGraph& found, const Goal& goal) {
  const Family family = goal.target.family;
  unsigned degree_sum = 0;
  for (unsigned v = 0; v < found.order; ++v) {
    if (family == Family::total && found.degree(v) == 0) return "it has an isolated vertex";
    degree_sum += found.degree(v);
  }
  if ((family == Family::connected || family == Family::tree) && !is_connected(found)) {
    return "it is not connected";
  }
  if (family == Family::tree && goal.induced && degree_sum + 2 != 2 * found.order) {
    return "it has a cycle";
  }
  if (family == Family::paired && !Pairing(found).is_perfect()) return "it has no perfect matching";
  return {};
}

}  // namespace checking
}  // namespace

std::string_view Checker::fault(const GraphView& host, const Goal& goal,
                                std::span<const Vertex> witness) {
  using checking::dominated;
  using checking::undominated;
  if (witness.size() != goal.target.order()) return "it has the wrong number of vertices";
  roles_.assign(host.order(), undominated);
  for (std::size_t index = 0; index < witness.size(); ++index) {
    if (witness[index] >= host.order()) return "a vertex is not in the graph";
    if (roles_[witness[index]] != undominated) return "a vertex is repeated";
    roles_[witness[index]] = static_cast<std::uint8_t>(index);
  }

  SmallGraph found{.order = goal.target.order()};
  host.for_each_edge([&](Vertex u, Vertex v) {
    if (roles_[u] < dominated && roles_[v] < dominated) {
      found.add_edge(roles_[u], roles_[v]);
    } else if (roles_[u] < dominated) {
      roles_[v] = dominated;
    } else if (roles_[v] < dominated) {
      roles_[u] = dominated;
    }
  });
  if (goal.dominating && std::find(roles_.begin(), roles_.end(), undominated) != roles_.end()) {
    return "a vertex is not dominated";
  }
  if (goal.target.family == Family::exact) return checking::exact_fault(found, goal);
  if (!std::is_sorted(witness.begin(), witness.end())) return "its vertices do not ascend";
  return checking::family_fault(found, goal);
}

}  // namespace dompat
