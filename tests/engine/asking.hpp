#pragma once

#include <doctest/doctest.h>

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "engine/engine.hpp"
#include "instances.hpp"
#include "pattern/parse.hpp"
#include "solver/checker.hpp"

namespace dompat::testing {

using methods::Switches;

/// One pattern, put to an engine with given switches.
class Asker {
 public:
  Asker(std::string_view text, const Switches& switches, bool dominating = true,
        bool induced = true, const Tuning& tuning = {})
      : pattern(parse_pattern(text)),
        question(add_goals(pattern, dominating, induced, goals)),
        solver(make_engine(goals, switches, tuning)) {}

  /// The order of the match, whose witness is checked, or -1.
  long order_in(const Graph& host, Wanted wanted = Wanted::first, bool with_witness = true,
                Vertex most = Question::no_limit) {
    const GraphView view(host);
    solver->load(view);
    const Decision decision = solver->decide(view, question.asking_for(wanted, most), {},
                                             with_witness ? &witness : nullptr);
    REQUIRE(decision.answer != Answer::undecided);
    if (decision.answer == Answer::no) return -1;
    if (with_witness) REQUIRE(Checker().fault(view, question, decision.target, witness) == "");
    return static_cast<long>(Member{&pattern, decision.target}.order());
  }

  TargetList pattern;
  std::vector<Goal> goals;
  Question question;
  std::unique_ptr<Solver> solver;
  Witness witness;
};

inline constexpr std::array all_methods{
    &Switches::first_look,     &Switches::bitset_search, &Switches::greedy,    &Switches::deepening,
    &Switches::elimination,    &Switches::sweep,         &Switches::averaging, &Switches::linear,
    &Switches::branch_and_cut, &Switches::clauses,       &Switches::annealing, &Switches::rotation,
    &Switches::halves};

inline constexpr std::array all_arguments{
    &Switches::components,       &Switches::counting_bound, &Switches::forced_vertices,
    &Switches::useless_vertices, &Switches::cover_rules,    &Switches::prices,
    &Switches::suffix_bounds,    &Switches::dominance,      &Switches::orbits,
    &Switches::parity,           &Switches::presolve,       &Switches::cutting_planes,
    &Switches::rounding,         &Switches::link_rules};

/// No method and no argument.
inline Switches nothing() {
  Switches switches;
  for (const auto method : all_methods) switches.*method = false;
  for (const auto argument : all_arguments) switches.*argument = false;
  switches.first_turn = 2000;
  return switches;
}

/// One method, with every argument.
inline Switches only(bool Switches::*method) {
  Switches switches = nothing();
  for (const auto argument : all_arguments) switches.*argument = true;
  switches.*method = true;
  return switches;
}

inline Graph grid(Vertex rows, Vertex columns) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < rows * columns; ++v) {
    if (v % columns > 0) edges.push_back({v - 1, v});
    if (v >= columns) edges.push_back({v - columns, v});
  }
  return {rows * columns, std::move(edges)};
}

/// A random tree with further random edges.
inline Graph sparse_graph(Random& random, Vertex order, unsigned extra_edges) {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < order; ++v) edges.push_back({random.between(0, v - 1), v});
  for (unsigned i = 0; i < extra_edges; ++i) {
    edges.push_back({random.between(0, order - 1), random.between(0, order - 1)});
  }
  return shuffled(random, Graph(order, std::move(edges)));
}

/// Joins the vertices of a cycle in random pairs.
inline Graph nearly_cubic_graph(Random& random, Vertex order) {
  const std::vector<Vertex> pairs = random.permutation(order);
  std::vector<Edge> edges;
  for (Vertex v = 0; v < order; ++v) {
    edges.push_back({v, (v + 1) % order});
    if (v % 2 == 1) edges.push_back({pairs[v - 1], pairs[v]});
  }
  return {order, std::move(edges)};
}

inline Graph side_by_side(const Graph& a, const Graph& b) {
  std::vector<Edge> edges(a.edges().begin(), a.edges().end());
  for (const Edge& edge : b.edges()) edges.push_back({a.order() + edge.u, a.order() + edge.v});
  return {a.order() + b.order(), std::move(edges)};
}

}  // namespace dompat::testing
