// What the pipeline needs from its output: a Reporter turns verdicts into bytes on every thread,
// and a Sink receives those bytes in input order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <span>
#include <string>
#include <vector>

#include "screen/query.hpp"
#include "screen/source.hpp"
#include "screen/tally.hpp"

namespace dompat {

/// Counts of the records in one shard.
struct Totals {
  std::uint64_t read = 0;  ///< graphs; bad records are not among them
  std::uint64_t considered = 0;
  std::uint64_t selected = 0;
  std::uint64_t undecided = 0;
  std::uint64_t bad = 0;
  std::uint64_t dropped_edges = 0;

  void add(const Totals& more) {
    read += more.read;
    considered += more.considered;
    selected += more.selected;
    undecided += more.undecided;
    bad += more.bad;
    dropped_edges += more.dropped_edges;
  }
};

struct Picture {
  std::string file_name;
  std::string content;
};

/// All that came of some consecutive records of one input, or of none.
struct Piece {
  std::size_t input = 0;
  std::uint64_t begin = 0;  ///< positions from 0, over all inputs and shards
  std::uint64_t end = 0;
  std::uint64_t bytes_done = 0;  ///< roughly how much of the stored inputs lies before `end`

  /// With Job::fingerprints, a sum over the records. Its total does not depend on the cuts.
  std::uint64_t fingerprint = 0;
  Totals totals;

  std::string text;  ///< whole lines
  std::string undecided_text;
  std::vector<Picture> pictures;
  std::vector<std::string> warnings;  ///< about records that were read all the same
  std::vector<std::string> messages;
  Tally tally;
  std::string bookmark;  ///< that of the chunk at `begin`, in a piece without records

  bool hides_names = false;   ///< a match is given in numbers, though its file has other names
  bool inside_graph = false;  ///< `text` may end with some of the lines of the graph at `end`
  bool last = false;          ///< every input has ended
  std::exception_ptr error;   ///< the run ends here

  bool has_messages() const { return !warnings.empty() || !messages.empty(); }
};

/// A graph and where it came from.
struct Entry {
  const Record* record = nullptr;
  std::size_t input = 0;
  std::uint64_t number = 0;    ///< from 1, in its own input
  std::uint64_t position = 0;  ///< from 1, over all inputs
};

/// Called from many threads at once.
class Reporter {
 public:
  virtual ~Reporter() = default;

  /// For each selected graph, and for a table each considered one.
  virtual void report(const Entry& entry, const Verdict& verdict, Piece& piece) const = 0;
  virtual void report_copy(const Entry& entry, const Member& member, std::span<const Vertex> copy,
                           Piece& piece) const = 0;
  virtual void report_undecided(const Entry& entry, const Verdict& verdict, Piece& piece) const = 0;

  /// How a message names the graph.
  virtual std::string describe(const Entry& entry) const = 0;

  /// What was known of a graph when the run was cancelled. Empty if there is nothing to say.
  virtual std::string describe_unfinished(const Entry& /*entry*/,
                                          const Verdict& /*verdict*/) const {
    return {};
  }
};

class Sink {
 public:
  virtual ~Sink() = default;

  /// Called in input order, by one thread at a time. An exception ends the run.
  virtual void write(const Piece& piece) = 0;
};

}  // namespace dompat
