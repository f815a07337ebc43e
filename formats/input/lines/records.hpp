// graph6 and sparse6 records as they stand in lines, cells and strings.
#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include "screen/source.hpp"

namespace dompat::input {

inline constexpr std::string_view unterminated_sparse6 =
    "the last sparse6 record has no line end; if the file was cut, this is another graph than "
    "was written";

/// `text` without white space and headers such as >>graph6<<.
std::string_view bare_record(std::string_view text);

/// Whether `text` has the shape of a graph6 record or of a full sparse6 record.
bool is_record(std::string_view text);

/// Whether `text` has only the bytes of a record of some kind, be it damaged or directed.
bool is_record_like(std::string_view text);

/// Whether a record might as well be a capitalised word, as "Graphs" and "Heawood" are.
bool is_word(std::string_view text);

/// The same, but the word may also be in lower case, and of any length.
bool is_plain_word(std::string_view text);

/// Whether a line is like "#7 Bw" or "#N/A,Bw", where the # belongs to an ID and starts no comment.
bool starts_with_hash_id(std::string_view line);

/// Fills in everything for a record without a label. triangle_slack bytes after `text` must be
/// readable.
void decode_record(std::string_view text, Vertex max_order, Record& record);

/// The graph that the next incremental record would change. It is worked out only when asked for,
/// so files without such records pay nothing.
class LastGraph {
 public:
  explicit LastGraph(Vertex max_order) : max_order_(max_order) {}

  /// `record` must last until the next call of any function here. If it is bad, there is no graph.
  void set(std::string_view record);
  /// Returns the number of loops and repeats ignored. After an InputError there is no graph.
  std::size_t change(std::string_view incremental);
  /// Null if there is no graph.
  std::shared_ptr<const Graph> get();

  /// Whether the changes that `get` has yet to apply outweigh a copy of the graph.
  bool has_drifted() const { return graph_ && 2 * drift_ > graph_->edges().size(); }

 private:
  void decode_pending();

  Vertex max_order_;
  std::string_view pending_;
  std::shared_ptr<const Graph> graph_;
  std::vector<Edge> toggles_;
  std::size_t drift_ = 0;
};

/// Throws the error for an incremental record that has nothing to change.
[[noreturn]] void throw_without_last_graph();

}  // namespace dompat::input
