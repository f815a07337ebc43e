#include "formats/output/drawing.hpp"

#include <array>
#include <vector>

#include "formats/output/escape.hpp"

namespace dompat::output {
namespace {

struct DrawingStyle {
  std::string layout;
  std::string_view vertex;
  std::string_view other_edge;
  std::string_view dominating_edge;
};

DrawingStyle style_for(const GraphView& graph) {
  const bool crowded = graph.edge_count() > 400;
  DrawingStyle style{
      "layout=neato, overlap=scale, sep=\"+4\"", "width=0.32, fontsize=11",
      crowded ? R"(color="#80808030", penwidth=0.6)" : R"(color="#b0b0b0")",
      crowded ? R"(color="#0072b270", penwidth=0.8)" : R"(color="#56a0d3", penwidth=1.3)"};
  if (graph.order() > 40 || crowded) {
    style.layout = "layout=sfdp, overlap=prism, sep=\"+6\"";
    style.vertex = "width=0.3, fontsize=8";
  }
  // An edge that passes under a vertex looks like two. Going round is slow, so only few do.
  if (graph.edge_count() <= 120) style.layout += ", splines=true";
  return style;
}

void append_label(std::string_view name, std::string& dot) {
  constexpr std::size_t fits_circle = 3;
  constexpr std::size_t max_bytes = 1000;  // Graphviz cannot read much longer ones.
  std::string markup;
  append_markup(name.substr(0, max_bytes), markup);
  // Graphviz refuses markup that is blank.
  dot += markup.find_first_not_of(' ') == std::string::npos ? R"( [label="")"
                                                            : " [label=<" + markup + '>';
  if (name.size() > fits_circle)
    dot += R"(, shape=ellipse, fixedsize=false, height=0.3, margin="0.03,0.02")";
  dot += ']';
}

}  // namespace

std::string to_dot(const GraphView& graph, const VertexNames& names, std::span<const Vertex> match,
                   std::string_view caption) {
  const DrawingStyle style = style_for(graph);
  std::string dot = "graph G {\n  graph [";
  dot.append(style.layout).append(", size=\"14,14\", pad=0.2, outputorder=edgesfirst,\n");
  dot.append("    fontname=Helvetica, fontsize=").append(graph.order() > 40 ? "20" : "12");
  dot += ", label=<";
  append_markup(caption, dot);
  dot += ">];\n  node [shape=circle, fixedsize=true, style=filled, fillcolor=white, ";
  dot.append("color=\"#555555\", fontname=Helvetica, ").append(style.vertex).append("];\n");

  std::vector<bool> matched(graph.order());
  for (const Vertex v : match) matched[v] = true;
  for (Vertex v = 0; v < graph.order(); ++v) {
    dot += "  ";
    append_number(v, dot);
    if (matched[v]) {
      dot += R"( [class=match, fillcolor="#d55e00", color="#7a3500", fontcolor=white, width=0.42])";
    }
    if (!names.are_positions()) append_label(names.of(v), dot);
    dot += ";\n";
  }

  // By the number of their ends in the match.
  std::array<std::string, 3> edges;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    std::string& text = edges[(matched[u] ? 1 : 0) + (matched[v] ? 1 : 0)];
    text += "  ";
    append_number(u, text);
    text += " -- ";
    append_number(v, text);
    text += ";\n";
  });
  const std::array<std::string_view, 3> looks{style.other_edge, style.dominating_edge,
                                              R"(class=match, color="#d55e00", penwidth=4)"};
  for (std::size_t ends = 0; ends < edges.size(); ++ends) {
    dot.append("  edge [").append(looks[ends]).append("];\n").append(edges[ends]);
  }
  return dot + "}\n";
}

std::string picture_name(std::uint64_t position, std::string_view id) {
  constexpr std::size_t max_id_bytes = 60;
  std::string name = std::to_string(position);
  if (id == name) return name;
  name += '-';
  for (const char c : id.substr(0, max_id_bytes)) {
    const bool safe = (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    name += safe || c == '-' ? c : '_';
  }
  return name;
}

}  // namespace dompat::output
