// GraphML, also as yEd and Graph Online write it.
#include "formats/input/parsing/xml.hpp"

namespace dompat::input::graphml {
namespace {

class GraphMl final : public XmlFormat {
 public:
  std::string_view name() const override { return "GraphML"; }

  void start(const XmlElement& element, GraphBuilder& graph) override {
    if (element.depth == 2) {
      is_directed_by_default_ = element.attribute("edgedefault") == "directed";
      in_directed_edge_ = false;
    } else if (element.depth <= 4 && element.is("graph")) {
      throw InputError("nested graphs cannot be read");
    } else if (element.depth == 3) {
      start_child(element, graph);
    } else if (element.name == "Arrows" && element.attribute("source") == "none" &&
               element.attribute("target") == "none") {
      // yEd calls every graph directed, and shows by an edge's arrows whether it is.
      in_directed_edge_ = false;
    }
  }

  void end(std::size_t depth) override {
    if (depth != 3 || !in_directed_edge_) return;
    throw InputError(directed_by("the edge", "save the graph as undirected, or without arrows"));
  }

  bool declares_vertex_weight(const XmlElement& element) override {
    return element.is("key") && element.attribute("for") == "node" &&
           names_weight(element.attribute("attr.name").value_or(""));
  }

 private:
  void start_child(const XmlElement& element, GraphBuilder& graph) {
    if (element.is("hyperedge") || element.is("locator")) {
      throw InputError(quote(element.name) + " cannot be read");
    }
    if (element.is("node")) element.add_as_node(graph);
    if (!element.is("edge")) return;
    element.add_as_edge(graph);
    auto directed = element.attribute("directed");
    if (!directed) directed = element.attribute("isdirect");  // Graph Online's
    in_directed_edge_ = directed ? is_one_of(*directed, {"true", "1"}) : is_directed_by_default_;
  }

  bool is_directed_by_default_ = false;
  bool in_directed_edge_ = false;
};

void parse(Reader& input, GraphSink& sink) {
  GraphMl meaning;
  parse_xml(meaning, input, sink);
}

/// Any other XML gets its error from here.
bool has_mark(const Sample& sample) {
  return xml_root(sample.input).has_value();
}

}  // namespace

extern const Format format{.name = "graphml", .mark = has_mark, .parse = parse};

}  // namespace dompat::input::graphml
