#include "methods/backtrack/copies.hpp"

#include <algorithm>

#include "methods/problem/augment.hpp"
#include "methods/problem/pieces.hpp"

namespace dompat::methods {
namespace {

std::vector<Vertex> ascending(std::span<const Vertex> set) {
  std::vector<Vertex> vertices(set.begin(), set.end());
  std::sort(vertices.begin(), vertices.end());
  return vertices;
}

}  // namespace

bool visit_copies(const Adjacency& pattern, const Adjacency& host, Placement placement,
                  Meter& meter, const SetVisitor& visit) {
  SetOutline outline{.size = pattern.order(),
                     .dominating = placement.dominating,
                     .connected = pieces_of(pattern).size() == 1,
                     .min_degree = pattern.order(),
                     .min_edges = pattern.edge_count()};
  for (Vertex v = 0; v < pattern.order(); ++v) {
    outline.min_degree = std::min(outline.min_degree, pattern.degree(v));
  }
  if (placement.induced) {
    outline.max_degree = pattern.max_degree();
    outline.max_edges = pattern.edge_count();
  }
  std::vector<Vertex> images;
  return visit_sets(host, outline, meter, [&](std::span<const Vertex> set) {
    const std::vector<Vertex> vertices = ascending(set);
    const Graph inside = induced_subgraph(host, vertices);
    const Answer answer = embed(pattern, Adjacency(GraphView(inside)), placement, meter, images);
    if (answer != Answer::yes) return answer == Answer::no;
    for (Vertex& image : images) image = vertices[image];
    return visit(images);
  });
}

bool visit_family(Kind family, Vertex size, const Adjacency& host, bool dominating, Meter& meter,
                  const SetVisitor& visit) {
  const Traits traits = traits_of(family);
  SetOutline outline{.size = size,
                     .dominating = dominating,
                     .connected = traits.connected,
                     .min_degree = traits.min_links};
  if (traits.acyclic) outline.max_edges = size - 1;
  return visit_sets(host, outline, meter, [&](std::span<const Vertex> set) {
    const std::vector<Vertex> vertices = ascending(set);
    if (family == Kind::paired) {
      const Graph inside = induced_subgraph(host, vertices);
      std::vector<Vertex> pairs;
      if (!augment(Adjacency(GraphView(inside)), pairs, size, meter)) return true;
    }
    return visit(vertices);
  });
}

}  // namespace dompat::methods
