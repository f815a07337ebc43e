#include "dompat/pattern.hpp"

#include "graph/codec.hpp"
#include "pattern/construct.hpp"
#include "pattern/parse.hpp"

namespace dompat {

Pattern::Pattern(std::string_view text)
    : targets_(std::make_shared<const TargetList>(parse_pattern(text))) {}

Pattern::Pattern(const Graph& graph) {
  if (graph.order() > max_pattern_order) throw construct::TooLarge(graph.order());
  std::string name = "g6:";
  append_graph6(GraphView(graph), name);
  targets_ = std::make_shared<const TargetList>(pattern_from_graphs(name, {{name, graph}}));
}

const std::string& Pattern::name() const {
  return targets_->name;
}

}  // namespace dompat
