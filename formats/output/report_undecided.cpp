// What is said of a graph that was not decided.
#include "formats/output/escape.hpp"
#include "formats/output/report.hpp"

namespace dompat::output {
namespace {

/// An ID as a cell from which the reader gets the same ID back.
void append_quoted_id(std::string_view id, std::string& text) {
  constexpr std::string_view plain =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_./:";
  if (id.find_first_not_of(plain) == std::string_view::npos) {
    text += id;
    return;
  }
  text += needs_apostrophe(id) ? "\"'" : "\"";
  for (const char c : id) text.append(c == '"' ? 2 : 1, c);
  text += '"';
}

/// In the numbers of a table's cell, so for a matching in edges.
std::string bounds_text(const TargetList& pattern, const Decision& decision) {
  const auto size = [&](Vertex order) {
    return std::to_string(Member{&pattern, members_below(pattern, order)}.size());
  };
  if (decision.at_most == 0) return "at least " + size(decision.at_least) + ", if there is one";
  return "between " + size(decision.at_least) + " and " + size(decision.at_most);
}

std::string known_bounds(const Verdict& verdict) {
  std::string text;
  for (const auto& [pattern, decision] : verdict.unfinished) {
    text += "; the smallest size of ";
    append_cell(pattern->name, text);
    text += " is " + bounds_text(*pattern, decision);
  }
  for (const std::string& bounds : verdict.open_invariants) text += "; " + bounds;
  return text;
}

}  // namespace

std::string why_undecided(const Verdict& verdict) {
  if (verdict.past_size_limit) return "a range goes on past the limit of 64 pattern vertices";
  return (verdict.too_large ? "too large to search" : "out of time") + known_bounds(verdict);
}

void Report::report_undecided(const Entry& entry, const Verdict& verdict, Piece& piece) const {
  piece.messages.push_back(describe(entry) + " is undecided: " + why_undecided(verdict));
  if (query_.best_found && verdict.match) append_line(entry, verdict, piece);
  if (!options_.undecided_graphs) return;
  append_quoted_id(id_of(entry), piece.undecided_text);
  piece.undecided_text += '\t';
  append_graph(*entry.record, piece.undecided_text);
  piece.undecided_text += '\n';
}

/// The best match cannot join the results, since a resumed run searches the graph again.
std::string Report::describe_unfinished(const Entry& entry, const Verdict& verdict) const {
  if (verdict.unfinished.empty() && verdict.open_invariants.empty()) return {};
  std::string text = describe(entry) + " was in progress" + known_bounds(verdict);
  if (query_.best_found && verdict.match) {
    text += "; the best match found is ";
    append_vertices(entry, verdict.witness, text);
  }
  return text;
}

}  // namespace dompat::output
