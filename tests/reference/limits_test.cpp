// What the paper's solvers refuse, and how they stop.
#include <doctest/doctest.h>
#include <sys/stat.h>

#include <array>
#include <string>
#include <thread>

#include "reference/solvers.hpp"
#include "tests/reference/built.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/named_file.hpp"

namespace dompat::testing {
namespace {

using std::chrono::milliseconds;

constexpr std::array paper_solvers{"proto", "tailored", "enumerate", "sat", "sat-ladder", "ilp"};

template <class Failure, class Action>
std::string message_of(Action action) {
  try {
    action();
  } catch (const Failure& error) {
    return error.what();
  }
  return "no error";
}

std::string refusal(const std::string& name, const Goal& goal) {
  return message_of<UsageError>([&] { make_solver(name, {&goal, 1}); });
}

bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

/// Asks whether K3 has a dominating K2, with a shell script in the place of cbc.
Answer answer_of_fake_cbc(const std::string& script, const Deadline& deadline = {}) {
  const NamedFile file("#!/bin/sh\n" + script + "\n");
  chmod(file.path.c_str(), S_IRWXU);

  const std::array goals{named_goal("K2")};
  const Graph host = circulant(3, {1});
  const auto solver = reference::make_ilp_on(file.path, goals);
  solver->load(GraphView(host));
  return solver->find(0, deadline, nullptr);
}

TEST_CASE("a refusal names the solver and what it lacks") {
  for (const std::string name : paper_solvers) {
    if (!is_built(name)) continue;
    CHECK(mentions(refusal(name, named_goal("any:3")), name + "' cannot search the family any:3"));
    CHECK(mentions(refusal(name, named_goal("P4", false)), "P4 without domination"));
    CHECK(mentions(refusal(name, named_goal("P4", true, false)), "non-induced P4"));
    CHECK_FALSE(finds_all_copies(name));
  }
  for (const char* pattern : {"claw", "I2", "2K3", "2P3", "K2+K1", "C4+K1", "P3+K2", "K3+K2"}) {
    CHECK(mentions(refusal("tailored", named_goal(pattern)), "not a matching, a cycle or a path"));
  }
  CHECK(mentions(refusal("gurobi", named_goal("K2")), "proto, tailored"));
}

TEST_CASE("a solver that runs out of time or is cancelled is undecided, and can go on") {
  const Graph hard = circulant(44, {11, 22});  // eleven K4 for twelve edges: a pigeonhole problem
  const Graph easy = circulant(24, {12});
  const std::array goals{named_goal("M12")};
  for (const std::string name : paper_solvers) {
    if (!is_built(name)) continue;
    INFO(name);
    const auto solver = make_solver(name, goals);
    solver->load(GraphView(hard));
    CHECK(solver->find(0, {Deadline::Clock::now() + milliseconds(150)}, nullptr) ==
          Answer::undecided);
    const std::atomic<bool> cancelled = true;
    CHECK(solver->find(0, {.cancelled = &cancelled}, nullptr) == Answer::undecided);
    if (name == "ilp") continue;  // cbc needs seconds for so many symmetric solutions
    solver->load(GraphView(easy));
    CHECK(solver->find(0, {}, nullptr) == Answer::yes);
  }
}

TEST_CASE("a host too large for a matrix is searched in its lists, and has no model") {
  constexpr Vertex order = 40'000;
  std::vector<Edge> edges{{0, 1}};
  for (Vertex v = 2; v < order; ++v) edges.push_back({v % 2, v});
  const Graph double_star(order, edges);
  const std::array goals{named_goal("K2"), named_goal("K1")};
  for (const std::string name : paper_solvers) {
    if (!is_built(name)) continue;
    const auto solver = make_solver(name, goals);
    solver->load(GraphView(double_star));
    if (name.starts_with("sat") || name == "ilp") {
      CHECK(mentions(message_of<Error>([&] { solver->find(0, {}, nullptr); }), "needs 80000"));
    } else {
      CHECK(solver->find(0, {}, nullptr) == Answer::yes);
      CHECK(solver->find(1, {}, nullptr) == Answer::no);
    }
  }
}

TEST_CASE("only a cbc that finishes and says so can answer no") {
  const std::string infeasible = "echo 'Infeasible - objective value 0'";
  const auto failure = [](const std::string& script) {
    return message_of<Error>([&] { answer_of_fake_cbc(script); });
  };
  CHECK(answer_of_fake_cbc(infeasible) == Answer::no);
  CHECK(mentions(failure(infeasible + "; exit 3"), "status 3"));
  CHECK(mentions(failure(infeasible + "; kill -KILL $$"), "signal 9"));
  CHECK(mentions(failure("true"), "no verdict"));
  CHECK(mentions(failure("echo 'Stopped on time - objective value 0'"), "Stopped on time"));
  CHECK(mentions(failure("echo 'Optimal - objective value 0'"), "does not satisfy"));
  CHECK(answer_of_fake_cbc(infeasible + "; exec sleep 600",
                           {Deadline::Clock::now() + milliseconds(50)}) == Answer::undecided);
  CHECK(mentions(message_of<UsageError>([] { reference::make_ilp_on("", {}); }), "not part of"));
  CHECK(mentions(message_of<UsageError>([] { reference::make_ilp_on("./gone", {}); }), "missing"));
}

TEST_CASE("solvers on several threads give the witnesses of one thread") {
  Random random(6);
  const std::array goals{named_goal("P4")};
  const Graph host = planted_match(random, goals[0].target.graph, 12, 0.3).host;
  for (const std::string name : paper_solvers) {
    if (!is_built(name)) continue;
    const auto solve = [&](Witness& witness) {
      const auto solver = make_solver(name, goals);
      solver->load(GraphView(host));
      solver->find(0, {}, &witness);
    };
    Witness alone;
    solve(alone);
    REQUIRE(alone.size() == 4);
    std::array<Witness, 3> together;
    {
      std::vector<std::jthread> threads;
      threads.reserve(together.size());
      for (Witness& witness : together) threads.emplace_back(solve, std::ref(witness));
    }
    for (const Witness& witness : together) CHECK(witness == alone);
  }
}

}  // namespace
}  // namespace dompat::testing
