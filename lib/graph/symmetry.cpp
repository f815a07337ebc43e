#include "graph/symmetry.hpp"

#include <algorithm>
#include <csetjmp>
#include <functional>
#include <limits>
#include <mutex>
#include <numeric>

// nauty's header spells thread-local storage as C does.
#define _Thread_local thread_local
#include <nauty.h>
#undef _Thread_local

namespace dompat {
namespace {

/// nauty keeps its state in static variables. They are per thread if it was configured with
/// --enable-tls, as Debian's is. With any other build, calls take turns.
std::unique_lock<std::mutex> take_turn() {
  static std::mutex turn;
  return HAVE_TLS != 0 ? std::unique_lock<std::mutex>() : std::unique_lock(turn);
}

/// One thread's use of nauty.
struct NautyThread {
  std::uint64_t nodes_left = 0;
  std::jmp_buf way_out{};

  /// nauty keeps its work space between calls, and would leak it when the thread ends.
  ~NautyThread() {
    const auto turn = take_turn();
    nauty_freedyn();
    nautil_freedyn();
    naugraph_freedyn();
  }
};

thread_local NautyThread nauty_thread;

/// nauty's own way to stop, nauty_kill_request, would stop the calls of all threads. Jumping out is
/// safe: only C frames lie between, they own no memory, and each call sets up nauty's state afresh.
void count_node(graph* /*g*/, int* /*lab*/, int* /*ptn*/, int /*level*/, int /*cells*/,
                int /*target_cell*/, int /*code*/, int /*m*/, int /*n*/) {
  if (nauty_thread.nodes_left-- == 0) std::longjmp(nauty_thread.way_out, 1);
}

/// The arguments of one call. nauty numbers the bits of a word from the top.
struct NautyCall {
  int order;
  int words;
  std::vector<setword> matrix;
  std::vector<int> labels;
  std::vector<int> cell_goes_on;
  std::vector<int> least_in_orbit;
  DEFAULTOPTIONS_GRAPH(options);

  NautyCall(Vertex vertices, const std::uint64_t* rows, std::size_t stride)
      : order(static_cast<int>(vertices)),
        words(SETWORDSNEEDED(order)),
        matrix(std::size_t{vertices} * words),
        labels(vertices),
        cell_goes_on(vertices),
        least_in_orbit(vertices) {
    for (std::size_t v = 0; v < vertices; ++v) {
      for (std::size_t word = 0; word * 64 < vertices; ++word) {
        for (Mask rest = rows[v * stride + word]; rest != 0; rest &= rest - 1) {
          const std::size_t u = word * 64 + lowest_bit(rest);
          matrix[v * words + u / WORDSIZE] |= setword{1} << (WORDSIZE - 1 - u % WORDSIZE);
        }
      }
    }
  }

  void keep(std::span<const unsigned> colours) {
    options.defaultptn = FALSE;
    std::iota(labels.begin(), labels.end(), 0);
    std::stable_sort(labels.begin(), labels.end(),
                     [&](int a, int b) { return colours[a] < colours[b]; });
    for (int i = 0; i + 1 < order; ++i) {
      cell_goes_on[i] = colours[labels[i]] == colours[labels[i + 1]] ? 1 : 0;
    }
  }

  void run(std::uint64_t max_nodes, setword* canonical) {
    if (order == 0) return;
    const auto turn = take_turn();
    nauty_thread.nodes_left = max_nodes;
    options.usernodeproc = count_node;
    options.getcanon = canonical != nullptr ? TRUE : FALSE;
    statsblk statistics{};
    if (setjmp(nauty_thread.way_out) == 0) {
      densenauty(matrix.data(), labels.data(), cell_goes_on.data(), least_in_orbit.data(), &options,
                 &statistics, words, order, canonical);
    }
  }

  std::vector<Vertex> orbits() const { return {least_in_orbit.begin(), least_in_orbit.end()}; }
};

/// For each vertex, a hash of how many lie at each distance from it. In a regular graph nauty would
/// otherwise tell the vertices apart one by one, each at the cost of all this.
std::vector<unsigned> distance_profiles(Vertex order, const std::uint64_t* rows,
                                        std::size_t stride) {
  const std::size_t words = (order + 63) / 64;
  std::vector<unsigned> profiles(order);
  std::vector<Mask> reached(words);
  std::vector<Vertex> queue;
  for (Vertex start = 0; start < order; ++start) {
    std::ranges::fill(reached, 0);
    reached[start / 64] = bit(start % 64);
    queue.assign(1, start);
    for (std::size_t next = 0; next < queue.size() && queue.size() < order;) {
      for (const std::size_t layer_end = queue.size(); next < layer_end; ++next) {
        for (std::size_t word = 0; word < words; ++word) {
          Mask fresh = rows[queue[next] * stride + word] & ~reached[word];
          for (reached[word] |= fresh; fresh != 0; fresh &= fresh - 1)
            queue.push_back(static_cast<Vertex>(word * 64 + lowest_bit(fresh)));
        }
      }
      profiles[start] = (profiles[start] + queue.size()) * 0x9e3779b1U;
    }
  }
  return profiles;
}

constexpr std::uint64_t unlimited_nodes = std::numeric_limits<std::uint64_t>::max();

}  // namespace

Canonical canonical_form(const SmallGraph& input) {
  NautyCall call(input.order, input.rows.data(), 1);
  std::array<setword, max_pattern_order * max_pattern_order / WORDSIZE> unused;
  call.run(unlimited_nodes, unused.data());

  Canonical result;
  result.graph.order = input.order;
  std::array<unsigned char, max_pattern_order> position{};
  for (unsigned i = 0; i < input.order; ++i) {
    result.original[i] = static_cast<unsigned char>(call.labels[i]);
    position[result.original[i]] = static_cast<unsigned char>(i);
  }
  for (unsigned i = 0; i < input.order; ++i) {
    for (Mask rest = input.rows[result.original[i]]; rest != 0; rest &= rest - 1) {
      result.graph.rows[i] |= bit(position[lowest_bit(rest)]);
    }
  }
  return result;
}

std::vector<Vertex> orbits(const SmallGraph& input) {
  NautyCall call(input.order, input.rows.data(), 1);
  call.run(unlimited_nodes, nullptr);
  return call.orbits();
}

std::vector<Vertex> orbits(Vertex order, const std::uint64_t* rows, std::size_t stride,
                           std::span<const unsigned> colours, std::uint64_t max_nodes) {
  NautyCall call(order, rows, stride);
  // Their cost is cubic, and would soon pass that of all nauty's nodes in an irregular graph.
  constexpr Vertex max_profiled_order = 512;
  if (order <= max_profiled_order &&
      std::ranges::adjacent_find(colours, std::not_equal_to()) == colours.end()) {
    call.keep(distance_profiles(order, rows, stride));
  } else {
    call.keep(colours);
  }
  call.run(max_nodes, nullptr);
  return call.orbits();
}

}  // namespace dompat
