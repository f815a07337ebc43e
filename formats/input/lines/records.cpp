#include "formats/input/lines/records.hpp"

#include <algorithm>
#include <utility>

#include "formats/input/text.hpp"
#include "graph/codec.hpp"

namespace dompat::input {

std::string_view bare_record(std::string_view text) {
  for (text = trim(text); text.starts_with(">>");) {
    const std::string_view header = text.substr(0, text.find("<<") + 2);
    if (!is_one_of(header, {">>graph6<<", ">>sparse6<<", ">>digraph6<<"})) break;
    text = trim(text.substr(header.size()));
  }
  return text;
}

bool is_record(std::string_view text) {
  if (!text.starts_with(':')) return is_graph6(text);
  return read_order(text.substr(1)).bytes != 0 && all_sextets(text.substr(1));
}

bool is_record_like(std::string_view text) {
  return !text.empty() && all_sextets(text.substr(text.substr(0, 1).find_first_of(":;&") + 1));
}

bool is_word(std::string_view text) {
  return text.size() >= 4 && is_letter(text.front()) &&
         std::all_of(text.begin() + 1, text.end(), is_lower_case);
}

bool is_plain_word(std::string_view text) {
  return is_word(text) || (!text.empty() && std::all_of(text.begin(), text.end(), is_lower_case));
}

bool starts_with_hash_id(std::string_view line) {
  line = trim(line);
  if (!line.starts_with('#')) return false;
  const std::size_t cut = line.find_first_of(" \t,;");
  if (cut == std::string_view::npos) return false;
  const std::string_view id = line.substr(1, cut - 1);
  const bool is_prose = line[cut] == ' ' && std::any_of(id.begin(), id.end(), is_lower_case);
  const std::string_view rest = trim(line.substr(cut + 1));
  const std::string_view record = rest.substr(0, rest.find_first_of("\t,;"));
  return id.find_first_not_of('#') != std::string_view::npos && !is_prose && is_record(record) &&
         (to_number(id) || line[cut] != ' ' || !is_word(record));
}

void decode_record(std::string_view text, Vertex max_order, Record& record) {
  record.names = {};
  record.label = {};
  record.text = text;
  record.prefers_sparse6 = false;
  record.dropped_edges = 0;
  if (text.starts_with(':')) {
    const Sparse6Summary summary = decode_sparse6(text, max_order, record.edge_storage);
    record.graph = GraphView(summary.order, record.edge_storage);
    record.dropped_edges = summary.dropped_edges;
  } else {
    record.graph = view_graph6(text, max_order);
  }
}

void throw_without_last_graph() {
  throw InputError("an incremental sparse6 record needs a valid graph before it");
}

void LastGraph::set(std::string_view record) {
  pending_ = record;
  graph_.reset();
  toggles_.clear();
  drift_ = 0;
}

void LastGraph::decode_pending() {
  if (pending_.empty()) return;
  try {
    Record record;
    decode_record(std::exchange(pending_, {}), max_order_, record);
    graph_ = std::make_shared<const Graph>(record.graph.to_graph());
  } catch (const InputError&) {
    graph_.reset();  // the record itself reports why
  }
}

std::size_t LastGraph::change(std::string_view incremental) {
  decode_pending();
  if (!graph_) throw_without_last_graph();
  try {
    drift_ += incremental.size();
    return append_toggles(incremental, graph_->order(), toggles_);
  } catch (const InputError&) {
    set({});
    throw;
  }
}

std::shared_ptr<const Graph> LastGraph::get() {
  decode_pending();
  if (!toggles_.empty()) {
    apply_toggles(graph_->edges(), toggles_);
    graph_ = std::make_shared<const Graph>(graph_->order(), toggles_);
    toggles_.clear();
  }
  drift_ = 0;
  return graph_;
}

}  // namespace dompat::input
