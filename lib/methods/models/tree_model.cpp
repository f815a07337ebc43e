// A match of a connected kind as a tree that grows from a root: the directed cut formulation of a
// Steiner tree that must meet the neighbours of each vertex in need. A node is an open vertex, or a
// piece of forced ones. Each chosen node has one arc from its parent.
#include "methods/models/cliques.hpp"
#include "methods/models/growth.hpp"
#include "methods/models/model.hpp"
#include "methods/models/network.hpp"
#include "methods/problem/arrange.hpp"
#include "methods/problem/pieces.hpp"

namespace dompat::methods::models {
namespace {

class TreeModel final : public Model, integer::LazyRows {
 public:
  TreeModel(const Instance& instance, std::size_t max_cells, Meter& meter)
      : Model(max_cells), instance_(instance), node_of_(instance.order(), no_column) {
    programme.lazy = this;
    add_nodes();
    add_arcs();
    for (Node node = 1; node < network_.order(); ++node) describe_node(node, meter);
    describe_root(meter);
    for (const std::vector<Node>& group : network_.groups)
      add_row(arcs_into(group, 1, meter), 1, meter);
    if (!instance.traits.acyclic) return;
    // In an induced tree, the chosen vertices of a clique are all linked.
    for (const std::vector<Vertex>& clique : covering_cliques(instance, meter)) {
      const std::vector<Node> nodes = nodes_of(clique);
      if (nodes.size() > 1) add_row(arcs_into(nodes, -1, meter), -1, meter);
    }
  }

  std::vector<Vertex> match_of(const Solution& solution) const override {
    std::vector<bool> is_one(programme.width());
    for (const Column column : solution) is_one[column] = true;
    std::vector<Vertex> members;
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (instance_.allows(v) && is_one[node_of_[v]]) members.push_back(v);
    }
    return arranged(instance_, std::move(members));
  }

  std::vector<Row> violated_by(std::span<const double> values, Meter& meter) const override {
    return directed_cuts(network_, values, meter);
  }

  std::optional<Solution> round(std::span<const double> values, Meter& meter) const override {
    std::vector<double> of_vertices(instance_.order(), -1);
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (instance_.allows(v)) of_vertices[v] = values[node_of_[v]];
    }
    const std::optional<std::vector<Vertex>> match = grow_match(instance_, of_vertices, meter);
    if (!match) return std::nullopt;
    return nodes_of(*match);
  }

 private:
  using Node = Network::Node;

  /// Ascending, and each once.
  std::vector<Node> nodes_of(std::span<const Vertex> vertices) const {
    std::vector<Node> nodes;
    for (const Vertex v : vertices) {
      if (instance_.allows(v)) nodes.push_back(node_of_[v]);
    }
    std::ranges::sort(nodes);
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    return nodes;
  }

  void add_nodes() {
    const auto is_forced = [&](Vertex v) { return instance_.forces(v); };
    fixings.push_back({add_column(0), true});
    for (const std::vector<Vertex>& piece : pieces_of(instance_.graph, is_forced)) {
      const Node node = add_column(static_cast<integer::Cost>(piece.size()));
      for (const Vertex v : piece) node_of_[v] = node;
      fixings.push_back({node, true});
      network_.groups.push_back({node});
    }
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (instance_.choice[v] == Choice::open) node_of_[v] = add_column(1);
    }
    for (Vertex v = 0; v < instance_.order(); ++v) {
      const std::span<const Vertex> around = instance_.graph.of(v);
      if (instance_.needs[v] && std::ranges::none_of(around, is_forced))
        network_.groups.push_back(nodes_of(around));
    }
    network_.entering.resize(programme.width());
    leaving_.resize(programme.width());
  }

  /// The arcs of an edge are neighbours. The root's come last, and lead to a smallest group.
  void add_arcs() {
    std::vector<Edge> edges = instance_.graph.edges_if(
        [&](Vertex u, Vertex v) { return instance_.allows(u) && instance_.allows(v); });
    for (Edge& edge : edges) edge = {node_of_[edge.u], node_of_[edge.v]};
    simplify(edges);
    const auto add_arc = [&](Node tail, Node head) {
      network_.entering[head].push_back(static_cast<std::uint32_t>(network_.arcs.size()));
      leaving_[tail].push_back(static_cast<std::uint32_t>(network_.arcs.size()));
      network_.arcs.push_back({tail, head});
      add_column(0);
    };
    for (const Edge& edge : edges) {
      add_arc(edge.u, edge.v);
      add_arc(edge.v, edge.u);
    }
    const auto rank = [&](const std::vector<Node>& group) {
      return std::pair(group.size(), group.empty() ? 0 : -std::ssize(leaving_[group.front()]));
    };
    for (const Node node : std::ranges::min(network_.groups, {}, rank)) add_arc(0, node);
  }

  /// From outside the nodes, which must ascend.
  std::vector<Cell> arcs_into(std::span<const Node> nodes, std::int32_t factor,
                              Meter& meter) const {
    std::vector<Cell> cells;
    for (const Node node : nodes) {
      meter.spend(10 * network_.entering[node].size());
      for (const std::uint32_t arc : network_.entering[node]) {
        if (!std::ranges::binary_search(nodes, network_.arcs[arc].tail))
          cells.push_back({network_.column_of(arc), factor});
      }
    }
    return cells;
  }

  void describe_node(Node node, Meter& meter) {
    for (const std::int32_t sign : {1, -1}) {
      std::vector<Cell> parent = arcs_into({&node, 1}, sign, meter);
      parent.push_back({node, -sign});
      add_row(std::move(parent), 0, meter);
    }
    // A link needs both its ends.
    std::vector<Cell> children{{node, 1}};
    for (const std::uint32_t arc : leaving_[node]) {
      add_row({{node, 1}, {network_.column_of(arc), -1}, {network_.column_of(arc ^ 1U), -1}}, 0,
              meter);
      children.push_back({network_.column_of(arc), -1});
    }
    if (!instance_.traits.is_path()) return;
    // On a path only the first node has two children.
    for (const std::uint32_t arc : network_.entering[node]) {
      if (network_.arcs[arc].tail == 0) children.push_back({network_.column_of(arc), 1});
    }
    add_row(std::move(children), 0, meter);
  }

  /// The tree starts at the first chosen node of the group.
  void describe_root(Meter& meter) {
    std::vector<Cell> later;
    for (std::size_t place = leaving_[0].size(); place-- > 0;) {
      const auto arc = leaving_[0][place];
      std::vector<Cell> cells = later;
      cells.push_back({network_.arcs[arc].head, -1});
      add_row(std::move(cells), -1, meter);
      later.push_back({network_.column_of(arc), -1});
    }
    add_row(later, -1, meter);
    for (Cell& cell : later) cell.factor = 1;
    add_row(std::move(later), 1, meter);
  }

  const Instance& instance_;
  std::vector<Node> node_of_;
  Network network_;
  std::vector<std::vector<std::uint32_t>> leaving_;  ///< the arcs, for each node
};

}  // namespace

std::unique_ptr<Model> tree_model(const Instance& instance, std::size_t max_cells, Meter& meter) {
  return std::make_unique<TreeModel>(instance, max_cells, meter);
}

}  // namespace dompat::methods::models
