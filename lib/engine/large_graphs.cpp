#include "engine/large_graphs.hpp"

#include "engine/member_span.hpp"
#include "methods/backtrack/embedding.hpp"

namespace dompat::engine {
namespace {

/// Of parsing a member's text.
constexpr std::uint64_t member_work = 2000;

/// Counts edges, so that most members need not be built.
bool has_room(const Adjacency& host, const Census& pattern, const Question& question) {
  const std::uint64_t outside = question.dominating ? host.order() - pattern.order : 0;
  return pattern.edges + outside <= host.edge_count() &&
         2 * pattern.edges + outside <= pattern.order * host.max_degree();
}

Answer embed_member(const Adjacency& host, const Question& question, unsigned index,
                    methods::Meter& meter, Witness& match) {
  try {
    meter.spend(member_work);
    const Term term = Member{question.pattern, index}.term();
    if (!has_room(host, census_of(term), question)) return Answer::no;
    const Graph pattern = build(term);
    return methods::embed(Adjacency(GraphView(pattern)), host,
                          {question.dominating, question.induced}, meter, match);
  } catch (const methods::OutOfTime&) {
    return Answer::undecided;
  }
}

}  // namespace

Decision embed_large_members(const GraphView& host, const Question& question,
                             const Deadline& deadline, Statistics& statistics, Witness& match) {
  const MemberSpan span(question, host.order());
  const Adjacency graph(host);
  methods::Meter meter(deadline);
  Decision decision;
  for (unsigned index = std::max<unsigned>(span.first, span.pattern.targets.size());
       index < span.end && decision.answer == Answer::no; ++index) {
    const Answer answer = embed_member(graph, question, index, meter, match);
    if (answer == Answer::yes) decision = {.answer = answer, .target = index};
    if (answer == Answer::undecided) decision = {.answer = answer, .at_least = span.order(index)};
  }
  statistics[MethodId::backtracking].work += meter.work();
  statistics[MethodId::backtracking].settled += decision.answer != Answer::undecided ? 1 : 0;
  return decision;
}

}  // namespace dompat::engine
