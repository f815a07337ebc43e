#include <oneapi/tbb/task_arena.h>

#include <string>
#include <utility>

#include "app/python/interpreter.hpp"
#include "formats/output/report.hpp"
#include "matcher/arena.hpp"
#include "matcher/registry.hpp"
#include "screen/judge.hpp"

namespace dompat::python {
namespace {

/// Finds the value of one expression, as the only column of a table.
class Evaluator {
 public:
  Evaluator(const std::string& expression, const std::string& solver, unsigned threads)
      : query_(query_for(expression, solver)),
        judge_(plan_, [&](std::span<const Goal> goals) { return make_solver(solver, goals); }),
        solver_(solver),
        arena_(arena_size(threads)) {}

  /// Whether the value is known, and then its text or else the reason.
  std::pair<bool, std::string> evaluate(py::handle host, std::optional<double> seconds) {
    const Graph graph = graph_of(host);
    const GraphView view(graph);
    const Verdict* verdict = nullptr;
    search_interruptibly(graph, solver_, checked_timeout(duration_of(seconds)),
                         [&](Timeout timeout, const std::atomic<bool>* cancelled) {
                           const Deadline deadline = deadline_after(timeout, cancelled);
                           arena_.execute([&] { verdict = &judge_.judge(view, deadline); });
                           return verdict->selected != Answer::undecided;
                         });
    const std::optional<Value>& value = verdict->columns.front();
    if (!value) return {false, output::why_undecided(*verdict)};
    const Formula& formula = query_.formula;
    return {true, output::value_text(*value, formula.is_truth(formula.columns.front()))};
  }

 private:
  static Query query_for(const std::string& expression, const std::string& solver) {
    Query query;
    try {
      add_columns(query, expression, {}, /*option=*/"");
    } catch (const FormulaError& error) {
      throw with_pointer(error);
    }
    if (query.formula.columns.size() != 1) throw UsageError("evaluate takes one expression");
    for (const TargetList& pattern : query.sizes) check_size_limit(solver, pattern);
    return query;
  }

  const Query query_;
  const QueryPlan plan_{query_};
  Judge judge_;
  std::string solver_;
  tbb::task_arena arena_;
};

}  // namespace

void bind_evaluating(py::module_& module) {
  py::class_<Evaluator>(module, "Evaluator")
      .def(py::init<const std::string&, const std::string&, unsigned>())
      .def("evaluate", &Evaluator::evaluate);
}

}  // namespace dompat::python
