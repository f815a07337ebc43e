// Gephi's GEXF: a <graph> holds <nodes> and <edges>. Its edges are undirected unless it says not.
#include "formats/input/parsing/xml.hpp"

namespace dompat::input::gexf {
namespace {

class Gexf final : public XmlFormat {
 public:
  std::string_view name() const override { return "GEXF"; }

  void start(const XmlElement& element, GraphBuilder& graph) override {
    if (element.depth == 2) {
      is_directed_by_default_ = is_directed(element.attribute("defaultedgetype").value_or(""));
    } else if (element.is("spell") || element.is("slice")) {
      throw_dynamic();
    } else if (element.is("node") || element.is("edge")) {
      start_item(element, graph);
    }
  }

  bool declares_vertex_weight(const XmlElement& element) override {
    if (element.is("attributes")) describes_nodes_ = element.attribute("class") == "node";
    return describes_nodes_ && element.is("attribute") &&
           names_weight(element.attribute("title").value_or(""));
  }

 private:
  static bool is_directed(std::string_view type) { return is_one_of(type, {"directed"}); }

  [[noreturn]] static void throw_dynamic() {
    throw InputError("the graph changes over time; save one state of it");
  }

  void start_item(const XmlElement& element, GraphBuilder& graph) const {
    if (element.depth > 4) throw InputError("nested graphs cannot be read");
    for (const char* time :
         {"start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"}) {
      if (element.attribute(time)) throw_dynamic();
    }
    if (element.is("node")) return element.add_as_node(graph);
    const auto type = element.attribute("type");
    if (type ? is_directed(*type) : is_directed_by_default_) {
      throw InputError(directed_by("the edge", "save the graph as undirected"));
    }
    element.add_as_edge(graph);
  }

  bool is_directed_by_default_ = false;
  bool describes_nodes_ = false;
};

void parse(Reader& input, GraphSink& sink) {
  Gexf meaning;
  parse_xml(meaning, input, sink);
}

bool has_mark(const Sample& sample) {
  return is_one_of(xml_root(sample.input).value_or(""), {"gexf"});
}

}  // namespace

extern const Format format{.name = "gexf", .mark = has_mark, .parse = parse};

}  // namespace dompat::input::gexf
