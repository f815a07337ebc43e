#include "formats/input/parsing/graph_builder.hpp"

#include <algorithm>
#include <string>

namespace dompat::input {

bool has_gaps(std::span<const std::uint64_t> numbers) {
  const auto [least, greatest] = std::minmax_element(numbers.begin(), numbers.end());
  return *least > 1 || *greatest - *least >= numbers.size();
}

Vertex GraphBuilder::declare(std::string_view name) {
  const Vertex index = vertex(name);
  is_declared_.resize(names_.size());
  if (is_declared_[index]) throw two_nodes_called(name);
  is_declared_[index] = true;
  declared_.push_back(index);
  return index;
}

bool GraphBuilder::is_declared(std::string_view name) {
  const auto index = names_.find(name);
  return index && *index < is_declared_.size() && is_declared_[*index];
}

std::vector<std::uint64_t> GraphBuilder::values() const {
  std::vector<std::uint64_t> values;
  for (Vertex index = 0; index < names_.size(); ++index) {
    const auto value = to_number(names_.name(index));
    if (!value) return {};
    values.push_back(*value);
  }
  return values;
}

void GraphBuilder::warn_of_gaps(GraphSink& sink, std::uint64_t line,
                                std::string_view remedy) const {
  const std::vector<std::uint64_t> numbers = values();
  if (numbers.empty() || !has_gaps(numbers)) return;
  sink.warn("the vertex numbers have gaps; the graph has only the " +
                std::to_string(numbers.size()) + " vertices that occur (" + std::string(remedy) +
                ")",
            line);
}

GraphBuilder::Listing GraphBuilder::listing() const {
  std::vector<std::size_t> place(names_.size(), declared_.size());
  for (std::size_t at = 0; at < declared_.size(); ++at) place[declared_[at]] = at;
  std::vector<Edge> forwards;
  std::vector<Edge> backwards;
  for (const Edge edge : edges()) {
    (place[edge.u] <= place[edge.v] ? forwards : backwards).push_back(edge);
  }
  if (backwards.empty()) return Listing::forwards;
  simplify(forwards);
  simplify(backwards);
  if (forwards == backwards) return Listing::both_ways;
  forwards.insert(forwards.end(), backwards.begin(), backwards.end());
  return simplify(forwards) == 0 ? Listing::once : Listing::mixed;
}

GraphBuilder GraphBuilder::renamed(
    const std::function<std::string(std::string_view)>& rename) const {
  GraphBuilder other(*options_);
  std::vector<Vertex> image(names_.size());
  for (Vertex index = 0; index < names_.size(); ++index) {
    image[index] = other.vertex(rename(names_.name(index)));
  }
  for (const Vertex index : declared_) other.declare(rename(names_.name(index)));
  for (const Edge edge : edges()) other.add_edge(image[edge.u], image[edge.v]);
  for (const VertexLabel& label : labels_) other.label(image[label.vertex], label.text);
  return other;
}

ParsedGraph GraphBuilder::take_in_order(std::vector<Vertex> sequence) {
  sequence = names_.in_order(std::move(sequence));
  std::vector<Vertex> image(names_.size());
  for (Vertex place = 0; place < names_.size(); ++place) image[sequence[place]] = place;
  edges_.renumber(image);
  ParsedGraph graph = edges_.take(names_.size(), 0);
  name_vertices(graph, [&](Vertex vertex) { return std::string(names_.name(sequence[vertex])); });
  for (VertexLabel& label : labels_) label.vertex = image[label.vertex];
  label_vertices(graph, labels_);
  return graph;
}

ParsedGraph GraphBuilder::take_declared() {
  is_declared_.resize(names_.size());
  for (Vertex index = 0; index < names_.size(); ++index) {
    if (is_declared_[index]) continue;
    throw InputError("an edge ends at " + quote(names_.name(index)) + ", which is not a node");
  }
  return take_in_order(std::move(declared_));
}

}  // namespace dompat::input
