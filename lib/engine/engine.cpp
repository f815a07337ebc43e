// Routes a question: to the fixed-size search where that is all it needs, and else to the schedule.
#include "engine/engine.hpp"

#include <algorithm>

#include "engine/copies.hpp"
#include "engine/large_graphs.hpp"
#include "engine/member_span.hpp"
#include "engine/sized.hpp"
#include "methods/problem/policy.hpp"
#include "solver/checker.hpp"

namespace dompat::engine {
namespace {

namespace policy = methods::policy;

class Engine final : public Solver {
 public:
  Engine(std::span<const Goal> goals, const methods::Switches& switches, const Tuning& tuning)
      : switches_(switches),
        fixed_size_(goals, tuning),
        searches_(tuning),
        copies_(*this, fixed_size_, switches_, statistics_, tuning) {}

  void load(const GraphView& graph) override { fixed_size_.load(graph); }

  Answer find(std::size_t goal, const Deadline& deadline, Witness* witness) override {
    return settled_by_size({.answer = fixed_size_.find(goal, deadline, witness)}).answer;
  }

  Answer has_match(const GraphView& host, const Question& question,
                   const Deadline& deadline) override {
    if (host.order() <= switches_.max_plain_host)
      return find(question.first_goal, deadline, nullptr);
    return decide_plain(host, question, deadline, nullptr).answer;
  }

  Decision decide(const GraphView& host, const Question& question, const Deadline& deadline,
                  Witness* witness) override {
    const TargetList& pattern = *question.pattern;
    if (pattern.kind == Kind::graph) return decide_graphs(host, question, deadline, witness);
    if (!switches_.first_look) return decide_kind(host, question, deadline, witness);
    if (is_small(host, question))
      return settled_by_size(fixed_size_.decide(host, question, deadline, witness));
    if (!is_plain(pattern)) return decide_kind(host, question, deadline, witness);
    const MemberSpan span(question, host.order());
    return span.first < span.end ? decide_plain(host, question, deadline, witness)
                                 : settled_by_size({});
  }

  const Statistics* statistics() const override {
    Statistics::Row& row = statistics_[MethodId::fixed_size];
    row.work = fixed_size_.work() + row.settled * policy::least_work;
    return &statistics_;
  }

  std::optional<std::uint64_t> count_copies(std::size_t goal, const Deadline& deadline) override {
    return fixed_size_.count_copies(goal, deadline);
  }

  Answer list_copies(std::size_t goal, const Deadline& deadline,
                     const CopyVisitor& visit) override {
    return fixed_size_.list_copies(goal, deadline, visit);
  }

  Answer count_members(const GraphView& host, const Question& question, const CopyRequest& request,
                       const Deadline& deadline, std::vector<MemberCount>& counts) override {
    return copies_.count_members(host, question, request, deadline, counts);
  }

  Answer list_member(const GraphView& host, const Question& question, unsigned member, bool minimal,
                     const Deadline& deadline, const CopyVisitor& visit) override {
    return copies_.list_member(host, question, member, minimal, deadline, visit);
  }

 private:
  bool is_small(const GraphView& host, const Question& question) const {
    if (host.order() <= switches_.max_plain_host) return true;
    const TargetList& pattern = *question.pattern;
    const Vertex most =
        starts_with_bitsets(host, question) ? policy::max_tiny_order : policy::max_plain_range;
    return question.max_order <= most ||
           (pattern.large.count == 0 && pattern.targets.back().order() <= most);
  }

  bool starts_with_bitsets(const GraphView& host, const Question& question) const {
    const Kind kind = kind_in_host(question.pattern->kind, question.induced);
    return switches_.bitset_search &&
           search::BitsetSearch::takes(host.order(), kind, question.dominating);
  }

  /// For a plain pattern. In a dense host the fixed-size search is better at short lines, and knows
  /// when an independent set cannot grow.
  bool suits_bitsets(const GraphView& host, const Question& question) const {
    const Vertex size = question.pattern->targets.front().order();
    if (host.order() > policy::max_plain_bitset_host || size <= policy::max_tiny_order ||
        !starts_with_bitsets(host, question))
      return false;
    if (!policy::is_dense(host.order(), host.edge_count())) return true;
    const methods::Traits traits =
        methods::traits_of(kind_in_host(question.pattern->kind, question.induced));
    if (traits.max_links <= 1 && !traits.loose) return false;
    if (host.order() >= policy::min_matrix_host) return size > policy::max_matrix_order;
    return traits.max_links != 2 || size > policy::max_short_line;
  }

  /// The word search has the least set-up and knows siblings, so it has a glance before the bitset
  /// search. In a small host that takes less time than choosing between the two.
  Decision decide_plain(const GraphView& host, const Question& question, const Deadline& deadline,
                        Witness* witness) {
    const bool is_hurried =
        host.order() <= policy::max_hurried_host && question.pattern->kind != Kind::graph;
    if (is_hurried || suits_bitsets(host, question)) {
      const Answer early = fixed_size_.glance(question.first_goal, witness);
      if (early != Answer::undecided) return settled_by_size({.answer = early});
      if (!is_hurried || suits_bitsets(host, question))
        return decide_kind(host, question, deadline, witness);
    }
    return {.answer = find(question.first_goal, deadline, witness)};
  }

  Decision decide_graphs(const GraphView& host, const Question& question, const Deadline& deadline,
                         Witness* witness) {
    const Decision small = fixed_size_.decide(host, question, deadline, witness);
    if (!small.past_size_limit) return settled_by_size(small);
    Witness match;
    const Decision large = embed_large_members(host, question, deadline, statistics_, match);
    if (large.answer != Answer::yes) return large;
    return accept(host, question, large, match, deadline, witness);
  }

  policy::Look plan_look(const GraphView& host, const Question& question,
                         const MemberSpan& span) const {
    if (!switches_.first_look || span.first >= span.end) return {};
    const Vertex order = host.order();
    const bool has_bitsets = starts_with_bitsets(host, question);
    // Either way it comes down to refuting the first sizes.
    const bool minimises =
        span.first + 1 < span.end &&
        (question.wanted == Wanted::first || span.order(span.end - 1) <= policy::max_matrix_order);
    if (minimises && (!has_bitsets || order >= policy::min_matrix_host) &&
        policy::is_dense(order, host.edge_count()))
      return policy::dense_look;
    if (!has_bitsets) return minimises ? policy::look_for_minimum : policy::look_for_any;
    const bool is_likely = order <= policy::max_tiny_match_host &&
                           policy::expects_tiny_match(order, host.edge_count());
    return is_likely ? policy::tiny_look : policy::Look{};
  }

  /// Tries the first sizes before any other method is set up. Returns the member that has a match,
  /// and moves `open` past those that have none.
  std::optional<unsigned> look_first(const GraphView& host, const Question& question,
                                     const MemberSpan& span, const Deadline& deadline,
                                     Witness* witness, unsigned& open) {
    const policy::Look look = plan_look(host, question, span);
    std::uint64_t left = look.work;
    for (unsigned member = open; member < span.end && span.order(member) <= look.max_order;
         ++member) {
      const std::size_t goal = question.first_goal + member;
      std::uint64_t budget = std::min(left, look.work / look.max_tries);
      left -= budget;
      const Answer answer = span.order(member) <= look.max_sure_order
                                ? fixed_size_.find(goal, deadline, witness)
                                : fixed_size_.find_within(goal, budget, deadline, witness);
      left += budget;
      if (answer == Answer::yes) return member;
      if (answer == Answer::no && member == open) ++open;
      if (answer == Answer::undecided && (question.wanted == Wanted::first || left == 0)) break;
    }
    return std::nullopt;
  }

  Decision decide_kind(const GraphView& host, const Question& question, const Deadline& deadline,
                       Witness* witness) {
    MemberSpan span(question, host.order());
    if (span.first < span.end && span.order(span.first) == 0) {
      if (find(question.first_goal, deadline, witness) == Answer::yes)
        return {.answer = Answer::yes};
      ++span.first;
    }
    const Kind kind = kind_in_host(span.pattern.kind, question.induced);
    unsigned open = span.first;
    if (const auto member = look_first(host, question, span, deadline, witness, open))
      return settled_by_size({.answer = Answer::yes, .target = *member});
    if (open >= span.end) return settled_by_size({});

    const Vertex least = span.order(span.first);
    const Vertex step = span.first + 1 < span.end ? span.order(span.first + 1) - least
                                                  : methods::traits_of(kind).unit();
    SizedAnswer found =
        find_sized({switches_, searches_, statistics_, deadline, witness != nullptr}, host,
                   {.kind = kind,
                    .dominating = question.dominating,
                    .sizes = {least, span.order(span.end - 1), step},
                    .first_open = span.order(open),
                    .wanted = question.wanted});
    Decision decision{.answer = found.answer, .at_least = found.at_least};
    if (found.size == 0) return decision;
    decision.target = span.first + (step == 1 ? found.size - least : (found.size - least) / step);
    if (found.answer == Answer::undecided) decision.at_most = found.size;
    if (found.match.empty()) return decision;
    if (is_family(span.pattern.kind)) std::sort(found.match.begin(), found.match.end());
    // The best match of a search that ran out of time is checked all the same.
    const Deadline& checking = found.answer == Answer::yes ? deadline : Deadline{};
    return accept(host, question, decision, found.match, checking, witness);
  }

  Decision settled_by_size(const Decision& decision) {
    statistics_[MethodId::fixed_size].settled += decision.answer != Answer::undecided ? 1 : 0;
    return decision;
  }

  /// Checks the match even if nobody asked for it, which costs little beside finding it.
  Decision accept(const GraphView& host, const Question& question, const Decision& decision,
                  Witness& match, const Deadline& deadline, Witness* witness) {
    if (!checker_.require_within(host, question, decision.target, match, deadline)) {
      return {.answer = Answer::undecided, .at_least = decision.at_least};
    }
    if (witness != nullptr) witness->swap(match);
    return decision;
  }

  methods::Switches switches_;
  search::FixedSizeSearch fixed_size_;
  methods::SearchCache searches_;
  Checker checker_;
  mutable Statistics statistics_;
  CopyFinder copies_;
};

}  // namespace
}  // namespace dompat::engine

std::unique_ptr<dompat::Solver> dompat::make_engine(std::span<const Goal> goals,
                                                    const methods::Switches& switches,
                                                    const Tuning& tuning) {
  return std::make_unique<engine::Engine>(goals, switches, tuning);
}
