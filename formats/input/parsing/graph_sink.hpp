// For formats whose records cannot be found without parsing. Such a format is one function that
// reads its whole input and gives each graph to a sink.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/input/format.hpp"

namespace dompat::input {

struct ParsedGraph {
  Vertex order = 0;
  std::vector<Edge> edges;  ///< simplified
  std::uint64_t dropped_edges = 0;
  bool prefers_sparse6 = false;
  // As in VertexNames.
  std::uint64_t first_name = 0;
  std::shared_ptr<const NameList> names = nullptr;

  VertexNames vertex_names() const { return {order == 0 ? 0 : first_name, names.get()}; }
};

std::size_t memory_of(const ParsedGraph& graph);

/// Messages are given the place that the input has reached, unless they bring a line of their own.
class GraphSink {
 public:
  static constexpr std::uint64_t here = 0;

  virtual ~GraphSink() = default;

  virtual void add_graph(ParsedGraph graph, std::string_view label = {}) = 0;
  /// A graph6 or sparse6 record, which is checked only when it is decoded.
  virtual void add_record(std::string_view record, std::string_view label,
                          std::uint64_t line = here) = 0;
  /// A record that keeps its position but cannot be decoded.
  virtual void add_bad(std::string_view cause, std::uint64_t line = here) = 0;
  virtual void warn(std::string_view message, std::uint64_t line = here) = 0;

  /// Warns the first time, since the owner of such a file probably wants the lightest set.
  void drop_vertex_weights(std::uint64_t line = here) {
    if (std::exchange(has_dropped_weights_, true)) return;
    warn("the vertex weights are ignored; a smallest set is one with the fewest vertices", line);
  }

  // These matter only while formats of bare numbers compete for a file.

  /// The file can be read so, but is not what a writer of the format would make.
  virtual void doubt() {}
  /// A reading that is too doubtful to take, and so a bad record, but still a rival to others.
  virtual void add_doubtful(ParsedGraph&& /*graph*/, std::string_view cause, std::uint64_t line) {
    add_bad(cause, line);
  }
  /// Describes this reading, and how to ask for it, in place of the format's own description.
  virtual void offer(std::string_view /*way_out*/) {}

  /// The weaker it is, the less a parser may forgive.
  Evidence evidence = Evidence::option;

 private:
  bool has_dropped_weights_ = false;
};

/// Whether an attribute of a vertex is called like a weight.
inline bool names_weight(std::string_view key) {
  return is_one_of(key, {"weight", "weights", "cost"});
}

/// Gives the sink the graph that `make` returns, or a bad record if that throws InputError.
template <class Make>
void add_checked(GraphSink& sink, std::uint64_t line, Make make, std::string_view label = {}) {
  ParsedGraph graph;
  try {
    graph = make();
  } catch (const InputError& error) {
    return sink.add_bad(error.what(), line);
  }
  sink.add_graph(std::move(graph), label);
}

using Parsing = std::function<void(Reader& input, GraphSink& sink)>;

/// Runs `parser` on a thread of its own, so that the graphs it has finished can be handed out
/// while it waits in the middle of the next one, or deep inside a library's callbacks. Messages
/// about binary input count records, not lines.
std::unique_ptr<ChunkReader> start_parser(Parsing parser, bool is_binary, Reader input,
                                          std::string name);

/// A chunk of no records and one warning.
std::unique_ptr<Chunk> notice(std::string warning);

}  // namespace dompat::input
