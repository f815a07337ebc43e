// Times a solver on an even sample of a file.
#include <tbb/task_arena.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <numeric>

#include "matcher/registry.hpp"
#include "solver/checker.hpp"
#include "tools/common/graphs.hpp"
#include "tools/measure/tasks.hpp"

namespace dompat::tools {
namespace {

/// A graph of our own, in the form in which its file held it.
class KeptGraph {
 public:
  KeptGraph(std::uint64_t position, const GraphView& graph)
      : position_(position),
        order_(graph.order()),
        edges_(graph.listed_edges().begin(), graph.listed_edges().end()) {
    if (!graph.is_packed()) return;
    triangle_.assign(graph.triangle(), triangle_bytes(order_)).append(triangle_slack, '?');
  }

  std::uint64_t position() const { return position_; }
  GraphView view() const {
    return triangle_.empty() ? GraphView(order_, edges_)
                             : GraphView::packed(order_, triangle_.data());
  }

 private:
  std::uint64_t position_;
  Vertex order_;
  std::vector<Edge> edges_;
  std::string triangle_;
};

struct Sample {
  std::vector<KeptGraph> graphs;
  std::uint64_t in_file = 0;
};

/// Keeps every graph, or of a long file every third, ninth and so on.
Sample read_sample(const std::string& path) {
  constexpr std::size_t max_graphs = 100'000;
  Sample sample;
  std::uint64_t stride = 1;
  for_each_graph(path, {}, [&](std::uint64_t position, const GraphView& graph) {
    sample.in_file = position;
    if (position % stride == 0) sample.graphs.emplace_back(position, graph);
    if (sample.graphs.size() > max_graphs) {
      stride *= 3;
      std::erase_if(sample.graphs, [&](const auto& kept) { return kept.position() % stride != 0; });
    }
    return true;
  });
  return sample;
}

/// Each index once, in steps of about the golden ratio, so that every prefix is spread evenly.
std::vector<std::size_t> even_order(std::size_t size) {
  auto step = static_cast<std::size_t>(std::ceil(0.618034 * static_cast<double>(size)));
  while (size > 0 && std::gcd(step, size) != 1) ++step;
  std::vector<std::size_t> order(size);
  for (std::size_t i = 0; i < size; ++i) order[i] = (size / 2 + i * step) % size;
  return order;
}

void print_timing(Solver& solver, const Goal& goal, const KeptGraph& graph, double limit) {
  using Clock = Deadline::Clock;
  const auto allowed = std::chrono::duration<double>(std::clamp(limit, 0.0, 1e9));
  Witness witness;
  const auto start = Clock::now();
  solver.load(graph.view());
  const Answer answer =
      solver.find(0, {start + std::chrono::duration_cast<Clock::duration>(allowed)}, &witness);
  const double seconds = seconds_since(start);

  if (answer == Answer::yes) Checker().require(graph.view(), goal, witness);
  constexpr std::array names{"no", "yes", "undecided"};
  std::printf("%s %u %s %.9f\n", std::to_string(graph.position()).c_str(), graph.view().order(),
              names.at(static_cast<std::size_t>(answer)), seconds);
}

}  // namespace

void time_solver(const Arguments& arguments) {
  const std::array goals{arguments.goal()};
  const double limit = arguments.number("limit");
  const double budget = arguments.number("budget");
  tbb::task_arena(1).execute([&] {
    const auto solver = make_solver(arguments.text("solver"), goals);
    const Sample sample = read_sample(arguments.text("file"));
    print(std::to_string(sample.in_file).append("\n"));
    const auto start = Deadline::Clock::now();
    for (const std::size_t index : even_order(sample.graphs.size())) {
      print_timing(*solver, goals[0], sample.graphs[index], limit);
      if (seconds_since(start) >= budget) break;
    }
  });
}

}  // namespace dompat::tools
