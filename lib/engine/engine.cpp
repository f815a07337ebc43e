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
    return fixed_size_.find(goal, deadline, witness);
  }

  Decision decide(const GraphView& host, const Question& question, const Deadline& deadline,
                  Witness* witness) override {
    if (question.pattern->kind == Kind::graph)
      return decide_graphs(host, question, deadline, witness);
    if (switches_.first_look && is_small(host, question)) {
      return fixed_size_.decide(host, question, deadline, witness);
    }
    return decide_kind(host, question, deadline, witness);
  }

  const Statistics* statistics() const override { return &statistics_; }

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
  static bool is_small(const GraphView& host, const Question& question) {
    const TargetList& pattern = *question.pattern;
    return host.order() <= policy::max_plain_host ||
           question.max_order <= policy::max_plain_range || is_plain(pattern) ||
           (pattern.large.count == 0 && pattern.targets.back().order() <= policy::max_plain_range);
  }

  Decision decide_graphs(const GraphView& host, const Question& question, const Deadline& deadline,
                         Witness* witness) {
    const Decision small = fixed_size_.decide(host, question, deadline, witness);
    if (!small.past_size_limit) return small;
    Witness match;
    const Decision large = embed_large_members(host, question, deadline, statistics_, match);
    if (large.answer != Answer::yes) return large;
    return accept(host, question, large.target, match, deadline, witness);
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
    unsigned open = span.first;
    if (switches_.first_look &&
        look_first(host, question, span, deadline, witness, open) == Answer::yes) {
      return {.answer = Answer::yes, .target = open};
    }
    if (open >= span.end) return {};

    methods::Instance instance(kind_in_host(span.pattern.kind, question.induced),
                               question.dominating, host);
    const Vertex least = span.order(span.first);
    const Vertex step =
        span.first + 1 < span.end ? span.order(span.first + 1) - least : instance.traits.unit();
    const Resources resources{switches_, searches_, statistics_, deadline, witness != nullptr};
    SizedAnswer found = find_sized(resources, instance, {least, span.order(span.end - 1), step},
                                   span.order(open), question.wanted);
    if (found.answer != Answer::yes) {
      return {.answer = found.answer, .at_least = found.at_least, .at_most = found.size};
    }
    const unsigned index = span.first + (found.size - least) / step;
    if (is_family(span.pattern.kind)) std::sort(found.match.begin(), found.match.end());
    if (found.match.empty()) return {.answer = Answer::yes, .target = index};
    return accept(host, question, index, found.match, deadline, witness);
  }

  /// Checks the match even if nobody asked for it, which costs little beside finding it.
  Decision accept(const GraphView& host, const Question& question, unsigned index, Witness& match,
                  const Deadline& deadline, Witness* witness) {
    if (!checker_.require_within(host, question, index, match, deadline)) {
      return {.answer = Answer::undecided};
    }
    if (witness != nullptr) witness->swap(match);
    return {.answer = Answer::yes, .target = index};
  }

  methods::Switches switches_;
  search::FixedSizeSearch fixed_size_;
  methods::SearchCache searches_;
  Checker checker_;
  Statistics statistics_;
  CopyFinder copies_;
};

}  // namespace
}  // namespace dompat::engine

std::unique_ptr<dompat::Solver> dompat::make_engine(std::span<const Goal> goals,
                                                    const methods::Switches& switches,
                                                    const Tuning& tuning) {
  return std::make_unique<engine::Engine>(goals, switches, tuning);
}
