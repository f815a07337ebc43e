#include "engine/copies.hpp"

#include "methods/backtrack/copies.hpp"

namespace dompat::engine {

Answer list_large_copies(const GraphView& host, const Question& question, unsigned index,
                         const Deadline& deadline, const CopyVisitor& visit) {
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
                   static_cast<Vertex>(member.order()), Adjacency(host), question.dominating, meter,
                   note);
    }
  } catch (const methods::OutOfTime&) {
    return Answer::undecided;
  }
  return answer;
}

}  // namespace dompat::engine
