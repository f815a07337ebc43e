// Tables and tallies.
#include "formats/output/escape.hpp"
#include "formats/output/report.hpp"

namespace dompat::output {

std::string value_text(const Value& value, bool is_truth) {
  if (!value) return "none";
  if (is_truth) return value->numerator != 0 ? "true" : "false";
  return value->text();
}

std::string Report::header() const {
  if (options_.print != Print::table) return {};
  std::string text = options_.positions ? "position\tid\tn\tm" : "id\tn\tm";
  for (const TargetList& pattern : query_.patterns) {
    text += '\t';
    append_cell(pattern.name, text);
  }
  for (const Formula::Expression& column : query_.formula.columns) {
    text += '\t';
    append_cell(column.text, text);
  }
  return text + '\n';
}

std::string Report::footer(const Totals& totals, const Tally& tally) const {
  if (options_.print == Print::tally) return tally_text(tally);
  return options_.print == Print::count ? std::to_string(totals.selected) + '\n' : std::string();
}

std::string Report::tally_text(const Tally& tally) const {
  const Formula& formula = query_.formula;
  std::string text = options_.positions ? "position\t" : "";
  for (const Formula::Expression& column : formula.columns) {
    append_cell(column.text, text);
    text += '\t';
  }
  text += "count\texample\n";
  for (const auto& [values, row] : tally) {
    if (options_.positions) text += row.position + '\t';
    for (std::size_t column = 0; column < values.size(); ++column) {
      text += value_text(values[column], formula.is_truth(formula.columns[column])) + '\t';
    }
    text += std::to_string(row.count) + '\t' + row.example + '\n';
  }
  return text;
}

void Report::add_to_tally(const Entry& entry, const Verdict& verdict, Tally& tally) const {
  TallyRow& row = tally[verdict.values];
  if (row.count++ > 0) return;
  append_position(entry, row.position);
  append_id(entry, row.example);
}

void Report::append_cells(const Entry& entry, const Verdict& verdict, std::string& text) const {
  text += '\t';
  append_number(entry.record->graph.order(), text);
  text += '\t';
  append_number(entry.record->graph.edge_count(), text);
  for (std::size_t column = 0; column < verdict.cells.size(); ++column) {
    const Decision& cell = verdict.cells[column];
    const TargetList& pattern = query_.patterns[column];
    text += '\t';
    if (cell.answer != Answer::yes) {
      text += cell.answer == Answer::no ? "no" : "unknown";
    } else if (pattern.has_sizes) {
      append_number(Member{&pattern, cell.target}.size(), text);
    } else {
      text += "yes";
    }
  }
  const Formula& formula = query_.formula;
  for (std::size_t column = 0; column < verdict.columns.size(); ++column) {
    const std::optional<Value>& cell = verdict.columns[column];
    text += '\t';
    text += cell ? value_text(*cell, formula.is_truth(formula.columns[column])) : "unknown";
  }
}

}  // namespace dompat::output
