// What the pipeline needs from an input format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graph/view.hpp"

namespace dompat {

/// Names in UTF-8, stored end to end.
struct NameList {
  std::string text;
  std::vector<std::size_t> ends;

  std::size_t size() const { return ends.size(); }
  void add(std::string_view name) { ends.push_back(text.append(name).size()); }
  std::string_view operator[](std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends[index - 1];
    return {text.data() + start, ends[index] - start};
  }
};

/// What a file calls the vertices of a graph.
struct VertexNames {
  std::uint64_t first = 0;           ///< vertex v is called first + v, unless there is a list
  const NameList* listed = nullptr;  ///< only for names that are not consecutive numbers

  bool are_positions() const { return first == 0 && listed == nullptr; }
  std::string of(Vertex vertex) const {
    return listed != nullptr ? std::string((*listed)[vertex]) : std::to_string(first + vertex);
  }
};

/// One decoded graph. Its views last until the record is filled again or its chunk is destroyed.
struct Record {
  GraphView graph;
  VertexNames names;
  std::string_view label;           ///< the record's own ID as UTF-8; empty if it has none
  std::string_view text;            ///< graph6 or sparse6 as it came; empty for every other format
  bool prefers_sparse6 = false;     ///< an incremental record, which has no text of its own
  std::uint64_t dropped_edges = 0;  ///< loops and repeats that deserve a warning
  std::uint64_t part = 0;           ///< from 1, if the source itself gives out shares to shards

  // Scratch for the views above, kept so that decoding does not allocate.
  std::vector<Edge> edge_storage;
  std::string text_storage;
};

/// A run of whole records from one input. Its work is cut into steps so that as little as possible
/// is serial: scan, then link, then any number of calls to the const functions, from any threads.
class Chunk {
 public:
  virtual ~Chunk() = default;

  /// Finds the records. Runs beside the scans of other chunks.
  virtual void scan() = 0;

  /// Settles what depends on earlier chunks, such as line numbers. Runs in input order, one chunk
  /// at a time, possibly beside Source::next. If scan or link throws InputError, the input ends
  /// before this chunk.
  virtual void link() = 0;

  /// The number of records, bad ones included.
  virtual std::size_t size() const = 0;

  /// Throws InputError with file, place and cause if the record is bad. Other records still decode.
  virtual void decode(std::size_t index, Record& record) const = 0;

  /// Bytes that identify the record without decoding it, however the input was cut into chunks.
  virtual std::string_view fingerprint(std::size_t index) const = 0;

  /// The length of every fingerprint, if the chunk knows at once that they agree; otherwise 0.
  virtual std::size_t common_length() const { return 0; }

  /// Messages, each with its file and place, about records that were read all the same.
  virtual std::vector<std::string> warnings() const { return {}; }

  /// If not empty, text by which the source can begin again at this chunk, with nothing before it.
  virtual std::string bookmark() const { return {}; }

  /// Roughly the memory that it holds before it is scanned.
  virtual std::size_t held_bytes() const { return 0; }
};

/// One input: a file, an archive with all its members, or standard input. It outlives its chunks.
class Source {
 public:
  virtual ~Source() = default;

  /// The next chunk, or null at the end. Waits for input only while it holds no whole record.
  /// Throws InputError when reading cannot go on, after handing out every record before the fault.
  virtual std::unique_ptr<Chunk> next() = 0;

  /// How much of the stored file has been read, and its size if known. Any thread may ask.
  virtual std::uint64_t bytes_read() const = 0;
  virtual std::optional<std::uint64_t> total_bytes() const = 0;
};

}  // namespace dompat
