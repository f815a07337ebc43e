#include "search/fixed_size.hpp"

#include <algorithm>

#include "search/basis/components.hpp"

namespace dompat::search {

FixedSizeSearch::FixedSizeSearch(std::span<const Goal> goals, const Tuning& tuning)
    : tuning_(tuning), words_(goals.size(), tuning_) {
  goals_.reserve(goals.size());
  for (const Goal& goal : goals) goals_.emplace_back(goal, goals_.size(), tuning_);
}

void FixedSizeSearch::load(const GraphView& graph) {
  graph_.take_over(graph);
  const Vertex order = graph.order();
  is_tiny_ = order <= max_tiny_order && tuning_.subset_scan;
  fits_words_ = order >= (is_tiny_ ? tuning_.min_sibling_order : 2) && order <= max_word_order &&
                tuning_.word_search;
  is_prepared_ = is_tiny_ && !fits_words_;
  if (is_prepared_) return subsets_.load(graph);
  if (fits_words_) words_.load(graph);
}

inline SubsetSearch& FixedSizeSearch::subsets() {
  if (!is_prepared_) subsets_.load(graph_);
  is_prepared_ = true;
  return subsets_;
}

/// A match's degrees pay for its own edges twice, and for one to each other vertex.
bool FixedSizeSearch::passes_degree_bound(const PreparedGoal& goal) {
  if (!is_prepared_) {
    host_.load(graph_);
    dense_.forget_host();
    is_prepared_ = true;
  }
  if (!tuning_.degree_bound) return true;
  const Vertex outsiders = graph_.order() - goal.outline.order;
  std::uint64_t degrees = 0;
  for (Vertex v = outsiders; v < graph_.order(); ++v) degrees += host_.degree(v);
  return degrees >=
         std::uint64_t{2} * goal.outline.min_edges + (goal.goal.dominating ? outsiders : 0);
}

/// Beyond 32 vertices few nodes fit into a vector, and the other searches prune far more.
inline std::uint64_t FixedSizeSearch::word_patience() const {
  return graph_.order() > 32 ? tuning_.word_work / 4 : tuning_.word_work;
}

inline bool FixedSizeSearch::is_hopeless(const PreparedGoal& goal) const {
  const Outline& outline = goal.outline;
  if (outline.order > graph_.order() || outline.is_impossible) return true;
  return outline.order == 0 && goal.goal.dominating && graph_.order() > 0;
}

Answer FixedSizeSearch::find(std::size_t index, const Deadline& deadline, Witness* witness) {
  PreparedGoal& goal = goals_[index];
  if (is_hopeless(goal)) return Answer::no;
  const bool asks_little = witness == nullptr && goal.outline.order > 0;
  if (asks_little && fits_words_ && (!is_tiny_ || words_.families_are_large())) {
    const Answer answer = words_.find(goal, word_patience(), nullptr, nullptr);
    if (answer != Answer::undecided) return answer;
    if (!is_tiny_) return find_by_search(goal, deadline, nullptr, nullptr);
  }
  if (asks_little && is_tiny_) return subsets().has_match(goal) ? Answer::yes : Answer::no;
  return find_first(goal, deadline, nullptr, witness);
}

Answer FixedSizeSearch::glance(std::size_t index, Witness* witness) {
  const PreparedGoal& goal = goals_[index];
  if (is_hopeless(goal)) return Answer::no;
  if (!fits_words_ || goal.outline.order == 0) return Answer::undecided;
  // The work on one sibling pays for the others. No witness may depend on that.
  if (witness == nullptr && words_.families_are_large())
    return words_.find(goal, word_patience(), nullptr, nullptr);
  // A larger goal is settled by a dive or by the degrees, or else by no short search.
  constexpr Vertex max_searched_order = 6;
  constexpr std::uint64_t dive_part = 8;
  const std::uint64_t part = goal.outline.order > max_searched_order ? dive_part : 1;
  return words_.find(goal, tuning_.glance_work / part, nullptr, witness);
}

Answer FixedSizeSearch::find_within(std::size_t index, std::uint64_t& budget,
                                    const Deadline& deadline, Witness* witness) {
  if (is_tiny_) return FixedSizeSearch::find(index, deadline, witness);
  if (is_hopeless(goals_[index])) return Answer::no;
  return find_first(goals_[index], deadline, &budget, witness);
}

std::optional<std::uint64_t> FixedSizeSearch::count_copies(std::size_t index,
                                                           const Deadline& deadline) {
  std::uint64_t budget = Tickets::unlimited;
  return count_within(index, budget, deadline);
}

Answer FixedSizeSearch::list_copies(std::size_t index, const Deadline& deadline,
                                    const CopyVisitor& visit) {
  std::uint64_t budget = Tickets::unlimited;
  return list_within(index, budget, deadline, visit);
}

std::optional<std::uint64_t> FixedSizeSearch::count_within(std::size_t index, std::uint64_t& budget,
                                                           const Deadline& deadline) {
  PreparedGoal& goal = goals_[index];
  if (is_hopeless(goal)) return 0;
  if (goal.outline.order == 0) return 1;
  std::uint64_t count = 0;
  const auto add_one = [&](const auto& /*copy*/) {
    ++count;
    return false;
  };
  if (is_tiny_) {
    subsets().any_of(goal, add_one);
    return count;
  }
  if (const auto copies = fits_words_ ? words_.count(goal) : std::nullopt) return copies;
  if (!passes_degree_bound(goal)) return 0;
  const Plan& plan = plan_for_copies(goal);
  if (!plan.needs_recogniser && !host_.is_large_and_sparse()) {
    return dense_.count(plan, deadline, budget);
  }
  return visit_matches(goal, plan, deadline, add_one, &budget) ? std::optional(count)
                                                               : std::nullopt;
}

Answer FixedSizeSearch::list_within(std::size_t index, std::uint64_t& budget,
                                    const Deadline& deadline, const CopyVisitor& visit) {
  PreparedGoal& goal = goals_[index];
  if (is_hopeless(goal)) return Answer::no;
  Answer answer = Answer::no;
  const auto hand_over = [&] {
    answer = Answer::yes;
    return !visit(copy_);
  };
  if (goal.outline.order == 0) {
    copy_.clear();
    hand_over();
  } else if (is_tiny_) {
    subsets().any_of(goal, [&](unsigned subset) {
      subsets_.make_witness(goal, subset, copy_);
      return hand_over();
    });
  } else if (passes_degree_bound(goal)) {
    const Plan& plan = plan_for_copies(goal);
    const MatchVisitor spell_out = [&](const Match& match) {
      make_witness(goal, plan, match, copy_);
      return hand_over();
    };
    if (!visit_matches(goal, plan, deadline, spell_out, &budget)) return Answer::undecided;
  }
  return answer;
}

const Plan& FixedSizeSearch::plan_for_copies(PreparedGoal& goal) {
  return goal.plan({.each_set_once = true, .roles = host_.is_large_and_sparse()});
}

Answer FixedSizeSearch::find_first(PreparedGoal& goal, const Deadline& deadline,
                                   std::uint64_t* budget, Witness* witness) {
  if (goal.outline.order == 0) {
    if (witness != nullptr) witness->clear();
    return Answer::yes;
  }
  if (!is_tiny_) {
    const Answer answer =
        fits_words_ ? words_.find(goal, word_patience(), budget, witness) : Answer::undecided;
    return answer != Answer::undecided ? answer : find_by_search(goal, deadline, budget, witness);
  }
  const bool found = subsets().any_of(goal, [&](unsigned subset) {
    subsets_.make_witness(goal, subset, *witness);
    return true;
  });
  return found ? Answer::yes : Answer::no;
}

Answer FixedSizeSearch::find_by_search(PreparedGoal& goal, const Deadline& deadline,
                                       std::uint64_t* budget, Witness* witness) {
  if (!passes_degree_bound(goal)) return Answer::no;
  const bool is_sparse = host_.is_large_and_sparse();
  // Signatures keep roles open so that domination can choose them. That is wasted where the
  // pattern's vertices, taken at random, have neighbours enough to cover the host several times.
  const bool covers_easily = host_.edge_count() * goal.outline.order * 100 >=
                             pair_count(host_.order()) * tuning_.role_percent;
  const Plan& plan = goal.plan({.roles = is_sparse || covers_easily});
  const Allowance allowance{.budget = budget, .any_match = witness == nullptr};
  Match match;
  Answer answer = Answer::no;
  if (is_sparse) {
    const bool in_time = visit_matches(
        goal, plan, deadline,
        [&](const Match& found) {
          match = found;
          answer = Answer::yes;
          return true;
        },
        budget);
    if (!in_time) return Answer::undecided;
  } else if (plan.needs_recogniser) {
    // Only families get here. Their recogniser does not search, so threads can share it.
    Recogniser& recogniser = goal.recogniser();
    const MatchVisitor accepts = [&](const Match& offered) {
      Images images;
      return recogniser.recognise(graph_of(plan, offered), deadline, images) == Answer::yes;
    };
    answer = dense_.find(plan, deadline, allowance, &accepts, match);
  } else {
    answer = dense_.find(plan, deadline, allowance, nullptr, match);
  }
  if (answer == Answer::yes && witness != nullptr) make_witness(goal, plan, match, *witness);
  return answer;
}

bool FixedSizeSearch::visit_matches(PreparedGoal& goal, const Plan& plan, const Deadline& deadline,
                                    const MatchVisitor& visit, std::uint64_t* budget) {
  Answer verdict = Answer::yes;
  const MatchVisitor visit_if_recognised = [&](const Match& match) {
    Images images;
    verdict = goal.recogniser().recognise(graph_of(plan, match), deadline, images);
    return verdict == Answer::undecided || (verdict == Answer::yes && visit(match));
  };
  Run run(deadline, plan.needs_recogniser ? &visit_if_recognised : &visit);
  if (budget != nullptr) run.budget = *budget;
  if (host_.is_large_and_sparse()) {
    sparse_.visit_all(plan, run);
  } else {
    dense_.visit_all(plan, run);
  }
  work_ += run.work;
  if (budget != nullptr) *budget -= std::min(*budget, run.work);
  return run.answer() != Answer::undecided && verdict != Answer::undecided;
}

SmallGraph FixedSizeSearch::graph_of(const Plan& plan, const Match& match) const {
  return induced_graph(plan.outline.order, [&](unsigned i, unsigned j) {
    return host_.adjacent(match.vertices[i], match.vertices[j]);
  });
}

void FixedSizeSearch::make_witness(PreparedGoal& goal, const Plan& plan, const Match& match,
                                   Witness& witness) {
  witness.resize(plan.outline.order);
  const auto vertex = [&](unsigned i) { return host_.original(match.vertices[i]); };
  if (goal.goal.target.kind != Kind::graph) {
    for (unsigned i = 0; i < witness.size(); ++i) witness[i] = vertex(i);
    std::sort(witness.begin(), witness.end());
  } else if (plan.assigns_roles) {
    for (unsigned i = 0; i < witness.size(); ++i) witness[match.roles[i]] = vertex(i);
  } else {
    Images images{};
    goal.recogniser().recognise(graph_of(plan, match), {}, images);
    for (unsigned i = 0; i < witness.size(); ++i) witness[i] = vertex(images[i]);
  }
}

}  // namespace dompat::search

std::unique_ptr<dompat::Solver> dompat::make_fixed_size_search(std::span<const Goal> goals,
                                                               const Tuning& tuning) {
  return std::make_unique<search::FixedSizeSearch>(goals, tuning);
}
