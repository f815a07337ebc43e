#pragma once

#include <cstdint>
#include <vector>

#include "methods/linear/assignment.hpp"
#include "methods/problem/meter.hpp"

namespace dompat::methods {

/// The dual simplex method for fractional domination, on a dense table that shrinks as vertices are
/// decided. It works in floats and only makes suggestions: its caller checks every bound in
/// integers.
class Tableau {
 public:
  Tableau() = default;
  /// For an assignment in which nothing is decided.
  Tableau(const Assignment& assignment, Vertex order);

  /// Takes in what the assignment lists as decided and served.
  void update(const Assignment& assignment);

  /// Pivots until the programme is solved or its value passes `limit`.
  void solve(float limit, Meter& meter);

  /// Calls visit(v, price) for the vertices whose domination has one.
  template <class Visit>
  void for_each_price(Visit visit) const {
    for (std::size_t column = 0; column < column_variable_.size(); ++column) {
      const Vertex variable = column_variable_[column];
      if (variable >= order_) visit(variable - order_, entry(costs_.data(), column));
    }
  }

  /// How much of the vertex the solution takes.
  float amount(Vertex v) const { return places_[v].is_row ? values_[places_[v].index] : 0; }

  std::size_t cells() const { return row_variable_.size() * column_variable_.size(); }
  std::size_t bytes() const { return cells_.capacity() * sizeof(Lanes); }

 private:
  using Lanes = float __attribute__((vector_size(16)));
  static constexpr std::size_t lanes = 4;

  /// Variable v is the amount of vertex v, and variable order + v how far v is dominated beyond 1.
  struct Place {
    std::uint16_t index = 0;
    bool is_row = false;
    bool is_spent = false;  ///< a decided vertex leaves with its column, a served one with its row
  };

  static float entry(const Lanes* row, std::size_t column) {
    return row[column / lanes][column % lanes];
  }
  static void put(Lanes* row, std::size_t column, float value) {
    row[column / lanes][column % lanes] = value;
  }
  Lanes* row(std::size_t index) { return cells_.data() + index * stride_; }
  const Lanes* row(std::size_t index) const { return cells_.data() + index * stride_; }
  std::size_t width() const { return (column_variable_.size() + lanes - 1) / lanes; }

  std::size_t leaving_row() const;
  std::size_t entering_column(std::size_t leaving) const;
  void pivot(std::size_t leaving, std::size_t entering);
  void drop_row(std::size_t index);
  void drop_column(std::size_t index);

  // A row's variable equals its value plus its cells times the columns' variables.
  Vertex order_ = 0;
  std::size_t stride_ = 0;
  std::vector<Lanes> cells_;
  std::vector<Lanes> costs_;
  std::vector<float> values_;
  float objective_ = 0;
  std::vector<Vertex> row_variable_;
  std::vector<Vertex> column_variable_;
  std::vector<Place> places_;
};

}  // namespace dompat::methods
