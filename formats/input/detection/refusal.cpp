#include "formats/input/detection/refusal.hpp"

#include <array>
#include <set>
#include <vector>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input {
namespace {

struct Foreign {
  /// Text in the first line. After ^, its start. After !, all of it up to an equals sign, in any
  /// letter case. After a dot, an extension.
  std::string_view sign;
  std::string_view name;
  std::string_view remedy;
};

constexpr std::string_view from_listg = "if listg wrote it, give dompat listg's input instead";
constexpr std::string_view from_mathematica = R"(save it with Export["graph.g6", g])";
constexpr std::string_view through_igraph = "igraph can convert it to GraphML";
constexpr std::string_view without_fences = "save only the lines between the fences";
constexpr std::string_view through_gephi = "Gephi can convert it to GraphML";

constexpr auto foreign_formats = std::to_array<Foreign>({
    {"Graph<", "Magma code",
     "print AdjacencyMatrix(G) in Magma, or if listg wrote it, give dompat listg's input instead"},
    {"^Graph[", "Mathematica code", from_mathematica},
    {"= Graph[", "Mathematica code", from_mathematica},
    {"DirectedEdge", "a directed graph in Mathematica code", "only undirected graphs can be read"},
    {"UndirectedEdge", "Mathematica code", from_mathematica},
    {"^NAME :", "a TSPLIB or HCP file", from_listg},
    {"^LEDA.GRAPH", "a LEDA graph", "save it as GML"},
    {"^IGRAPH ", "igraph's summary of a graph", "save the graph with write_graphml"},
    {"!dl", "a UCINET DL file", through_igraph},
    {"!dl n", "a UCINET DL file", through_igraph},
    {"!dl nr", "a UCINET DL file", through_igraph},
    {".sif", "Cytoscape's SIF", "export it as GraphML"},
    {".lgl", "an LGL file", through_igraph},
    {".tgf", "the Trivial Graph Format", "save it as GraphML"},
    {"^nodedef>", "a GDF file", through_gephi},
    {"^>>writegraph", "CaGe's writegraph format", "save it as planar_code"},
    {"^version https://git-lfs", "a Git LFS pointer, not the file itself", "run git lfs pull"},
    {"^```", "Markdown", without_fences},
    {"^~~~", "Markdown", without_fences},
});

bool shows(std::string_view sign, std::string_view line, std::string_view extension) {
  if (sign.front() == '.') return extension == sign.substr(1);
  if (sign.front() == '!') {
    return is_one_of(trim(line.substr(0, line.find('='))), {sign.substr(1)});
  }
  if (sign.front() == '^') return line.starts_with(sign.substr(1));
  return line.find(sign) != std::string_view::npos;
}

/// Whether every line is two names, some of which come again.
bool has_pairs_of_names(const Sample& sample) {
  LinesAhead lines = sample.lines();
  std::set<std::string> seen;
  std::vector<Cell> names;
  bool has_repeat = false;
  for (int count = 0; count < sample_lines; ++count) {
    const auto row = next_row(lines, LinesAhead::Wait::no);
    if (!row) break;
    if (row->size() > block_bytes) return false;
    if (!split_dashed(*row, names)) split_names(*row, names);
    if (names.size() != 2) return false;
    for (const Cell& name : names) has_repeat = !seen.emplace(name.text).second || has_repeat;
  }
  return has_repeat;
}

}  // namespace

bool is_web_page(Reader& input) {
  if (input.at(0) != '<' && !input.looking_at("\xef\xbb\xbf<")) return false;
  const std::size_t start = input.at(0) == '<' ? 0 : 3;
  const auto tags = {"<!doctype html", "<html", "<head", "<body", "<title", "<h1", "<meta"};
  return std::any_of(tags.begin(), tags.end(),
                     [&](const char* tag) { return input.looking_at_text(tag, start); });
}

std::string foreign_format(const Sample& sample) {
  const std::string_view line = sample.first_line();
  for (const Foreign& foreign : foreign_formats) {
    if (!shows(foreign.sign, line.substr(0, 200), sample.extension)) continue;
    if (is_surely_graph(line)) break;
    return "this looks like " + std::string(foreign.name) + "; " + std::string(foreign.remedy);
  }
  return {};
}

std::string doubtful_start(const Sample& sample) {
  const std::string line(sample.first_line());
  if (is_record(line) && line.front() != ':' && is_title_word(line)) {
    return quote(line) + " may be a title or a graph6 record; put # before a title, and " +
           ">>graph6<< before a record";
  }
  if (!has_pairs_of_names(sample)) return {};
  return "this looks like edges between named vertices; if so, make the first line "
         "'source,target', or name the file *.edges if it has no header";
}

std::string unknown_format(Reader& input) {
  const std::string line(trim(input.read_line().value_or("")).substr(0, 100));
  // A cut or corrupt stream is the likelier cause, if there is one.
  while (input.held().size() < block_bytes && !input.context().live && input.fill()) continue;
  input.throw_if_stopped();
  const auto is_control = [](char byte) { return (byte & 0xe0) == 0 && !is_space(byte); };
  const std::string_view rest = input.held().substr(0, 100);
  const bool is_binary = std::any_of(line.begin(), line.end(), is_control) ||
                         std::any_of(rest.begin(), rest.end(), is_control);
  return "cannot tell the format from " + quote(line) +
         (is_binary ? "; binary data without a header needs --format multicode or planar_code"
                    : "; dompat reads graph6, GraphML, GML, DOT, DIMACS, Pajek, matrices, and "
                      "edges under a header such as 'source,target', among others");
}

}  // namespace dompat::input
