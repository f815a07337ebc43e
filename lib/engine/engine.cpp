// Sends a question to the fixed-size search where that is all it needs, and else to the schedule.
#include "engine/engine.hpp"

#include <algorithm>
#include <string>

#include "engine/sized.hpp"
#include "methods/backtrack/copies.hpp"
#include "solver/checker.hpp"

namespace dompat::engine {
namespace {

/// The members of a pattern that a request leaves, and that fit into the host.
struct MemberSpan {
  MemberSpan(const TargetList& list, const Request& request, Vertex host_order)
      : pattern(list),
        first(request.min_order == 0 ? 0 : members_below(list, request.min_order)),
        end(members_below(list, std::uint64_t{std::min(request.max_order, host_order)} + 1)) {}

  Vertex order(unsigned index) const {
    return static_cast<Vertex>(Member{&pattern, index}.order());
  }

  const TargetList& pattern;
  unsigned first;
  unsigned end;
};

class Engine final : public search::FixedSizeSearch {
 public:
  Engine(std::span<const Goal> goals, const methods::Switches& switches, const Tuning& tuning)
      : FixedSizeSearch(goals, tuning), switches_(switches), searches_(tuning) {}

  Decision decide(const GraphView& host, const Question& question, const Request& request,
                  const Deadline& deadline, Witness* witness) override {
    const TargetList& pattern = *question.pattern;
    if (pattern.kind == Kind::graph)
      return decide_graphs(host, question, request, deadline, witness);
    if (switches_.first_look && is_plain(host, pattern, request)) {
      return Solver::decide(host, question, request, deadline, witness);
    }
    return decide_kind(host, question, request, deadline, witness);
  }

  Answer list_large_copies(const GraphView& host, const Question& question, unsigned index,
                           const Deadline& deadline, const CopyVisitor& visit) override {
    const Member member{question.pattern, index};
    if (member.order() > host.order()) return Answer::no;
    Answer answer = Answer::no;
    const methods::SetVisitor note = [&](std::span<const Vertex> copy) {
      answer = Answer::yes;
      return visit(copy);
    };
    methods::Meter meter(deadline);
    try {
      if (!member.is_family()) {
        const Graph pattern = build(member.term());
        methods::visit_copies(Adjacency(GraphView(pattern)), Adjacency(host),
                              {question.dominating, question.induced}, meter, note);
      } else {
        visit_family(kind_in_host(question.pattern->kind, question.induced),
                     static_cast<Vertex>(member.order()), Adjacency(host), question.dominating,
                     meter, note);
      }
    } catch (const methods::OutOfTime&) {
      return Answer::undecided;
    }
    return answer;
  }

 private:
  /// Whether the host or the pattern is so small that no other method could win.
  static bool is_plain(const GraphView& host, const TargetList& pattern, const Request& request) {
    constexpr Vertex max_plain_host = 16;
    constexpr Vertex max_plain_range = 8;
    if (host.order() <= max_plain_host || request.max_order <= max_plain_range) return true;
    return pattern.large.count == 0 &&
           pattern.targets.back().order() <=
               (pattern.targets.size() == 1 ? max_plain_order : max_plain_range);
  }

  /// Members that are given graphs share nothing, and are tried in turn.
  Decision decide_graphs(const GraphView& host, const Question& question, const Request& request,
                         const Deadline& deadline, Witness* witness) {
    const Decision small = Solver::decide(host, question, request, deadline, witness);
    if (!small.past_size_limit) return small;
    const MemberSpan span(*question.pattern, request, host.order());
    const Adjacency graph(host);
    methods::Meter meter(deadline);
    Witness images;
    for (unsigned index = std::max<unsigned>(span.first, span.pattern.targets.size());
         index < span.end; ++index) {
      try {
        meter.spend(2000);
        const Term term = Member{&span.pattern, index}.term();
        if (!has_room(graph, census_of(term), question)) continue;
        const Graph pattern = build(term);
        if (methods::embed(Adjacency(GraphView(pattern)), graph,
                           {question.dominating, question.induced}, meter, images) == Answer::no) {
          continue;
        }
      } catch (const methods::OutOfTime&) {
        return {.answer = Answer::undecided, .at_least = span.order(index)};
      }
      return accept(host, question, index, std::move(images), witness);
    }
    return {};
  }

  /// Counts edges, so that most members need not be built.
  static bool has_room(const Adjacency& host, const Census& pattern, const Question& question) {
    const std::uint64_t outside = question.dominating ? host.order() - pattern.order : 0;
    return pattern.edges + outside <= host.edge_count() &&
           2 * pattern.edges + outside <= pattern.order * host.max_degree();
  }

  /// Settles most graphs before any other method is set up. Moves `open` past the members that have
  /// no match.
  Answer look_first(const GraphView& host, const Question& question, const MemberSpan& span,
                    Wanted wanted, const Deadline& deadline, Witness* witness, unsigned& open) {
    constexpr Vertex max_sure_order = 7;
    std::uint64_t budget = wanted == Wanted::any ? 30'000 : 200'000;
    std::uint64_t reserve = 300'000'000;
    const std::size_t end = std::min<std::size_t>(span.end, span.pattern.targets.size());
    for (; open < end; ++open) {
      const std::size_t goal = question.first_goal + open;
      Answer answer = find_within(goal, budget, deadline, witness);
      // A small size in a dense host must be refuted, and no other method is as good at that.
      if (answer == Answer::undecided && wanted == Wanted::first &&
          span.order(open) <= max_plain_order && is_dense(host)) {
        answer = span.order(open) <= max_sure_order ? find(goal, deadline, witness)
                                                    : find_within(goal, reserve, deadline, witness);
      }
      if (answer != Answer::no) return answer;
    }
    return Answer::no;
  }

  static bool is_dense(const GraphView& host) {
    const std::uint64_t order = host.order();
    return 2 * host.edge_count() >= std::max(6 * order, order * order / 16);
  }

  Decision decide_kind(const GraphView& host, const Question& question, const Request& request,
                       const Deadline& deadline, Witness* witness) {
    MemberSpan span(*question.pattern, request, host.order());
    if (span.first < span.end && span.order(span.first) == 0) {
      if (find(question.first_goal, deadline, witness) == Answer::yes)
        return {.answer = Answer::yes};
      ++span.first;
    }
    unsigned open = span.first;
    if (switches_.first_look &&
        look_first(host, question, span, request.wanted, deadline, witness, open) == Answer::yes) {
      return {.answer = Answer::yes, .target = open};
    }
    if (open >= span.end) return {};

    const Kind kind = kind_in_host(span.pattern.kind, question.induced);
    const Vertex least = span.order(span.first);
    const Vertex step =
        span.first + 1 < span.end ? span.order(span.first + 1) - least : traits_of(kind).unit();
    const Setting setting{kind,      question.dominating, witness != nullptr,
                          switches_, searches_,           deadline};
    SizedAnswer found = find_sized(setting, host, {least, span.order(span.end - 1), step},
                                   span.order(open), request.wanted);
    if (found.answer != Answer::yes) {
      return {.answer = found.answer, .at_least = found.at_least, .at_most = found.size};
    }
    const unsigned index = span.first + (found.size - least) / step;
    if (found.match.empty()) return {.answer = Answer::yes, .target = index};
    if (is_family(span.pattern.kind)) std::sort(found.match.begin(), found.match.end());
    return accept(host, question, index, std::move(found.match), witness);
  }

  /// Checks the match even if nobody asked for it, which costs little beside finding it.
  Decision accept(const GraphView& host, const Question& question, unsigned index, Witness match,
                  Witness* witness) {
    if (const std::string_view fault = checker_.fault(host, question, index, match);
        !fault.empty()) {
      throw Error("a bug in dompat gave a wrong witness for " +
                  Member{question.pattern, index}.name() + ": " + std::string(fault));
    }
    if (witness != nullptr) *witness = std::move(match);
    return {.answer = Answer::yes, .target = index};
  }

  methods::Switches switches_;
  methods::SearchCache searches_;
  Checker checker_;
};

}  // namespace
}  // namespace dompat::engine

std::unique_ptr<dompat::Solver> dompat::make_engine(std::span<const Goal> goals,
                                                    const methods::Switches& switches,
                                                    const Tuning& tuning) {
  return std::make_unique<engine::Engine>(goals, switches, tuning);
}
