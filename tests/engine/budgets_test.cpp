// Each method alone on a graph that it cannot finish. One that never looked at the clock would not
// return. This is a program of its own, because it counts every allocation.
#include <malloc.h>

#include <atomic>
#include <chrono>
#include <cstdlib>
#include <new>

#include "asking.hpp"

namespace {

std::atomic<std::size_t> held_bytes = 0;
std::atomic<std::size_t> peak_bytes = 0;

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  void* const memory = std::malloc(size);
  if (memory == nullptr) throw std::bad_alloc();
  peak_bytes = std::max(peak_bytes.load(), held_bytes += malloc_usable_size(memory));
  return memory;
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
  held_bytes -= malloc_usable_size(memory);
  std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
  operator delete(memory);
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return operator new(size);
}

namespace dompat::testing {
namespace {

TEST_CASE("the time limit and the memory budget hold inside every method") {
  constexpr std::size_t budget = 8'000'000;
  Random random(70);
  const Graph expander = nearly_cubic_graph(random, 240);
  const Graph small_expander = nearly_cubic_graph(random, 126);
  const Graph board = grid(14, 30);
  const Graph transitive = circulant(210, {1, 14});
  using Case = std::tuple<bool Switches::*, const char*, const Graph&>;
  for (const auto& [method, pattern, host] : {
           Case{&Switches::bitset_search, "total:2..", small_expander},
           Case{&Switches::deepening, "any:1..", expander},
           Case{&Switches::elimination, "connected:1..", board},
           Case{&Switches::sweep, "any:1..", expander},
           Case{&Switches::sweep, "C3..", expander},
           Case{&Switches::averaging, "connected:1..", transitive},
           Case{&Switches::linear, "any:1..", small_expander},
           Case{&Switches::branch_and_cut, "I1..", expander},
           Case{&Switches::branch_and_cut, "connected:1..", board},
           Case{&Switches::clauses, "any:1..", expander},
           Case{&Switches::rotation, "P1..", expander},
           Case{&Switches::halves, "total:2..", board},
       }) {
    const std::string name = pattern + (" in " + std::to_string(host.order())) + " vertices";
    INFO(name);
    Switches switches = only(method);
    switches.annealing = true;  // It goes on when the method has given way.
    switches.first_turn = Switches{}.first_turn;
    switches.memory_bytes = budget;
    Asker asker(pattern, switches);
    asker.solver->load(GraphView(host));
    const std::size_t before = peak_bytes = held_bytes.load();
    const Deadline soon{.end = Deadline::Clock::now() + std::chrono::milliseconds(200)};
    const Decision decision = asker.solver->decide(GraphView(host), asker.question, soon, nullptr);
    CHECK(decision.answer != Answer::no);
    CHECK(peak_bytes - before < budget);
  }
}

}  // namespace
}  // namespace dompat::testing
