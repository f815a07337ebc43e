#include <doctest/doctest.h>

#include <cstdlib>

#include "definitions.hpp"
#include "instances.hpp"
#include "invariants/subject.hpp"
#include "invariants/table.hpp"

namespace dompat::testing {
namespace {

using namespace dompat::invariants;

const bool is_thorough = std::getenv("DOMPAT_SLOW_TESTS") != nullptr;

/// The usual methods, those for larger graphs, and those for the largest.
struct Subjects {
  Subject small;
  Subject searched{{.small = 0}};
  Subject reduced{{.small = 0, .searched = 0}};
};

void check_inquiry(Subject& subject, const Invariant& row, Inquiry inquiry, std::int64_t truth) {
  if (row.values != Values::numbers_or_infinity) inquiry.most = subject.order();
  if (!inquiry.is_open()) return;
  row.narrow(subject, inquiry);
  const bool may_stay_open = row.name() == "gamma_upper" && !subject.can_be_searched();
  if (inquiry.least <= truth && truth <= inquiry.most && (may_stay_open || !inquiry.is_open()))
    return;
  FAIL_CHECK(row.form.term, " with K=", inquiry.parameter, " is ", truth, ", not ", inquiry.least,
             " to ", inquiry.most, "; asked from ", inquiry.low, " to ", inquiry.high);
}

void check_definitions(Subjects& subjects, const Graph& graph, Random& random) {
  const Deadline never;
  methods::Meter meter(never);
  const std::map<std::string, std::int64_t> values = Definitions(graph).values();
  for (Subject* subject : {&subjects.small, &subjects.searched, &subjects.reduced}) {
    subject->load(GraphView(graph));
    INFO(graph6_of(graph), " small: ", subject->is_small(),
         " searched: ", subject->can_be_searched());
    for (const Invariant& row : table()) {
      if (row.name() == "planar") continue;  // The command's tests compare it with nauty's.
      const unsigned k = random.between(0, Definitions::largest_parameter);
      const std::int64_t truth =
          values.at(std::string(row.name()) + (row.has_parameter() ? std::to_string(k) : ""));
      const std::int64_t near =
          std::min<std::int64_t>(truth, graph.order()) + random.between(0, 2) - 1;
      check_inquiry(*subject, row, {meter, row.least, infinite, -1, graph.order(), k}, truth);
      check_inquiry(*subject, row, {meter, row.least, infinite, near, near, k}, truth);
      check_inquiry(*subject, row, {meter, row.least, infinite, -1, near, k}, truth);
    }
  }
}

TEST_CASE("every method agrees with the definitions on all small graphs") {
  Subjects subjects;
  Random random(1);
  for (Vertex order = 1; order <= (is_thorough ? 8 : 6); ++order) {
    for (const Graph& graph : all_graphs(order))
      check_definitions(subjects, shuffled(random, graph), random);
  }
}

TEST_CASE("and on random ones") {
  Subjects subjects;
  Random random(2);
  for (unsigned round = 0; round < (is_thorough ? 1500 : 60); ++round) {
    const Vertex order = round % 30 == 0 ? 17 : random.between(8, 12);
    const double density = round % 3 == 1 ? random.fraction() : (1 + 3 * random.fraction()) / order;
    check_definitions(subjects,
                      round % 7 == 6 ? vertex_transitive_graph(random, order, 0.4)
                                     : random_graph(random, order, density),
                      random);
  }
}

TEST_CASE("searches and reductions agree beyond the reach of the definitions") {
  const Deadline never;
  methods::Meter meter(never);
  Subjects subjects;
  Random random(3);
  for (unsigned round = 0; round < (is_thorough ? 200 : 6); ++round) {
    const Vertex order = random.between(20, 40);
    const Graph graph = random_graph(random, order, (2 + 2 * random.fraction()) / order);
    INFO(graph6_of(graph));
    for (Subject* subject : {&subjects.small, &subjects.reduced}) subject->load(GraphView(graph));
    for (const Invariant& row : table()) {
      Inquiry searched{meter, row.least, infinite, -1, infinite - 1, 2};
      if (row.values != Values::numbers_or_infinity) searched.most = order;
      const Inquiry asked = searched;
      row.narrow(subjects.small, searched);
      REQUIRE(searched.least == searched.most);
      check_inquiry(subjects.reduced, row, asked, searched.least);
    }
  }
}

}  // namespace
}  // namespace dompat::testing
