#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "graph/codec.hpp"
#include "tools/common/command.hpp"
#include "tools/ov/vectors.hpp"

namespace dompat::tools {
namespace {

constexpr const char* ov_help = R"(Usage: dompat-ov -p PATTERN --sizes LIST [OPTION]...
Writes hard graphs with a known answer, in graph6, from random instances of
k-Orthogonal Vectors.

  dompat-ov -p M3 --sizes 45,10 --count 100 > no.g6
  dompat-ov -p C5 --sizes 40 --answer yes | dompat -p C5 -w

  -p, --pattern H      one graph, written as for dompat
      --sizes LIST     the number of vectors for each pattern vertex; a shorter
                       list is repeated. The time grows with their product
      --answer ANSWER  no (default) or yes: whether a dominating induced H exists
      --probability P  that an entry of a vector is 1 (default 0.75)
      --count N        how many graphs (default 1)
      --seed N         the same seed gives the same graphs (default 1)
)";

std::vector<Vertex> set_sizes(std::string_view list, unsigned pattern_order) {
  std::vector<Vertex> sizes;
  for (std::size_t start = 0, end = 0; end < list.size() || sizes.empty(); start = end + 1) {
    end = std::min(list.find(',', start), list.size());
    const std::uint64_t size = parse_integer("sizes", list.substr(start, end - start));
    if (size == 0) throw UsageError("--sizes: a set needs at least one vector");
    sizes.push_back(static_cast<Vertex>(std::min<std::uint64_t>(size, max_vectors + 1)));
  }
  const std::size_t given = sizes.size();
  if (given > pattern_order) {
    throw UsageError("--sizes has more entries than the pattern's " +
                     std::to_string(pattern_order) + " vertices");
  }
  while (sizes.size() < pattern_order) sizes.push_back(sizes[sizes.size() - given]);
  if (std::accumulate(sizes.begin(), sizes.end(), std::size_t{0}) > max_vectors) {
    throw UsageError("--sizes: at most " + std::to_string(max_vectors) + " vectors in all");
  }
  return sizes;
}

void join_sets(const VectorSets& sets, unsigned i, unsigned j, std::vector<Edge>& edges) {
  for (Vertex u = sets.first[i]; u < sets.first[i + 1]; ++u) {
    for (Vertex v = std::max(sets.first[j], u + 1); v < sets.first[j + 1]; ++v) {
      edges.push_back({u, v});
    }
  }
}

/// The vertices are the vectors, two guards for each set, and the dimensions. Only a set's own
/// vectors dominate both its guards at once, so a match takes one vector from each set. It then
/// dominates the dimensions exactly when those vectors are orthogonal.
Graph reduction(const SmallGraph& pattern, const VectorSets& sets) {
  std::vector<Edge> edges;
  Vertex next = sets.first.back();
  for (unsigned i = 0; i < pattern.order; ++i, next += 2) {
    if (pattern.degree(i) == 0) join_sets(sets, i, i, edges);  // no other set would dominate it
    for (unsigned j = i + 1; j < pattern.order; ++j) {
      if (pattern.adjacent(i, j)) join_sets(sets, i, j, edges);
    }
    for (Vertex v = sets.first[i]; v < sets.first[i + 1]; ++v) {
      edges.insert(edges.end(), {{v, next}, {v, next + 1}});
    }
  }
  for (const std::vector<bool>& entries : sets.dimensions) {
    for (Vertex v = 0; v < entries.size(); ++v) {
      if (!entries[v]) edges.push_back({v, next});
    }
    ++next;
  }
  return {next, std::move(edges)};
}

void write_instances(const Arguments& arguments) {
  if (!arguments.operands.empty()) throw UsageError("unexpected '" + arguments.operands[0] + "'");
  const SmallGraph pattern = arguments.goal().target.graph;
  const std::vector<Vertex> sizes = set_sizes(arguments.text("sizes"), pattern.order);
  const bool solvable = arguments.choice("answer", {"no", "yes"}) == "yes";
  const double probability = arguments.number("probability", "0.75");
  if (probability <= 0 || probability > 1) {
    throw UsageError("--probability must be above 0 and at most 1");
  }
  std::mt19937_64 random(arguments.integer("seed", "1"));
  for (std::uint64_t left = arguments.integer("count", "1"); left > 0; --left) {
    VectorSets sets = barely_unsolvable(sizes, probability, random);
    if (solvable) sets.dimensions.pop_back();
    std::string line;
    append_graph6(GraphView(reduction(pattern, sets)), line);
    print(line.append("\n"));
  }
}

}  // namespace
}  // namespace dompat::tools

int main(int argc, char** argv) {
  using namespace dompat::tools;
  const std::vector<Option> options{{"pattern", 'p'}, {"sizes"}, {"answer"},
                                    {"probability"},  {"count"}, {"seed"}};
  return run_program({"dompat-ov", ov_help, options, write_instances}, argc, argv);
}
