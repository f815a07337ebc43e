// Prints what a source holds, so that the tests see each graph whatever the search would say of it.
//
//     dump_graphs [--OPTION VALUE]... FILE...
//
// Each line is a JSON array: ["graph", label, graph6 or sparse6, text as it came, dropped edges,
// then the name of each vertex unless they are positions], ["bad", message], ["warning", message]
// or ["fault", message]. ["file", path] starts each file. With --piece N, files arrive N bytes at a
// time.
#include <cstdio>
#include <fstream>
#include <iterator>
#include <string>
#include <string_view>
#include <vector>

#include "dompat/error.hpp"
#include "formats/input/layers.hpp"
#include "graph/codec.hpp"
#include "tests/formats/pieces.hpp"

namespace {

using namespace dompat;

void print(const std::vector<std::string>& fields) {
  std::string line = "[";
  for (const std::string_view field : fields) {
    line += '"';
    for (const char byte : field) {
      if (byte >= 0 && byte < ' ') {
        line += {
            '\\', 'u', '0', '0', static_cast<char>('0' + byte / 16), "0123456789abcdef"[byte % 16]};
        continue;
      }
      if (byte == '"' || byte == '\\') line += '\\';
      line += byte;
    }
    line += "\",";
  }
  line.back() = ']';
  std::puts(line.c_str());
}

void dump(const Chunk& chunk, Record& record) {
  constexpr Vertex max_dense_order = 1000;
  for (const std::string& warning : chunk.warnings()) print({"warning", warning});
  for (std::size_t index = 0; index < chunk.size(); ++index) {
    try {
      chunk.decode(index, record);
    } catch (const InputError& error) {
      print({"bad", error.what()});
      continue;
    }
    std::string graph;
    (record.graph.order() <= max_dense_order ? append_graph6 : append_sparse6)(record.graph, graph);
    std::vector<std::string> fields{"graph", std::string(record.label), graph,
                                    std::string(record.text), std::to_string(record.dropped_edges)};
    for (Vertex v = 0; v < record.graph.order() && !record.names.are_positions(); ++v) {
      fields.push_back(record.names.of(v));
    }
    print(fields);
  }
}

template <class Chunks>
void dump_all(Chunks& chunks) {
  Record record;
  while (const auto chunk = chunks.next()) {
    chunk->scan();
    chunk->link();
    dump(*chunk, record);
    std::fflush(stdout);
  }
}

void dump(const std::string& path, const InputOptions& options, std::size_t piece) try {
  print({"file", path});
  if (piece == 0) return dump_all(*open_source(path, options));
  std::ifstream file(path);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  const input::Context context{options};
  dump_all(*input::open_layers(testing::in_pieces(bytes, piece, context), path, path));
} catch (const Error& error) {
  print({"fault", error.what()});
}

}  // namespace

int main(int count, char** values) {
  const std::vector<std::string> words(values + 1, values + count);
  InputOptions options;
  std::size_t piece = 0;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string& word = words[at];
    if (word == "--format") {
      options.format = words[++at];
    } else if (word == "--id-column") {
      options.id_column = words[++at];
    } else if (word == "--graph-column") {
      options.graph_column = words[++at];
    } else if (word == "--max-vertices") {
      options.max_vertices = std::stoul(words[++at]);
    } else if (word == "--max-record-bytes") {
      options.max_record_bytes = std::stoull(words[++at]);
    } else if (word == "--piece") {
      piece = std::stoul(words[++at]);
    } else {
      dump(word, options, piece);
    }
  }
}
