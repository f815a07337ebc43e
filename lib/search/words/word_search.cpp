#include "search/words/word_search.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace dompat::search {
namespace {

/// Starting a route takes as long as this many nodes.
constexpr std::int64_t nodes_for_start = 50;
constexpr std::size_t max_last_rows = 512;
constexpr int max_dive_credit = 256;
/// A count must meet every copy on any path, so the others have less to gain.
constexpr std::uint64_t counting_patience = 3;

/// The vertices of some roles in a match, leaving out that of stage 0.
Mask vertices_of(const Route& route, const WordMatches& matches, Mask roles = ~Mask{0}) {
  Mask vertices = 0;
  for (std::size_t stage = 1; stage < route.stages.size(); ++stage)
    vertices |= (roles >> route.stages[stage].role & 1U) << matches.vertices[stage];
  return vertices;
}

}  // namespace

inline void WordSearch::unpack() {
  if (!is_unpacked_) kernels_.words[word_class(graph_.order())].load(graph_, host_);
  is_unpacked_ = true;
}

/// The run sees the first `order` vertices.
inline void WordSearch::start_run(Vertex order, std::uint64_t work) {
  run_.vertices = first_bits(order);
  run_.nodes_left = nodes_allowed_ = static_cast<std::int64_t>(work / node_work());
}

inline WordRun::Stop WordSearch::follow(const Route& route, const WordVisitor* visitor) {
  run_.visitor = visitor;
  const WordRun::Stop stop = kernels_.words[word_class(host_.order)].search(host_, route, run_);
  run_.nodes_left -= nodes_for_start;
  return stop;
}

inline std::uint64_t WordSearch::work_done() const {
  return static_cast<std::uint64_t>(nodes_allowed_ - run_.nodes_left) * node_work();
}

/// Dives go on while two in three succeed, and are tried again now and then.
inline bool WordSearch::dive(WordGoal& goal, const Route& route) {
  if (!tuning_.dive || goal.dive_credit++ < 0) return false;
  const bool found = kernels_.words[word_class(host_.order)].dive(host_, route, run_.matches);
  goal.dive_credit = std::min(goal.dive_credit + (found ? 15 : -33), max_dive_credit);
  return found;
}

inline WordSearch::Found WordSearch::search(WordGoal& goal, std::uint64_t* budget, bool may_dive) {
  unpack();
  start_run(host_.order, budget != nullptr ? std::min(*budget, patience_) : patience_);
  Found found;
  for (const Route& route : goal.routes(has_most_edges())) {
    if (route.cannot_dominate(host_.order, host_.max_degree)) continue;
    const WordRun::Stop stop = std::exchange(may_dive, false) && dive(goal, route)
                                   ? WordRun::Stop::match
                                   : follow(route, nullptr);
    if (stop == WordRun::Stop::none) continue;
    found = {stop == WordRun::Stop::match ? Answer::yes : Answer::undecided, 0, &route};
    break;
  }
  found.work = 50 + work_done();
  work_ += found.work;
  if (budget != nullptr) *budget -= std::min(*budget, found.work);
  return found;
}

Answer WordSearch::find_afresh(const PreparedGoal& prepared, WordGoal& goal, std::uint64_t* budget,
                               Witness* witness) {
  if (witness == nullptr) return search(goal, budget, true).answer;
  // Whether the family is known, and whether there is a dive, depends on earlier graphs. So the
  // work would, and with it the search that names the witness if this one gives up.
  const bool is_sibling = budget == nullptr && has_family_ && siblings_.has_elders();
  if (is_sibling && find(prepared, patience_, nullptr, nullptr) == Answer::no) return Answer::no;
  const Found found = search(goal, budget, false);
  if (found.answer != Answer::yes) return found.answer;
  const std::vector<Stage>& stages = found.route->stages;
  witness->resize(stages.size());
  run_.matches.vertices[0] = static_cast<unsigned char>(lowest_bit(run_.matches.last_vertices));
  for (std::size_t stage = 0; stage < stages.size(); ++stage)
    (*witness)[stages[stage].role] = run_.matches.vertices[stage];
  if (prepared.goal.target.kind != Kind::graph) std::sort(witness->begin(), witness->end());
  return Answer::yes;
}

/// Siblings are searched one by one until that has cost as much as completing the memo would.
Answer WordSearch::find_in_family(WordGoal& goal, std::uint64_t* budget) {
  FamilyMemo& memo = goal.memo;
  if (memo.family != siblings_.family()) start_memo(memo);
  if (memo.spent >= std::max(memo.price, tuning_.family_work)) complete_memo(goal);
  if (memo.is_complete) {
    const std::uint32_t row = siblings_.last_row();
    return memo.rows.accepts_quickly(row) || memo.rows.accepts_as_member(row) ? Answer::yes
                                                                              : Answer::no;
  }
  const Found found = search(goal, budget, true);
  memo.spent += found.work;
  if (found.answer != Answer::yes) return found.answer;
  const Mask last = bit(host_.order - 1);
  const Mask members = vertices_of(*found.route, run_.matches);
  const Mask last_vertices = run_.matches.last_vertices & ~last;
  if ((members & last) == 0 && last_vertices != 0) {
    memo.rows.accept_any_of(siblings_.as_row(members | last_vertices));
    if (!goal.dominating) memo.rows.accept_all();
  }
  return Answer::yes;
}

void WordSearch::start_memo(FamilyMemo& memo) const {
  constexpr unsigned many_misses = 12;
  memo.family = siblings_.family();
  memo.rows.clear();
  memo.is_complete = false;
  memo.price -= memo.price / 16;
  // What paid for the last parent is likely to pay for this one.
  const bool is_eager = memo.misses >= many_misses && memo.misses * 100 >= memo.price;
  memo.spent = is_eager ? std::max(memo.price, tuning_.family_work) : 0;
  memo.misses = 0;
}

void WordSearch::complete_memo(WordGoal& goal) {
  FamilyMemo& memo = goal.memo;
  unpack();
  start_run(host_.order - 1, 4 * memo.spent + 2000);
  memo.is_complete = accept_parents_matches(goal) && accept_remainders(goal);
  memo.price = work_done() + 10 * memo.rows.size();
  memo.spent = 0;
}

/// This and the next return false if they gave up.
bool WordSearch::accept_parents_matches(WordGoal& goal) {
  LastRows& rows = goal.memo.rows;
  for (const Route& route : goal.routes(has_most_edges())) {
    Mask members = 0;
    const auto gather = [&](const WordMatches& matches) {
      members |= vertices_of(route, matches) | matches.last_vertices;
      return !goal.dominating || members == run_.vertices;
    };
    const WordVisitor visitor = std::cref(gather);
    const WordRun::Stop stop = follow(route, &visitor);
    rows.accept_any_of(siblings_.as_row(members));
    if (members != 0 && !goal.dominating) rows.accept_all();
    if (stop == WordRun::Stop::budget) return false;
  }
  return true;
}

bool WordSearch::accept_remainders(WordGoal& goal) {
  LastRows& rows = goal.memo.rows;
  if (rows.accepts_quickly(0)) return true;
  const Mask to_dominate = goal.dominating ? run_.vertices : 0;
  for (const Remainder& remainder : goal.remainders(has_most_edges())) {
    const Route& route = remainder.route;
    if (route.stages.empty()) {
      rows.accept(siblings_.as_row(to_dominate), siblings_.as_row(to_dominate));
      continue;
    }
    const auto accept = [&](const WordMatches& matches) {
      const Mask members = vertices_of(route, matches);
      const Mask neighbours = vertices_of(route, matches, remainder.neighbours);
      for (Mask left = matches.last_vertices; left != 0; left &= left - 1, --run_.nodes_left) {
        const Mask last = left & -left;
        const Mask needed = neighbours |
                            (has_bit(remainder.neighbours, route.stages[0].role) ? last : 0) |
                            (matches.undominated & to_dominate & host_.apart(lowest_bit(last)));
        const Mask fixed = goal.patterns->induced ? needed | members | last : needed;
        rows.accept(siblings_.as_row(fixed), siblings_.as_row(needed));
      }
      return rows.size() > max_last_rows;
    };
    const WordVisitor visitor = std::cref(accept);
    if (follow(route, &visitor) != WordRun::Stop::none) return false;
  }
  return true;
}

std::optional<std::uint64_t> WordSearch::count(const PreparedGoal& prepared) {
  WordGoal& goal = word_goal(prepared);
  if (!goal.patterns || !goal.patterns->each_set_once) return std::nullopt;
  unpack();
  start_run(host_.order, counting_patience * tuning_.word_work);
  std::uint64_t copies = 0;
  const WordVisitor add = [&](const WordMatches& matches) {
    copies += bit_count(matches.last_vertices);
    return false;
  };
  for (const Route& route : goal.routes(has_most_edges())) {
    if (follow(route, &add) == WordRun::Stop::budget) return std::nullopt;
  }
  return copies;
}

}  // namespace dompat::search
