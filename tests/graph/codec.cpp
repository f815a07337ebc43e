#include "graph/codec.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdio>
#include <memory>

#include "dompat/error.hpp"
#include "instances.hpp"

namespace dompat {
namespace {

std::string output_of(const std::string& command) {
  const std::unique_ptr<FILE, int (*)(FILE*)> pipe(popen(command.c_str(), "r"), pclose);
  REQUIRE(pipe != nullptr);
  std::string text;
  for (int byte = 0; (byte = std::fgetc(pipe.get())) != EOF;) text += static_cast<char>(byte);
  REQUIRE(!text.empty());
  return text;
}

template <class Append>
std::string recoded(std::string_view lines, Append append) {
  std::string text;
  while (!lines.empty()) {
    const std::size_t end = lines.find('\n');
    append(GraphView(Graph::parse(lines.substr(0, end))), text);
    text += '\n';
    lines.remove_prefix(end + 1);
  }
  return text;
}

TEST_CASE("both codecs agree with nauty byte for byte") {
  // Orders that are powers of two, with few edges, meet sparse6's special padding.
  const std::string graphs =
      "(for n in 1 2 3 4 5 6 7; do nauty-geng -q $n | nauty-ranlabg -qS1 -m3; done;"
      " for n in 8 15 16 17 32 62 63 64 65 200; do"
      " nauty-genrang -qgS1 -e3 $n 200; nauty-genrang -qgS1 -P2 $n 3; done)";
  const std::string dense = output_of(graphs);
  const std::string sparse = output_of(graphs + " | nauty-copyg -qs");
  CHECK((recoded(dense, append_sparse6) == sparse));
  CHECK((recoded(sparse, append_graph6) == dense));
}

TEST_CASE("sparse6 is written alike from packed graphs and from edges in any order") {
  testing::Random random(1);
  for (Vertex order = 0; order < 40; ++order) {
    const Graph graph = testing::random_graph(random, order, random.fraction());
    const std::vector<Edge> reversed(graph.edges().rbegin(), graph.edges().rend());
    std::string from_packed;
    std::string from_reversed;
    append_sparse6(testing::PackedGraph(graph).view(), from_packed);
    append_sparse6(GraphView(order, reversed), from_reversed);
    CHECK(from_packed == from_reversed);
    CHECK(Graph::parse(from_packed) == graph);
  }
}

TEST_CASE("the edges of a packed graph are counted without its padding") {
  testing::Random random(2);
  for (Vertex order = 0; order < 40; ++order) {
    const Graph graph = testing::random_graph(random, order, random.fraction());
    CHECK(testing::PackedGraph(graph).view().edge_count() == graph.edges().size());
    const std::string all_ones(triangle_bytes(order) + triangle_slack, '~');
    CHECK(GraphView::packed(order, all_ones.data()).edge_count() == pair_count(order));
  }
}

TEST_CASE("a triangle beside a vertex is padded so as to have no loop") {
  CHECK(recoded("Cw\n", append_sparse6) == ":CcJ\n");
}

TEST_CASE("a byte that is no sextet is found at any place") {
  for (std::size_t size = 1; size < 70; ++size) {
    CHECK(all_sextets(std::string(size, size % 2 == 0 ? '?' : '~')));
    for (std::size_t at = 0; at < size; ++at) {
      for (const char byte : {'>', '\x7f', '\xc0'}) {
        CHECK(!all_sextets(std::string(size, 'a').replace(at, 1, 1, byte)));
      }
    }
  }
}

TEST_CASE("Graph::parse takes a line as it stands in a file, and nothing else") {
  CHECK(Graph::parse(">>graph6<<Bg\r\n") == Graph(3, {{0, 1}, {1, 2}}));
  for (const char* record : {"", "Dh", "Bw\nBw", ":", ";o", "&BP_", ":~~~~~~~~", "~~~~~~~~"}) {
    CHECK_THROWS_AS(Graph::parse(record), InputError);
  }
}

}  // namespace
}  // namespace dompat
