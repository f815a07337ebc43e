#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/output/ids.hpp"
#include "screen/sink.hpp"

namespace dompat::output {

enum class Print : unsigned char { ids, graphs, jsonl, count, table, tally };

struct ReportOptions {
  Print print = Print::ids;
  bool witness = false;
  bool names = false;
  bool positions = false;
  bool undecided_graphs = false;
  bool draw = false;
  bool generated = false;               ///< each label is a graph6 record, and so plain text
  std::optional<std::string> graphviz;  ///< without it, a picture is DOT alone
  std::vector<std::string> inputs;      ///< as the user typed them
};

/// The first line of a file of undecided graphs.
inline constexpr std::string_view undecided_header = "id\tgraph6\n";

/// Every form of result that docs/command-line.md describes.
class Report final : public Reporter {
 public:
  /// The arguments must outlive it.
  Report(const Query& query, const ReportOptions& options, const std::atomic<bool>& cancelled)
      : query_(query), options_(options), cancelled_(cancelled) {}

  /// What goes before the first result, and after the last one of a complete run.
  std::string header() const;
  std::string footer(const Totals& totals, const Tally& tally) const;

  void report(const Entry& entry, const Verdict& verdict, Piece& piece) const override;
  void report_copy(const Entry& entry, const Member& member, std::span<const Vertex> copy,
                   Piece& piece) const override;
  void report_undecided(const Entry& entry, const Verdict& verdict, Piece& piece) const override;
  std::string describe(const Entry& entry) const override;
  std::string describe_unfinished(const Entry& entry, const Verdict& verdict) const override;

 private:
  std::string id_of(const Entry& entry) const { return output::id_of(entry, options_.inputs); }
  void append_id(const Entry& entry, std::string& text) const;
  void add_to_tally(const Entry& entry, const Verdict& verdict, Tally& tally) const;
  std::string tally_text(const Tally& tally) const;
  void begin_line(const Entry& entry, std::string& text) const;
  void append_line(const Entry& entry, const Verdict& verdict, Piece& piece) const;
  void append_target(const Member& member, std::string& text) const;
  void append_match(const Entry& entry, const Member& member, std::span<const Vertex> match,
                    Piece& piece) const;
  void append_vertices(const Entry& entry, std::span<const Vertex> match, std::string& text) const;
  void append_cells(const Entry& entry, const Verdict& verdict, std::string& text) const;
  void append_count(const Copies& copies, std::string& text) const;
  void end_line(std::string& text) const;
  void draw(const Entry& entry, const Verdict& verdict, Piece& piece) const;
  bool hides_names(const Entry& entry) const {
    return !options_.names && !entry.record->names.are_positions();
  }
  bool is_json() const { return options_.print == Print::jsonl; }

  const Query& query_;
  const ReportOptions& options_;
  const std::atomic<bool>& cancelled_;
};

/// As in a tally. `is_truth` says whether its expression is a condition.
std::string value_text(const Value& value, bool is_truth);

/// What ran out, with the bounds that were reached.
std::string why_undecided(const Verdict& verdict);

/// graph6 or sparse6: the record as it came, if it came as one.
void append_graph(const Record& record, std::string& text);

}  // namespace dompat::output
