#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "screen/formula/appraiser.hpp"
#include "screen/query.hpp"
#include "screen/three_valued.hpp"
#include "solver/checker.hpp"

namespace dompat {

using SolverFactory = std::function<std::unique_ptr<Solver>(std::span<const Goal>)>;

/// A query in the terms of a solver. All threads share one.
struct QueryPlan {
  /// `asked` must outlive the plan.
  explicit QueryPlan(const Query& asked);

  const Query& query;
  std::vector<Goal> goals;
  std::vector<Question> patterns;
  std::vector<Question> required;
  std::vector<Question> forbidden;
  std::vector<Question> sizes;
};

/// Decides whether a graph is selected, in three-valued logic. Each thread needs its own.
class Judge {
 public:
  Judge(const QueryPlan& plan, const SolverFactory& make_solver);

  /// The verdict lasts until the next call. Throws Error if a solver gives a false witness.
  const Verdict& judge(const GraphView& graph, const Deadline& deadline) {
    solver_->load(graph);
    if (graph.order() < shortcut_order_) return judge_in_full(graph, deadline);
    verdict_.considered = true;
    verdict_.selected = outcome(solver_->has_match(graph, plan_.patterns.front(), deadline));
    return verdict_;
  }

  /// Lists copies in the graph last judged, whose memory must still be there.
  Answer list(const Copies& copies, const Deadline& deadline, const CopyVisitor& visit);

  const Statistics* statistics() const { return solver_->statistics(); }

 private:
  /// Applies -v.
  Answer outcome(Answer passed) const { return query_.invert ? opposite(passed) : passed; }

  const Verdict& judge_in_full(const GraphView& graph, const Deadline& deadline);
  Answer test_in_detail();
  Answer filter();
  Answer matches(const Question& question);
  Answer test();
  Answer test_for_witness();
  Answer tabulate();
  void glance_at_columns();
  bool fill_column(std::size_t column);
  Answer appraise_columns();
  bool evaluate(const Formula::Expression& expression, Value& value);
  Answer gather_copies();
  Answer gather_copies_of(const Question& question);
  Decision ask(const Question& question, Witness* witness);
  Decision ask_for_witness(const Question& whole);

  const QueryPlan& plan_;
  const Query& query_;
  const Answer decisive_;  ///< one pattern with this answer settles the test
  const bool filtered_;
  /// From this order on, the verdict follows from the answer for the only goal. That is the usual
  /// query, and on small graphs the general logic would cost as much as the search.
  const std::uint64_t shortcut_order_;
  std::unique_ptr<Solver> solver_;
  Checker checker_;
  Appraiser appraiser_;
  const GraphView* graph_ = nullptr;
  const Deadline* deadline_ = nullptr;
  std::vector<MemberCount> counts_;
  Verdict verdict_;
};

}  // namespace dompat
