#include "app/screen/hits.hpp"

#include <array>
#include <cstring>

#include "formats/output/ids.hpp"
#include "formats/output/report.hpp"
#include "graph/codec.hpp"

namespace dompat::app {
namespace {

/// The ID, the record, the pattern, the witness and the names follow it, and then the line end at
/// which the pipeline cuts a piece after a fault.
struct HitHeader {
  std::uint64_t position = 0;
  std::array<std::size_t, 5> sizes{};
  Vertex at_least = 0;
  Answer answer = Answer::no;
  bool past_size_limit = false;
};

/// Each name follows its length.
std::string packed_names(const VertexNames& names, std::span<const Vertex> match) {
  std::string text;
  for (const Vertex vertex : match) {
    const std::string name = names.of(vertex);
    const std::size_t size = name.size();
    text.append(reinterpret_cast<const char*>(&size), sizeof size).append(name);
  }
  return text;
}

std::vector<std::string> unpacked_names(std::string_view text) {
  std::vector<std::string> names;
  for (std::size_t size = 0; !text.empty(); text.remove_prefix(sizeof size + size)) {
    std::memcpy(&size, text.data(), sizeof size);
    names.emplace_back(text.substr(sizeof size, size));
  }
  return names;
}

}  // namespace

void HitPacker::report(const Entry& entry, const Verdict& verdict, Piece& piece) const {
  const bool selected = verdict.selected == Answer::yes;
  const bool has_match = verdict.match && (selected || query_.best_found);
  const std::string id = output::id_of(entry, paths_);
  const std::string pattern = has_match && selected ? verdict.match.name() : std::string();
  std::string record;
  output::append_graph(*entry.record, record);
  const std::string_view witness(reinterpret_cast<const char*>(verdict.witness.data()),
                                 has_match ? verdict.witness.size() * sizeof(Vertex) : 0);
  const std::string names =
      has_match && with_names_ ? packed_names(entry.record->names, verdict.witness) : std::string();
  const HitHeader header{entry.position,
                         {id.size(), record.size(), pattern.size(), witness.size(), names.size()},
                         has_match ? verdict.at_least : 0,
                         verdict.selected,
                         verdict.selected == Answer::undecided && verdict.past_size_limit};

  // Running out of memory must not leave half a hit.
  std::string& text = piece.text;
  text.reserve(text.size() + sizeof header + id.size() + record.size() + pattern.size() +
               witness.size() + names.size() + 1);
  text.append(reinterpret_cast<const char*>(&header), sizeof header);
  text.append(id).append(record).append(pattern).append(witness).append(names) += '\n';
}

void HitPacker::report_undecided(const Entry& entry, const Verdict& verdict, Piece& piece) const {
  report(entry, verdict, piece);
}

void HitPacker::report_copy(const Entry& /*entry*/, const Member& /*member*/,
                            std::span<const Vertex> /*copy*/, Piece& /*piece*/) const {
  throw UsageError("a screen does not list copies");
}

std::string HitPacker::describe(const Entry& entry) const {
  return (paths_.size() == 1 ? paths_.front() + ": graph " : "graph ") +
         output::id_of(entry, paths_);
}

Hit unpack_hit(std::string_view& text) {
  const auto take = [&](std::size_t size) {
    const std::string_view part = text.substr(0, size);
    text.remove_prefix(size);
    return part;
  };
  HitHeader header;
  std::memcpy(&header, take(sizeof header).data(), sizeof header);
  Hit hit;
  hit.answer = header.answer;
  hit.past_size_limit = header.past_size_limit;
  hit.at_least = header.at_least;
  hit.position = header.position;
  hit.id = take(header.sizes[0]);
  hit.record = take(header.sizes[1]);
  hit.pattern = take(header.sizes[2]);
  const std::string_view witness = take(header.sizes[3]);
  std::vector<Vertex>& vertices = hit.answer == Answer::yes ? hit.witness : hit.best;
  vertices.resize(witness.size() / sizeof(Vertex));
  witness.copy(reinterpret_cast<char*>(vertices.data()), witness.size());
  hit.names = unpacked_names(take(header.sizes[4]));
  take(1);
  return hit;
}

}  // namespace dompat::app

std::string dompat::Hit::graph6() const {
  if (!record.starts_with(':')) return record;
  std::string text;
  append_graph6(GraphView(Graph::parse(record)), text);
  return text;
}
