// An instance as an integer programme. Each kind has a file here.
#pragma once

#include <memory>

#include "methods/integer/programme.hpp"
#include "methods/problem/instance.hpp"

namespace dompat::methods::models {

using integer::Cell;
using integer::Column;
using integer::Row;
using integer::Solution;

/// A cheapest solution gives a smallest match, with Traits::unit() vertices for each unit of cost.
/// The functions that make one throw ProgrammeTooLarge beyond `max_cells`.
class Model {
 public:
  explicit Model(std::size_t max_cells) : cells_left_(max_cells) {}
  virtual ~Model() = default;

  /// The match in the pattern's order, no larger than the cost says.
  virtual std::vector<Vertex> match_of(const Solution& solution) const = 0;

  integer::Programme programme;
  std::vector<integer::Fixing> fixings;

 protected:
  static constexpr Column no_column = std::numeric_limits<Column>::max();

  Column add_column(integer::Cost cost) {
    programme.costs.push_back(cost);
    return programme.width() - 1;
  }

  /// A cell may be listed more than once, and counts once.
  void add_row(std::vector<Cell> cells, std::int64_t least, Meter& meter) {
    meter.spend(50 + 25 * cells.size());
    if (cells.size() > cells_left_) throw integer::ProgrammeTooLarge();
    cells_left_ -= cells.size();
    std::ranges::sort(cells, {}, &Cell::index);
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    programme.rows.push_back({std::move(cells), least});
  }

 private:
  std::size_t cells_left_;
};

/// For `any`, `total` and `independent`.
std::unique_ptr<Model> vertex_model(const Instance& instance, std::size_t max_cells, Meter& meter);

/// For `paired` and `matching`.
std::unique_ptr<Model> pair_model(const Instance& instance, std::size_t max_cells, Meter& meter);

/// For `connected`, `tree` and `path`, where no match has only one vertex.
std::unique_ptr<Model> tree_model(const Instance& instance, std::size_t max_cells, Meter& meter);

}  // namespace dompat::methods::models
