#include "screen/judge.hpp"

#include <limits>
#include <utility>

namespace dompat {
namespace {

bool is_one_plain_goal(const QueryPlan& plan) {
  const Query& query = plan.query;
  return plan.goals.size() == 1 && query.patterns.size() == 1 && is_plain(query.patterns.front()) &&
         query.detail == Detail::selection && !query.witness && query.formula.empty();
}

}  // namespace

QueryPlan::QueryPlan(const Query& asked) : query(asked) {
  for (const TargetList& pattern : query.patterns) {
    patterns.push_back(add_goals(pattern, query.dominating, query.induced, goals));
  }
  for (const TargetList& pattern : query.required) {
    required.push_back(add_goals(pattern, /*dominating=*/false, /*induced=*/true, goals));
  }
  for (const TargetList& pattern : query.forbidden) {
    if (query.input_is_free) break;
    forbidden.push_back(add_goals(pattern, /*dominating=*/false, /*induced=*/true, goals));
  }
  for (const TargetList& pattern : query.sizes) {
    sizes.push_back(add_goals(pattern, /*dominating=*/true, /*induced=*/true, goals));
  }
}

Judge::Judge(const QueryPlan& plan, const SolverFactory& make_solver)
    : plan_(plan),
      query_(plan.query),
      decisive_(query_.all || query_.patterns.empty() ? Answer::no : Answer::yes),
      filtered_(query_.has_filters()),
      shortcut_order_(is_one_plain_goal(plan) ? plan.goals.front().target.order()
                                              : std::numeric_limits<std::uint64_t>::max()),
      solver_(make_solver(plan.goals)),
      appraiser_(query_.formula, query_.sizes,
                 [this](std::size_t pattern, const CopyRequest& request, const Deadline& deadline,
                        std::vector<MemberCount>& counts) {
                   return solver_->count_members(*graph_, plan_.sizes[pattern], request, deadline,
                                                 counts);
                 }) {}

Decision Judge::ask(const Question& question, Witness* witness) {
  const Decision decision = solver_->decide(*graph_, question, *deadline_, witness);
  if (decision.past_size_limit) {
    verdict_.past_size_limit = true;
  } else if (decision.answer == Answer::undecided && question.wanted == Wanted::first &&
             question.pattern->member_count() > 1 && decision.at_least > 0) {
    verdict_.unfinished.emplace_back(question.pattern, decision);
  }
  return decision;
}

inline Answer Judge::matches(const Question& question) {
  const TargetList& pattern = *question.pattern;
  if (is_plain(pattern) && pattern.targets.front().order() <= graph_->order()) {
    return solver_->has_match(*graph_, question, *deadline_);
  }
  return ask(question.asking_for(Wanted::any), nullptr).answer;
}

Answer Judge::test() {
  Combination passed(decisive_);
  for (const Question& question : plan_.patterns) {
    if (passed.add(matches(question))) break;
  }
  return outcome(passed.answer());
}

const Verdict& Judge::judge_in_full(const GraphView& graph, const Deadline& deadline) {
  graph_ = &graph;
  deadline_ = &deadline;
  verdict_.past_size_limit = false;
  verdict_.too_large = false;
  verdict_.unfinished.clear();
  verdict_.open_invariants.clear();
  verdict_.match = {};
  if (!query_.formula.empty()) appraiser_.load(graph);

  const Answer considered = filtered_ ? filter() : Answer::yes;
  verdict_.considered = considered == Answer::yes;
  if (verdict_.considered) {
    verdict_.selected =
        query_.detail == Detail::selection && !query_.witness ? test() : test_in_detail();
  } else if (considered == Answer::no || (query_.detail != Detail::table && test() == Answer::no)) {
    verdict_.selected = Answer::no;
  } else {
    verdict_.selected = Answer::undecided;
  }
  return verdict_;
}

bool Judge::evaluate(const Formula::Expression& expression, Value& value) {
  const auto ask_size = [&](std::size_t size, Wanted wanted, Vertex most,
                            const Deadline& deadline) {
    const Question& question = plan_.sizes[size];
    std::erase_if(verdict_.unfinished,
                  [&](const auto& earlier) { return earlier.first == question.pattern; });
    const Deadline* const whole = std::exchange(deadline_, &deadline);
    const Decision decision = ask(question.asking_for(wanted, most), nullptr);
    deadline_ = whole;
    return decision;
  };
  const bool settled = appraiser_.evaluate(expression, *deadline_, ask_size, value);
  if (!settled || !verdict_.open_invariants.empty()) {
    verdict_.open_invariants = appraiser_.open_invariants();
    verdict_.too_large = appraiser_.met_size_limit();
  }
  return settled;
}

/// From the cheapest to the dearest: polynomial values, subgraphs, the other values.
Answer Judge::filter() {
  const std::optional<Formula::Expression>& condition = query_.formula.condition;
  if (condition && appraiser_.rules_out(*condition, *deadline_)) return Answer::no;
  Combination passed(Answer::no);
  for (const Question& question : plan_.forbidden) {
    if (passed.add(opposite(matches(question)))) return Answer::no;
  }
  for (const Question& question : plan_.required) {
    if (passed.add(matches(question))) return Answer::no;
  }
  if (!condition) return passed.answer();
  Value truth;
  if (!evaluate(*condition, truth)) return Answer::undecided;
  return truth == Fraction{1} ? passed.answer() : Answer::no;
}

}  // namespace dompat
