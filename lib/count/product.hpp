#pragma once

#include <optional>
#include <vector>

#include "count/circuit.hpp"
#include "count/task.hpp"

namespace dompat::count {

/// In a kind that need not be connected, a match is a match in each component, and is minimal if
/// all of those are. So the polynomials multiply, and each component is counted in the way that
/// suits it.
class Product {
 public:
  /// For matches of up to `most` vertices. Nothing if the host does not fall apart in that way.
  static std::optional<Product> of(Task& task, Vertex most);

  Polynomial count() const;

  /// Keeps the sets of every component in the circuit, and returns the node of their unions.
  /// Nothing if they are too many to keep.
  std::optional<Circuit::Node> gather(Circuit& circuit) const;

 private:
  struct Factor {
    std::vector<Vertex> vertices;  ///< ascending
    Graph graph;
    Vertex lowest = 0;  ///< no match is smaller
    Polynomial matches = {};
  };

  Product(Task& task, const std::vector<std::vector<Vertex>>& pieces, Vertex most);

  /// Sets the window. Returns false if there is no match.
  bool find_minima();
  void count_factor(Factor& factor);
  Circuit::Node gather_factor(const Factor& factor, Circuit& circuit) const;

  const Task& task_;
  SideSolvers::Side& side_;
  Window window_;
  std::vector<Factor> factors_;
};

}  // namespace dompat::count
