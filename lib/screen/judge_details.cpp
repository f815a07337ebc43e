// What a report says beyond whether a graph is selected: witnesses, tables, tallies and copies.
#include "matcher/bounds.hpp"
#include "screen/judge.hpp"

namespace dompat {

/// The test, along with everything that the report says beyond its outcome.
Answer Judge::test_in_detail() {
  if (query_.detail == Detail::table) return tabulate();
  if (query_.detail == Detail::tally) return appraise_columns();
  const Answer selected = query_.witness ? test_for_witness() : Answer::yes;
  return selected == Answer::yes && query_.detail != Detail::selection ? gather_copies() : selected;
}

Answer Judge::test_for_witness() {
  if (query_.best_found && query_.all && plan_.patterns.size() > 1) {
    // The smallest size comes last, since it may take all the time that is left.
    const Answer passed = test();
    return passed == Answer::yes ? ask_for_witness(plan_.patterns.front()).answer : passed;
  }
  Combination passed(decisive_);
  for (const Question& question : plan_.patterns) {
    // A later match cannot stand in for an undecided one, since the report names the first.
    if (!query_.all && passed.answer() == Answer::undecided) break;
    const Decision decision = !verdict_.match ? ask_for_witness(question)
                                              : ask(question.asking_for(Wanted::any), nullptr);
    if (passed.add(decision.answer)) break;
  }
  return passed.answer();
}

Decision Judge::ask_for_witness(const Question& whole) {
  const Question question = whole.asking_for(query_.any_size ? Wanted::any : Wanted::first);
  verdict_.witness.clear();
  const Decision decision = ask(question, &verdict_.witness);
  if (query_.best_found ? has_match(question, decision, verdict_.witness)
                        : decision.answer == Answer::yes) {
    checker_.require(*graph_, question, decision.target, verdict_.witness);
    verdict_.match = {question.pattern, decision.target};
    verdict_.at_least = least_order(question, decision);
  }
  return decision;
}

Answer Judge::tabulate() {
  const std::size_t columns = query_.formula.columns.size();
  verdict_.columns.assign(columns, std::nullopt);
  if (columns > 0 && columns + plan_.patterns.size() > 1) glance_at_columns();
  verdict_.cells.clear();
  Combination passed(decisive_);
  bool complete = true;
  for (const Question& question : plan_.patterns) {
    const Wanted wanted = question.pattern->has_sizes ? Wanted::first : Wanted::any;
    const Decision decision = query_.witness && !verdict_.match
                                  ? ask_for_witness(question)
                                  : ask(question.asking_for(wanted), nullptr);
    verdict_.cells.push_back(decision);
    passed.add(decision.answer);
    complete = complete && decision.answer != Answer::undecided;
  }
  for (std::size_t column = 0; column < columns; ++column) {
    complete = fill_column(column) && complete;
  }
  if (!complete) return Answer::undecided;
  return outcome(passed.answer());
}

/// One hard cell must not leave the easy columns after it unknown, so these first share a part of
/// the time. It is small, since a search that it does not suffice for starts again.
void Judge::glance_at_columns() {
  using Clock = Deadline::Clock;
  constexpr Clock::rep parts = 8;
  const Deadline* const whole = deadline_;
  if (whole->end == Clock::time_point::max()) return;
  const auto columns = static_cast<Clock::rep>(verdict_.columns.size());
  const Clock::duration each = (whole->end - Clock::now()) / (parts * columns);
  for (std::size_t column = 0; column < verdict_.columns.size(); ++column) {
    const Deadline glance{.end = Clock::now() + each, .cancelled = whole->cancelled};
    deadline_ = &glance;
    fill_column(column);
    deadline_ = whole;
  }
}

/// Returns whether its value is known.
bool Judge::fill_column(std::size_t column) {
  std::optional<Value>& cell = verdict_.columns[column];
  Value value;
  if (!cell && evaluate(query_.formula.columns[column], value)) cell.emplace(value);
  return cell.has_value();
}

Answer Judge::appraise_columns() {
  const Answer selected = query_.witness ? test_for_witness() : test();
  if (selected != Answer::yes) return selected;
  const std::vector<Formula::Expression>& columns = query_.formula.columns;
  verdict_.values.resize(columns.size());
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (!evaluate(columns[column], verdict_.values[column])) return Answer::undecided;
  }
  return Answer::yes;
}

Answer Judge::gather_copies() {
  verdict_.copies.clear();
  bool complete = true;
  for (const Question& question : plan_.patterns) {
    const std::size_t found_before = verdict_.copies.size();
    if (gather_copies_of(question) == Answer::undecided) {
      complete = false;
      if (!query_.all) break;
    } else if (query_.all && verdict_.copies.size() == found_before) {
      return Answer::no;
    }
  }
  if (!complete) return Answer::undecided;
  return verdict_.copies.empty() ? Answer::no : Answer::yes;
}

Answer Judge::gather_copies_of(const Question& question) {
  const CopyRequest request{.smallest_only = query_.smallest_only,
                            .minimal = query_.minimal,
                            .for_listing = query_.detail == Detail::copy_list};
  const Answer answer = solver_->count_members(*graph_, question, request, *deadline_, counts_);
  if (answer == Answer::undecided) return answer;
  for (MemberCount& each : counts_) {
    verdict_.copies.push_back({&question, {question.pattern, each.member}, std::move(each.count)});
  }
  return answer;
}

Answer Judge::list(const Copies& copies, const Deadline& deadline, const CopyVisitor& visit) {
  // A check reads the whole graph, and so costs far more than finding the next copy.
  constexpr std::uint64_t copies_per_check = 4096;
  std::uint64_t seen = 0;
  const Question& question = *copies.question;
  const unsigned member = copies.member.index;
  const CopyVisitor checked = [&](std::span<const Vertex> copy) {
    if (seen++ % copies_per_check == 0) checker_.require(*graph_, question, member, copy);
    return visit(copy);
  };
  return solver_->list_member(*graph_, question, member, query_.minimal, deadline, checked);
}

}  // namespace dompat
