// What only a caller of the Source interface can see.
#include <doctest/doctest.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <string>
#include <vector>

#include "dompat/error.hpp"
#include "formats/input/open.hpp"
#include "named_file.hpp"

namespace dompat {
namespace {

using testing::NamedFile;

struct OpenPipe {
  std::array<int, 2> ends{};
  std::string path;

  explicit OpenPipe(const std::string& text) {
    REQUIRE(pipe(ends.data()) == 0);
    REQUIRE(write(ends[1], text.data(), text.size()) == static_cast<ssize_t>(text.size()));
    path = "/dev/fd/" + std::to_string(ends[0]);
  }
  ~OpenPipe() {
    for (const int end : ends) close(end);
  }
};

std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

std::vector<std::unique_ptr<Chunk>> all_chunks(Source& source) {
  std::vector<std::unique_ptr<Chunk>> chunks;
  while (auto chunk = source.next()) {
    chunk->scan();
    chunk->link();
    chunks.push_back(std::move(chunk));
  }
  return chunks;
}

TEST_CASE("any incremental record decodes without the others, in any order") {
  const NamedFile file(":Bd\n" + repeated(";o\n", 150'000));
  const auto source = open_source(file.path, {});
  auto chunks = all_chunks(*source);
  std::reverse(chunks.begin(), chunks.end());
  REQUIRE(chunks.size() > 2);
  std::size_t position = 150'001;
  Record record;
  for (const auto& chunk : chunks) {
    position -= chunk->size();
    for (const std::size_t index : {chunk->size() - 1, std::size_t{77}, std::size_t{0}}) {
      chunk->decode(index, record);
      CHECK(record.graph.edge_count() == 2 + (position + index) % 2);
      CHECK(record.prefers_sparse6 == (position + index > 0));
    }
  }
  CHECK(position == 0);
  CHECK(source->bytes_read() == source->total_bytes());
}

TEST_CASE("a file that shrinks gives an error") {
  const NamedFile file(repeated("Dhc\n", 200'000));
  const auto source = open_source(file.path, {});
  const auto first = source->next();
  REQUIRE(truncate(file.path.c_str(), 400) == 0);
  CHECK_THROWS_WITH_AS(first->scan(), doctest::Contains("shrank"), InputError);
  CHECK_THROWS_WITH_AS(all_chunks(*source), doctest::Contains("shrank"), InputError);
}

TEST_CASE("a source that waits can be cancelled, or just destroyed") {
  for (const char* text : {"Bw\n", "7 Bw\n", "graph {a} graph {"}) {
    for (const bool cancels : {true, false}) {
      const OpenPipe pipe(text);
      std::atomic<bool> cancelled = false;
      InputOptions options;
      options.cancelled = &cancelled;
      const auto source = open_source(pipe.path, options);
      CHECK(source->next() != nullptr);
      CHECK(!source->total_bytes());
      cancelled = cancels;
      if (cancels) CHECK_THROWS_AS(all_chunks(*source), InputError);
    }
  }
}

TEST_CASE("a chunk claims a common length only if every record has it") {
  const auto common_length = [](const std::string& lines) {
    const NamedFile file(repeated(lines, 99));
    const auto source = open_source(file.path, {});
    return all_chunks(*source).at(0)->common_length();
  };
  CHECK(common_length("Dhc\n") == 3);
  CHECK(common_length("Dhc\nBw\n") == 0);
}

TEST_CASE("fingerprints differ as the records do") {
  for (const char* text : {"Bw\nBg\nBw\n", "1 Bw\n2 Bw\n1 Bw\n", "graph{a} graph{a b} graph{a}"}) {
    const NamedFile file(text);
    const auto source = open_source(file.path, {});
    std::vector<std::string> prints;
    for (const auto& chunk : all_chunks(*source)) {
      for (std::size_t i = 0; i < chunk->size(); ++i) prints.emplace_back(chunk->fingerprint(i));
    }
    REQUIRE(prints.size() == 3);
    CHECK(prints[0] != prints[1]);
    CHECK(prints[0] == prints[2]);
  }
}

}  // namespace
}  // namespace dompat
