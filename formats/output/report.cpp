#include "formats/output/report.hpp"

#include <bit>
#include <utility>

#include "formats/output/drawing.hpp"
#include "formats/output/escape.hpp"
#include "formats/output/graphviz.hpp"
#include "graph/codec.hpp"

namespace dompat::output {
namespace {

bool is_much_shorter_as_sparse6(const GraphView& graph) {
  constexpr std::uint64_t always_short = 320;  // graph6 on up to 62 vertices
  const std::uint64_t dense = triangle_bytes(graph.order());
  if (dense <= always_short) return false;
  const std::uint64_t sparse = graph.edge_count() * (std::bit_width(graph.order()) + 1) / 6;
  return 2 * sparse < dense;
}

void append_numbers(std::span<const Vertex> match, char separator, std::string& text) {
  for (std::size_t index = 0; index < match.size(); ++index) {
    if (index > 0) text += separator;
    append_number(match[index], text);
  }
}

}  // namespace

void append_graph(const Record& record, std::string& text) {
  if (!record.text.empty()) {
    text += record.text;
  } else if (record.prefers_sparse6 || is_much_shorter_as_sparse6(record.graph)) {
    append_sparse6(record.graph, text);
  } else {
    append_graph6(record.graph, text);
  }
}

void Report::report(const Entry& entry, const Verdict& verdict, Piece& piece) const {
  if (options_.draw && verdict.selected == Answer::yes) draw(entry, verdict, piece);
  if (options_.print == Print::count || query_.detail == Detail::copy_list) return;
  if (options_.print == Print::tally) return add_to_tally(entry, verdict, piece.tally);
  if (query_.detail != Detail::copy_counts) return append_line(entry, verdict, piece);
  for (const Copies& copies : verdict.copies) {
    begin_line(entry, piece.text);
    append_count(copies, piece.text);
    end_line(piece.text);
  }
}

void Report::append_line(const Entry& entry, const Verdict& verdict, Piece& piece) const {
  std::string& text = piece.text;
  begin_line(entry, text);
  if (options_.print == Print::table) {
    append_cells(entry, verdict, text);
  } else if (verdict.match && (options_.witness || is_json())) {
    append_match(entry, verdict.match, verdict.witness, piece);
  } else if (is_json()) {
    text += R"(,"pattern":null,"witness":null)";
    if (options_.names) text += R"(,"names":null)";
  }
  if (query_.best_found && is_json()) {
    text += R"(,"at_least":)";
    append_number(verdict.at_least, text);
  }
  end_line(text);
}

void Report::report_copy(const Entry& entry, const Member& member, std::span<const Vertex> copy,
                         Piece& piece) const {
  begin_line(entry, piece.text);
  append_match(entry, member, copy, piece);
  end_line(piece.text);
}

std::string Report::describe(const Entry& entry) const {
  if (options_.inputs.size() > 1) return "graph " + id_of(entry);
  const std::string& input = options_.inputs.front();
  return (input == "-" ? "standard input" : input) + ": graph " + id_of(entry);
}

void Report::append_id(const Entry& entry, std::string& text) const {
  if (entry.record->label.empty() && options_.inputs.size() == 1) {
    append_number(entry.number, text);
  } else if (options_.generated) {
    text += entry.record->label;
  } else {
    append_cell(id_of(entry), text);
  }
}

void Report::begin_line(const Entry& entry, std::string& text) const {
  if (options_.positions) {
    append_position(entry, text);
    text += '\t';
  }
  if (options_.print == Print::graphs) {
    append_graph(*entry.record, text);
  } else if (is_json()) {
    text += R"({"id":")";
    append_json(id_of(entry), text);
    text += R"(","n":)";
    append_number(entry.record->graph.order(), text);
    text += R"(,"m":)";
    append_number(entry.record->graph.edge_count(), text);
  } else {
    append_id(entry, text);
  }
}

void Report::append_target(const Member& member, std::string& text) const {
  if (is_json()) {
    text += R"(,"pattern":")";
    append_json(member.name(), text);
    text += '"';
  } else {
    text += '\t';
    append_cell(member.name(), text);
    text += '\t';
  }
}

void Report::append_match(const Entry& entry, const Member& member, std::span<const Vertex> match,
                          Piece& piece) const {
  piece.hides_names = piece.hides_names || hides_names(entry);
  std::string& text = piece.text;
  append_target(member, text);
  if (!is_json()) return append_vertices(entry, match, text);
  text += R"(,"witness":[)";
  append_numbers(match, ',', text);
  text += ']';
  if (!options_.names) return;
  text += R"(,"names":[)";
  for (std::size_t index = 0; index < match.size(); ++index) {
    text += index > 0 ? ",\"" : "\"";
    append_json(entry.record->names.of(match[index]), text);
    text += '"';
  }
  text += ']';
}

void Report::append_vertices(const Entry& entry, std::span<const Vertex> match,
                             std::string& text) const {
  if (!options_.names) return append_numbers(match, ' ', text);
  for (std::size_t index = 0; index < match.size(); ++index) {
    if (index > 0) text += ' ';
    append_name(entry.record->names.of(match[index]), text);
  }
}

void Report::append_count(const Copies& copies, std::string& text) const {
  append_target(copies.member, text);
  if (is_json()) text += R"(,"copies":)";
  text += copies.count.text();
}

void Report::end_line(std::string& text) const {
  if (is_json()) text += '}';
  text += '\n';
}

void Report::draw(const Entry& entry, const Verdict& verdict, Piece& piece) const {
  constexpr std::size_t max_caption_part = 80;
  const GraphView& graph = entry.record->graph;
  const std::string id = id_of(entry);
  std::string caption = "graph " + id.substr(0, max_caption_part);
  std::span<const Vertex> match;
  if (verdict.match) {
    caption += (query_.dominating ? ": dominating " : ": ") +
               verdict.match.name().substr(0, max_caption_part);
    match = verdict.witness;
    piece.hides_names = piece.hides_names || hides_names(entry);
  }
  std::string name;
  append_part(entry, name);
  name += picture_name(entry.position, id);
  std::string dot =
      to_dot(graph, options_.names ? entry.record->names : VertexNames(), match, caption);
  if (graph.order() > max_drawn_vertices || graph.edge_count() > max_drawn_edges) {
    piece.messages.push_back(describe(entry) + " is too large to lay out; see " + name + ".dot");
  } else if (options_.graphviz) {
    piece.pictures.push_back({name + ".svg", run_graphviz(*options_.graphviz, dot, cancelled_)});
  }
  piece.pictures.push_back({name + ".dot", std::move(dot)});
}

}  // namespace dompat::output
