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

  Decision decide(const GraphView& host, const Question& question, const Deadline& deadline,
                  Witness* witness) override {
    if (question.pattern->kind == Kind::graph)
      return decide_graphs(host, question, deadline, witness);
    if (switches_.first_look && is_small(host, question)) {
      return settled_by_size(fixed_size_.decide(host, question, deadline, witness));
    }
    return decide_kind(host, question, deadline, witness);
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
    const TargetList& pattern = *question.pattern;
    if (host.order() <= switches_.max_plain_host) return true;
    const auto ends_by = [&](Vertex order) {
      return question.max_order <= order ||
             (pattern.large.count == 0 && pattern.targets.back().order() <= order);
    };
    if (starts_with_bitsets(host, kind_in_host(pattern.kind, question.induced), question))
      return ends_by(policy::max_tiny_order);
    return ends_by(policy::max_plain_range) || is_plain(pattern);
  }

  bool starts_with_bitsets(const GraphView& host, Kind kind, const Question& question) const {
    return switches_.bitset_search &&
           search::BitsetSearch::takes(host.order(), kind, question.dominating);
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

  /// Like look_first, for the sizes that cost less than setting up the bitset search.
  Answer look_at_tiny_sizes(const GraphView& host, const Question& question, const MemberSpan& span,
                            const Deadline& deadline, Witness* witness, unsigned& open) {
    if (host.order() > policy::max_tiny_match_host ||
        !policy::expects_tiny_match(host.order(), host.edge_count()))
      return Answer::no;
    for (; open < span.end && span.order(open) <= policy::max_tiny_order; ++open) {
      const Answer answer = fixed_size_.find(question.first_goal + open, deadline, witness);
      if (answer != Answer::no) return answer;
    }
    return Answer::no;
  }

  /// Settles most graphs before any other method is set up. Moves `open` past the members that have
  /// no match.
  Answer look_first(const GraphView& host, const Question& question, const MemberSpan& span,
                    const Deadline& deadline, Witness* witness, unsigned& open) {
    const bool minimises = question.wanted == Wanted::first;
    std::uint64_t budget = minimises ? policy::first_look_for_minimum : policy::first_look_for_any;
    std::uint64_t reserve = policy::dense_refutation_work;
    const std::size_t end = std::min<std::size_t>(span.end, span.pattern.targets.size());
    for (; open < end; ++open) {
      const std::size_t goal = question.first_goal + open;
      Answer answer = fixed_size_.find_within(goal, budget, deadline, witness);
      // A small size in a dense host must be refuted, and no other method is as good at that.
      if (answer == Answer::undecided && minimises && span.order(open) <= max_plain_order &&
          policy::is_dense(host.order(), host.edge_count())) {
        answer = span.order(open) <= policy::max_sure_order
                     ? fixed_size_.find(goal, deadline, witness)
                     : fixed_size_.find_within(goal, reserve, deadline, witness);
      }
      if (answer != Answer::no) return answer;
    }
    return Answer::no;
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
    if (switches_.first_look) {
      const Answer early = starts_with_bitsets(host, kind, question)
                               ? look_at_tiny_sizes(host, question, span, deadline, witness, open)
                               : look_first(host, question, span, deadline, witness, open);
      if (early == Answer::yes) return settled_by_size({.answer = Answer::yes, .target = open});
    }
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
