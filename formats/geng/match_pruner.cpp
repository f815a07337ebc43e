#include "formats/geng/match_pruner.hpp"

#include <tbb/task_arena.h>

#include <algorithm>

#include "engine/engine.hpp"

namespace dompat::geng {
namespace {

// In the unit of Walk::work.
constexpr std::uint64_t recalling_work = 4;
constexpr std::uint64_t steps_per_work = 4;
constexpr std::uint64_t search_work_per_vertex = 1;

/// A node that needs more searches than this is left to geng, which drops many children unsearched.
constexpr unsigned max_searches_ahead = 32;

}  // namespace

bool MatchPruner::prunes(const Row* rows, unsigned level, std::uint64_t& work) {
  enter(level);
  if (questions_[level].empty() && !looks_ahead(level)) return false;
  const NodeGraph graph(rows, level, order_);
  if (!questions_[level].empty() && learn_trap({rows, level - 1, order_}, graph, work)) return true;
  return looks_ahead(level) && is_dead_end(graph, work);
}

bool MatchPruner::is_known_dead_end(const NodeGraph& graph, std::uint64_t& work) {
  work += recalling_work;
  if (!recall_traps(graph)) return true;
  const Traps& traps = traps_[graph.level];
  Openings openings(graph, rules_, traps.avoided());
  const bool dead = openings.all_of([&](Vertices neighbours) { return traps.catches(neighbours); });
  work += openings.steps() / steps_per_work;
  return dead;
}

bool MatchPruner::is_dead_end(const NodeGraph& graph, std::uint64_t& work) {
  if (!recall_traps(graph)) return true;
  const Traps& traps = traps_[graph.level];
  // A match in the node itself traps the most, but a search in a child seldom comes up with one.
  if (traps.avoided() == 0) learn_trap(graph, graph, work);
  unsigned searches = 0;
  Openings openings(graph, rules_, traps.avoided());
  const bool dead = openings.all_of([&](Vertices neighbours) {
    return traps.catches(neighbours) ||
           (++searches <= max_searches_ahead && learn_trap(graph, graph.child(neighbours), work));
  });
  work += openings.steps() / steps_per_work;
  return dead;
}

/// Sets the node's traps. Returns false, and may leave some out, if no child escapes them.
bool MatchPruner::recall_traps(const NodeGraph& graph) {
  Traps& traps = traps_[graph.level];
  traps.clear();
  for (const KnownMatch& match : known_[graph.level]) {
    const std::optional<Trap> trap = match.trap_in(graph);
    if (!trap) continue;
    traps.add(*trap);
    if (trap->met == 0 ? trap->examined == 0 : !Openings::may_exist(graph, traps.avoided())) {
      return false;
    }
  }
  return true;
}

/// Searches `parent` or a child for a match that is unwanted in the children. Returns whether it
/// found one.
bool MatchPruner::learn_trap(const NodeGraph& parent, const NodeGraph& host, std::uint64_t& work) {
  work += search_work_per_vertex * host.level;
  edges_.clear();
  for (Vertex v = 1; v < host.level; ++v) {
    const Vertices row = host.rows[order_ - 1 - v];
    for (Vertices older = row >> (order_ - v); older != 0; older &= older - 1) {
      edges_.push_back({v - 1 - lowest_bit(older), v});
    }
  }
  const GraphView view(host.level, edges_);
  if (!solver_) solver_ = make_engine(unwanted_.goals());
  solver_->load(view);
  return std::ranges::any_of(questions_[parent.level + 1], [&](const Question& question) {
    const Decision decision = decide(view, question);
    if (decision.answer != Answer::yes) return false;
    const KnownMatch& match = known_[parent.level].add({host, question, decision.target, witness_});
    if (const std::optional<Trap> trap = match.trap_in(parent)) traps_[parent.level].add(*trap);
    return true;
  });
}

/// geng keeps its state by thread, so one that waits in a search must not take up another walk.
Decision MatchPruner::decide(const GraphView& host, const Question& question) {
  const auto ask = [&] { return solver_->decide(host, question, unwanted_.deadline(), &witness_); };
  const bool in_arena =
      tbb::this_task_arena::current_thread_index() != tbb::task_arena::not_initialized;
  return in_arena ? tbb::this_task_arena::isolate(ask) : ask();
}

}  // namespace dompat::geng
