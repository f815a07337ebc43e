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

/// 1 if two different vertices of a packed graph are adjacent, and otherwise 0.
Mask packed_adjacency(const GraphView& host, Vertex u, Vertex v) {
  const std::uint64_t high = std::max(u, v);
  const std::uint64_t pair = high * (high - 1) / 2 + std::min(u, v);
  return static_cast<Mask>(host.triangle()[pair / 6] - '?') >> (5 - pair % 6) & 1U;
}

/// Fills in the edges within the witness and, if `dominating`, marks the vertices next to it. Only
/// the pairs that matter are looked up, and no branch depends on an edge.
void survey_packed(const GraphView& host, std::span<const Vertex> witness, bool dominating,
                   std::span<std::uint8_t> roles, SmallGraph& found) {
  for (unsigned i = 0; i < witness.size(); ++i) {
    for (unsigned j = 0; j < i; ++j) {
      const Mask edge = packed_adjacency(host, witness[i], witness[j]);
      found.rows[i] |= edge << j;
      found.rows[j] |= edge << i;
    }
  }
  if (!dominating) return;
  for (Vertex v = 0; v < host.order(); ++v) {
    if (roles[v] != undominated) continue;
    Mask edges = 0;
    for (const Vertex member : witness) edges |= packed_adjacency(host, v, member);
    roles[v] = edges != 0 ? dominated : undominated;
  }
}

void survey_listed(const GraphView& host, std::span<std::uint8_t> roles, SmallGraph& found) {
  for (const auto& [u, v] : host.listed_edges()) {
    if (roles[u] < dominated && roles[v] < dominated) {
      found.add_edge(roles[u], roles[v]);
    } else if (roles[u] < dominated) {
      roles[v] = dominated;
    } else if (roles[v] < dominated) {
      roles[u] = dominated;
    }
  }
}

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
  using checking::undominated;
  if (witness.size() != goal.target.order()) return "it has the wrong number of vertices";
  roles_.assign(host.order(), undominated);
  for (std::size_t index = 0; index < witness.size(); ++index) {
    if (witness[index] >= host.order()) return "a vertex is not in the graph";
    if (roles_[witness[index]] != undominated) return "a vertex is repeated";
    roles_[witness[index]] = static_cast<std::uint8_t>(index);
  }

  SmallGraph found{.order = goal.target.order()};
  if (host.is_packed()) {
    checking::survey_packed(host, witness, goal.dominating, roles_, found);
  } else {
    checking::survey_listed(host, roles_, found);
  }
  if (goal.dominating && std::find(roles_.begin(), roles_.end(), undominated) != roles_.end()) {
    return "a vertex is not dominated";
  }
  if (goal.target.family == Family::exact) return checking::exact_fault(found, goal);
  if (!std::is_sorted(witness.begin(), witness.end())) return "its vertices do not ascend";
  return checking::family_fault(found, goal);
}

}  // namespace dompat
