// One graph on several threads.
#include <doctest/doctest.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <stdexcept>
#include <thread>
#include <tuple>

#include "asking.hpp"
#include "methods/problem/policy.hpp"
#include "methods/problem/rounds.hpp"

namespace dompat::testing {
namespace {

/// Also with more threads than the machine has CPUs.
template <class Work>
auto on_threads(int threads, const Work& work) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  return tbb::task_arena(threads).execute(work);
}

TEST_CASE("idle threads join a round, also one inside another") {
  std::atomic<int> arrived = 0;
  on_threads(4, [&] {
    methods::side_by_side(2, [&](std::size_t) {
      methods::side_by_side(2, [&](std::size_t) {
        for (++arrived; arrived < 4;) std::this_thread::yield();
      });
    });
  });
  CHECK(arrived == 4);
}

TEST_CASE("a round passes on the exception of its earliest task") {
  const auto fail_from_7 = [] {
    methods::side_by_side(100, [](std::size_t index) {
      if (index >= 7) throw std::runtime_error(std::to_string(index));
    });
  };
  for (const int threads : {1, 4}) CHECK_THROWS_WITH(on_threads(threads, fail_from_7), "7");
}

TEST_CASE("the critical path of a round is its longest task") {
  const Deadline never;
  methods::Meter meter(never);
  methods::run_round(3, meter, 1'000'000, [](std::size_t index, methods::Meter& own) {
    own.spend(own.budget() * (index + 1));
  });
  CHECK(meter.work() == 6'000'000);
  CHECK(meter.effort().overlapped == 3'000'000 - methods::policy::barrier_work);
}

/// Returns the part of the work that lay off the critical path.
std::uint64_t require_same_on_all_threads(std::string_view pattern, const Graph& host,
                                          const Switches& switches, bool with_witness = true) {
  INFO(pattern, " in ", graph6_of(host));
  const auto solve = [&] {
    Asker asker(pattern, switches);
    const long order = asker.order_in(host, Wanted::first, with_witness);
    const Statistics& statistics = *asker.solver->statistics();
    std::vector<std::uint64_t> work;
    for (const Statistics::Row& row : statistics.rows) work.push_back(row.work);
    return std::tuple(order, asker.witness, work, statistics.overlapped);
  };
  const auto alone = solve();
  for (const int threads : {2, 5}) REQUIRE(on_threads(threads, solve) == alone);
  return std::get<3>(alone);
}

TEST_CASE("a method that divides its work finds the same match with the same work") {
  Random random(80);
  const Graph irregular = nearly_cubic_graph(random, 44);
  const Graph symmetric = shuffled(random, circulant(40, {1, 7}));
  const Graph larger = nearly_cubic_graph(random, 72);
  using Case = std::tuple<bool Switches::*, const char*, const Graph&>;
  for (const auto& [method, pattern, host] : {
           Case{&Switches::sweep, "any:1..", larger},
           Case{&Switches::linear, "any:1..", larger},
           Case{&Switches::bitset_search, "total:2..", larger},
           Case{&Switches::sweep, "C3..", irregular},
           Case{&Switches::elimination, "paired:2..", irregular},
           Case{&Switches::elimination, "tree:1..", irregular},
           Case{&Switches::averaging, "P1..", symmetric},
       }) {
    const std::string name = pattern;
    INFO(name);
    CHECK(require_same_on_all_threads(pattern, host, only(method)) > 0);
  }
}

TEST_CASE("the methods side by side find the same match with the same work") {
  Random random(81);
  Switches switches;
  switches.first_look = false;
  switches.first_turn = 1000;
  for (const Graph& host : {nearly_cubic_graph(random, 66), grid(7, 10)}) {
    std::uint64_t overlapped = 0;
    for (const char* pattern :
         {"any:1..", "I1..", "total:2..", "paired:2..", "M1..", "connected:1..", "P1..", "C3.."}) {
      overlapped += require_same_on_all_threads(pattern, host, switches, random.chance(0.7));
    }
    CHECK(overlapped > 0);
  }
}

}  // namespace
}  // namespace dompat::testing
