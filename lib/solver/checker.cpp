#include "solver/checker.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "solver/perfect_matching.hpp"

namespace dompat {
namespace {
namespace checking {

constexpr std::uint8_t dominated = max_pattern_order;
constexpr std::uint8_t undominated = dominated + 1;

constexpr std::string_view wrong_count = "it has the wrong number of vertices";
constexpr std::string_view stray_vertex = "a vertex is not in the graph";
constexpr std::string_view repeated_vertex = "a vertex is repeated";
constexpr std::string_view not_dominating = "a vertex is not dominated";
constexpr std::string_view missing_edge = "an edge of the pattern is missing";
constexpr std::string_view extra_edge = "it has an edge that the pattern lacks";
constexpr std::string_view unchecked = "time ran out";

bool is_connected(const Graph& graph) {
  std::vector<Vertex> leader(graph.order());
  std::iota(leader.begin(), leader.end(), 0);
  const auto root = [&](Vertex v) {
    while (leader[v] != v) v = leader[v] = leader[leader[v]];
    return v;
  };
  Vertex parts = graph.order();
  for (const Edge& edge : graph.edges()) {
    const Vertex u = root(edge.u);
    const Vertex v = root(edge.v);
    leader[u] = v;
    parts -= u != v ? 1 : 0;
  }
  return parts == 1;
}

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

std::string_view exact_fault(const SmallGraph& found, const SmallGraph& pattern, bool induced) {
  for (unsigned v = 0; v < found.order; ++v) {
    if ((pattern.rows[v] & ~found.rows[v]) != 0) return missing_edge;
    if (induced && pattern.rows[v] != found.rows[v]) return extra_edge;
  }
  return {};
}

std::string_view exact_fault(const Graph& found, const Graph& pattern, bool induced) {
  const auto before = [](Edge a, Edge b) { return std::pair(a.v, a.u) < std::pair(b.v, b.u); };
  if (!std::includes(found.edges().begin(), found.edges().end(), pattern.edges().begin(),
                     pattern.edges().end(), before)) {
    return missing_edge;
  }
  return induced && found != pattern ? extra_edge : std::string_view();
}

Graph listed(const SmallGraph& graph) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < graph.order; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (graph.adjacent(u, v)) edges.push_back({u, v});
    }
  }
  return {graph.order, std::move(edges)};
}

std::string_view order_fault(std::span<const Vertex> witness) {
  return std::is_sorted(witness.begin(), witness.end()) ? "" : "its vertices do not ascend";
}

std::string_view family_fault(const Graph& found, Kind family, bool induced,
                              const Deadline& deadline = {}) {
  if (family == Kind::total) {
    std::vector<bool> touched(found.order());
    for (const Edge& edge : found.edges()) touched[edge.u] = touched[edge.v] = true;
    if (std::find(touched.begin(), touched.end(), false) != touched.end()) {
      return "it has an isolated vertex";
    }
  }
  if ((family == Kind::connected || family == Kind::tree) && !is_connected(found)) {
    return "it is not connected";
  }
  if (family == Kind::tree && induced && found.edges().size() + 1 != found.order()) {
    return "it has a cycle";
  }
  const Answer paired =
      family == Kind::paired ? has_perfect_matching(found, deadline) : Answer::yes;
  if (paired == Answer::undecided) return unchecked;
  return paired == Answer::no ? "it has no perfect matching" : "";
}

std::string_view large_fault(const GraphView& host, const Question& question, const Member& member,
                             std::span<const Vertex> witness, const Deadline& deadline) {
  constexpr Vertex beside = ~Vertex{0} - 1;
  constexpr Vertex away = beside + 1;
  if (witness.size() != member.order()) return wrong_count;
  std::vector<Vertex> roles(host.order(), away);
  Vertex order = 0;
  for (const Vertex v : witness) {
    if (v >= host.order()) return stray_vertex;
    if (std::exchange(roles[v], order++) != away) return repeated_vertex;
  }
  std::vector<Edge> edges;
  host.for_each_edge([&](Vertex u, Vertex v) {
    if (roles[u] < beside && roles[v] < beside) {
      edges.push_back({roles[u], roles[v]});
    } else if (roles[u] < beside || roles[v] < beside) {
      roles[roles[u] < beside ? v : u] = beside;
    }
  });
  if (question.dominating && std::find(roles.begin(), roles.end(), away) != roles.end()) {
    return not_dominating;
  }
  const Graph found(order, std::move(edges));
  if (!member.is_family()) {
    return exact_fault(found, build(member.term()), question.induced);
  }
  const std::string_view fault = order_fault(witness);
  return fault.empty() ? family_fault(found, member.pattern->kind, question.induced, deadline)
                       : fault;
}

[[noreturn]] void reject(std::string_view solver, const std::string& member,
                         std::string_view fault) {
  throw Error((solver.empty() ? "the solver" : "solver " + std::string(solver)) +
              " gave a false witness for " + member + ": " + std::string(fault));
}

}  // namespace checking
}  // namespace

std::string_view Checker::fault(const GraphView& host, const Goal& goal,
                                std::span<const Vertex> witness) {
  return small_fault(host, goal.target, goal.dominating, goal.induced, witness);
}

std::string_view Checker::fault(const GraphView& host, const Question& question, unsigned member,
                                std::span<const Vertex> witness, const Deadline& deadline) {
  const Member which{question.pattern, member};
  if (which.is_large()) return checking::large_fault(host, question, which, witness, deadline);
  return small_fault(host, which.target(), question.dominating, question.induced, witness);
}

void Checker::require(const GraphView& host, const Goal& goal, std::span<const Vertex> witness,
                      std::string_view solver) {
  const std::string_view found = fault(host, goal, witness);
  if (!found.empty()) checking::reject(solver, goal.target.name, found);
}

void Checker::require(const GraphView& host, const Question& question, unsigned member,
                      std::span<const Vertex> witness, std::string_view solver) {
  require_within(host, question, member, witness, {}, solver);
}

bool Checker::require_within(const GraphView& host, const Question& question, unsigned member,
                             std::span<const Vertex> witness, const Deadline& deadline,
                             std::string_view solver) {
  const std::string_view found = fault(host, question, member, witness, deadline);
  if (found == checking::unchecked) return false;
  if (!found.empty()) checking::reject(solver, Member{question.pattern, member}.name(), found);
  return true;
}

std::string_view Checker::small_fault(const GraphView& host, const Target& target, bool dominating,
                                      bool induced, std::span<const Vertex> witness) {
  using namespace checking;
  if (witness.size() != target.order()) return wrong_count;
  roles_.assign(host.order(), undominated);
  for (std::size_t index = 0; index < witness.size(); ++index) {
    if (witness[index] >= host.order()) return stray_vertex;
    if (roles_[witness[index]] != undominated) return repeated_vertex;
    roles_[witness[index]] = static_cast<std::uint8_t>(index);
  }

  SmallGraph found{.order = target.order()};
  if (host.is_packed()) {
    survey_packed(host, witness, dominating, roles_, found);
  } else {
    survey_listed(host, roles_, found);
  }
  if (dominating && std::find(roles_.begin(), roles_.end(), undominated) != roles_.end()) {
    return not_dominating;
  }
  if (target.kind == Kind::graph) return exact_fault(found, target.graph, induced);
  const std::string_view fault = order_fault(witness);
  if (!fault.empty() || target.kind == Kind::any) return fault;
  return family_fault(listed(found), target.kind, induced);
}

}  // namespace dompat
