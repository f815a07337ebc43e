#include "count/witness.hpp"

#include <algorithm>

#include "methods/problem/arrange.hpp"
#include "methods/problem/augment.hpp"
#include "methods/problem/pieces.hpp"

namespace dompat::count {
namespace {

/// A bundle does not say which links a loose kind uses, so they are found again.
Witness spanning_match(const Task& task, const Graph& inside, methods::Meter& meter) {
  const GraphView graph(inside);
  Witness match;
  if (task.kind == Kind::paired) {
    methods::augment(Adjacency(graph), match, inside.order(), meter);
    return match;
  }
  const SideSolvers::Side& side = task.means.sides.of(task.kind, /*dominating=*/true);
  Question question = side.question;
  question.min_order = inside.order();
  side.solver->load(graph);
  const Answer answer = side.solver->decide(graph, question, task.deadline, &match).answer;
  if (answer == Answer::undecided) throw methods::OutOfTime();
  if (answer == Answer::no)
    throw Error("the tables gave a false copy of " + task.question.pattern->name);
  return match;
}

}  // namespace

void put_in_order(Task& task, Witness& set, methods::Meter& meter) {
  std::ranges::sort(set);
  if (is_family(task.question.pattern->kind) || set.empty()) return;
  const methods::Instance& instance = task.instance();
  if (!instance.traits.loose) {
    set = methods::arranged(instance, std::move(set));
    return;
  }
  Witness match = spanning_match(task, methods::induced_subgraph(instance.graph, set), meter);
  for (Vertex& v : match) v = set[v];
  set.swap(match);
}

}  // namespace dompat::count
