#include "screen/pipeline.hpp"

#include <doctest/doctest.h>
#include <tbb/parallel_for.h>

#include <new>

#include "instances.hpp"
#include "rig.hpp"

namespace dompat::testing {
namespace {

Answer answer_for(std::size_t number) {
  if (number % 11 == 0) return Answer::undecided;
  return number % 3 == 0 ? Answer::yes : Answer::no;
}

Answer by_number(const GraphView& graph, std::size_t /*goal*/, const Deadline& /*deadline*/) {
  if (graph.order() % 97 == 0) std::this_thread::sleep_for(std::chrono::microseconds(1200));
  return answer_for(graph.order());
}

std::string expected_report(std::uint64_t position, Answer answer) {
  if (answer == Answer::no) return "";
  return std::to_string(position) + (answer == Answer::yes ? " " : "? ");
}

/// What one thread would write, record by record. It ends with "error" if the run fails.
std::string expected_text(const std::vector<MadeUpInput>& inputs, const Job& job, Head head) {
  std::string text;
  std::uint64_t position = 0;
  for (const MadeUpInput& input : inputs) {
    for (std::size_t number = 1; number <= input.records; ++number) {
      if (head.selected >= job.max_count) return text;
      if (position++ < head.position) continue;
      if ((position - 1) % job.shard.modulus != job.shard.residue) continue;
      const bool bad = input.bad.contains(number);
      if (bad && !job.skip_bad) return text + "error";
      if (bad) continue;
      const Answer answer = answer_for(number);
      text += expected_report(position, answer);
      head.selected += static_cast<unsigned>(answer == Answer::yes);
    }
    if (input.cut && head.selected < job.max_count) return text + "error";
  }
  return text;
}

TEST_CASE("any threads, chunks, shard, limit and fault give what a plain loop would") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    std::vector<MadeUpInput> inputs(random.between(1, 3));
    for (MadeUpInput& input : inputs) {
      input = {random.between(0, 400), random.between(1, 200), {}, random.chance(0.1)};
      if (random.chance(0.2)) input = {random.between(0, 4), 1, {}, input.cut};
      if (random.chance(0.3)) input.bad = {random.between(1, 400), random.between(1, 400)};
    }
    Rig rig(inputs, random.between(1, 6), by_number);
    rig.job.shard.modulus = random.between(1, 4);
    rig.job.shard.residue = random.between(1, 100) % rig.job.shard.modulus;
    rig.job.skip_bad = random.chance(0.5);
    if (random.chance(0.5)) rig.job.max_count = random.between(0, 80);
    Head head;
    if (random.chance(0.3)) head = {random.between(0, inputs[0].records), random.between(0, 1)};
    try {
      rig.run(head);
    } catch (const InputError&) {
      rig.text += "error";
    }
    INFO("round ", round);
    REQUIRE(rig.text == expected_text(inputs, rig.job, head));
  }
}

TEST_CASE("the fingerprint covers all shards and does not depend on the cuts") {
  const auto fingerprint = [](std::size_t records, std::size_t chunk_size, Shard shard) {
    Rig rig({{records, chunk_size}}, 3, always(Answer::no));
    rig.job.shard = shard;
    rig.run();
    return rig.fingerprint;
  };
  CHECK(fingerprint(500, 7, {}) == fingerprint(500, 500, {2, 5}));
  CHECK(fingerprint(500, 7, {}) != fingerprint(499, 7, {}));
}

TEST_CASE("the graphs of one chunk go to as many threads as were asked for") {
  const unsigned threads = std::thread::hardware_concurrency() + 2;
  std::atomic<unsigned> arrived = 0;
  Rig rig({{threads, threads}}, threads, [&](const GraphView&, std::size_t, const Deadline&) {
    ++arrived;
    return eventually([&] { return arrived == threads; }) ? Answer::yes : Answer::no;
  });
  rig.run();
  CHECK(rig.totals.selected == threads);
}

Answer endless_from_the_third(const GraphView& graph, std::size_t /*goal*/,
                              const Deadline& deadline) {
  if (graph.order() < 3) return Answer::yes;
  if (!eventually([&] { return deadline.expired(); })) throw Error("never cancelled");
  return Answer::undecided;
}

TEST_CASE("the last wanted graph cancels the searches after it") {
  for (const unsigned threads : {1, 4}) {
    Rig rig({{50}}, threads, endless_from_the_third);
    rig.job.max_count = 2;
    CHECK(rig.run() == Ending::max_count);
    CHECK(rig.text == "1 2 ");
  }
}

TEST_CASE("a cancelled search is neither a result nor a timeout") {
  Rig rig({{50}}, 2, endless_from_the_third);
  rig.before_write = [&] { rig.cancelled = rig.cancelled || rig.position > 0; };
  rig.job.max_count = 3;
  CHECK(rig.run() == Ending::cancelled);
  CHECK(rig.text == "1 2 ");
}

TEST_CASE("each graph has its own time") {
  Rig rig({{5}}, 1, endless_from_the_third);
  rig.job.timeout = std::chrono::milliseconds(2);
  CHECK(rig.run() == Ending::end_of_input);
  CHECK(rig.text == "1 2 3? 4? 5? ");
}

TEST_CASE("a solver that fails ends the run at its graph") {
  Rig rig({{900}}, 3, [](const GraphView& graph, std::size_t, const Deadline&) {
    if (graph.order() >= 700) throw std::bad_alloc();
    return Answer::no;
  });
  CHECK_THROWS_WITH(rig.run(), "graph 700: out of memory");
  CHECK(rig.totals.read == 699);
}

TEST_CASE("a solver that waits for nested work is never entered again") {
  Rig rig({{400, 3}}, 4, [](const GraphView&, std::size_t, const Deadline&) {
    thread_local bool busy = false;
    if (std::exchange(busy, true)) throw Error("entered again");
    tbb::parallel_for(0, 8,
                      [](int) { std::this_thread::sleep_for(std::chrono::microseconds(50)); });
    busy = false;
    return Answer::yes;
  });
  rig.run();
  CHECK(rig.totals.selected == 400);
}

TEST_CASE("an endless list of copies runs only a bounded way ahead of a slow sink") {
  // Each input is one graph on one vertex, so that its witness is true.
  Rig rig({{1}, {1}, {1}}, 3, always(Answer::yes));
  rig.job.make_solver = scripted(always(Answer::yes), Job::no_limit);
  rig.job.query.detail = Detail::copy_list;
  constexpr std::size_t bound = std::size_t{16} << 20U;
  std::size_t written = 0;
  rig.before_write = [&] {
    written += std::exchange(rig.text, {}).size();
    if (rig.copies_reported * Rig::copy_bytes > written + bound) throw Error("too far ahead");
    if (written > 2 * bound) rig.cancelled = true;
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  };
  CHECK(rig.run() == Ending::cancelled);
  CHECK(rig.totals.selected == 0);
}

}  // namespace
}  // namespace dompat::testing
