#include "dompat/graph.hpp"

#include <string>
#include <utility>

#include "dompat/error.hpp"
#include "graph/view.hpp"

namespace dompat {

Graph::Graph(Vertex order, std::vector<Edge> edges) : order_(order), edges_(std::move(edges)) {
  for (const Edge& edge : edges_) {
    if (edge.u >= order || edge.v >= order) {
      throw InputError("edge " + std::to_string(edge.u) + "-" + std::to_string(edge.v) +
                       " does not fit a graph on " + std::to_string(order) + " vertices");
    }
  }
  simplify(edges_);
}

}  // namespace dompat
