// A column for each vertex, and a row for each that must be dominated. An independent set also has
// at most one vertex of each clique.
#include <map>

#include "methods/models/cliques.hpp"
#include "methods/models/model.hpp"

namespace dompat::methods::models {
namespace {

class VertexModel final : public Model {
 public:
  VertexModel(const Instance& instance, std::size_t max_cells, Meter& meter)
      : Model(max_cells), column_of_(instance.order(), no_column) {
    add_columns(instance, meter);
    for (Vertex v = 0; v < instance.order(); ++v) {
      if (!instance.needs[v]) continue;
      std::vector<Cell> cells = cells_of(instance.graph.of(v), 1);
      if (instance.kind != Kind::total && instance.allows(v)) cells.push_back({column_of_[v], 1});
      add_row(std::move(cells), 1, meter);
    }
    if (instance.kind != Kind::independent) return;
    for (const std::vector<Vertex>& clique : covering_cliques(instance, meter))
      add_row(cells_of(clique, -1), -1, meter);
  }

  std::vector<Vertex> match_of(const Solution& solution) const override {
    std::vector<bool> is_one(programme.width());
    for (const Column column : solution) is_one[column] = true;
    std::vector<Vertex> match;
    for (Vertex v = 0; v < column_of_.size(); ++v) {
      if (column_of_[v] != no_column && is_one[column_of_[v]]) match.push_back(v);
    }
    return match;
  }

 private:
  /// An independent set that holds a vertex holds none of its neighbours, so it must also hold each
  /// vertex in need that has the same ones. Such twins share a column.
  void add_columns(const Instance& instance, Meter& meter) {
    const auto by_neighbours = [&](Vertex u, Vertex v) {
      return std::ranges::lexicographical_compare(instance.graph.of(u), instance.graph.of(v));
    };
    std::map<Vertex, Column, decltype(by_neighbours)> twins(by_neighbours);
    for (Vertex v = 0; v < instance.order(); ++v) {
      meter.spend(100);
      if (!instance.allows(v)) continue;
      Column column = programme.width();
      if (instance.kind == Kind::independent && instance.needs[v])
        column = twins.emplace(v, column).first->second;
      if (column == programme.width()) add_column(0);
      ++programme.costs[column];
      column_of_[v] = column;
      if (instance.choice[v] == Choice::in) fixings.push_back({column, true});
    }
  }

  std::vector<Cell> cells_of(std::span<const Vertex> vertices, std::int32_t factor) const {
    std::vector<Cell> cells;
    for (const Vertex v : vertices) {
      if (column_of_[v] != no_column) cells.push_back({column_of_[v], factor});
    }
    return cells;
  }

  std::vector<Column> column_of_;
};

}  // namespace

std::unique_ptr<Model> vertex_model(const Instance& instance, std::size_t max_cells, Meter& meter) {
  return std::make_unique<VertexModel>(instance, max_cells, meter);
}

}  // namespace dompat::methods::models
