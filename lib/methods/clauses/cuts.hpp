#pragma once

#include <vector>

#include "methods/clauses/encoding.hpp"

namespace dompat::methods {

/// Reads a model, and adds clauses that rule it out but hold for every match.
class Cutter {
 public:
  Cutter(const Instance& instance, Encoding& encoding);

  /// Offers any match within the model to the bounds. If there is none, cuts the model off.
  void examine(Bounds& bounds, Meter& meter);

 private:
  using Part = std::vector<Vertex>;

  std::uint64_t graph_work() const {
    return 8 * (instance_.order() + instance_.graph.edge_count());
  }
  void read_model();
  void examine_parts(std::vector<Part>& parts, Bounds& bounds, Meter& meter);
  std::vector<Vertex> match_of(const Part& part) const;
  bool has_form(const Part& part) const;
  /// Marks the part and its neighbours, and returns whether that leaves no vertex in need.
  bool mark_reach(const Part& part);
  int any_chosen(const Part& part);
  void cut_separators(const Part& part);
  void cut_subtour(const Part& part, const Part* other);
  void cut_cycles(const Part& part);

  const Instance& instance_;
  Encoding& encoding_;
  Formula& formula_;
  std::vector<bool> chosen_;
  std::vector<Edge> link_list_;
  Adjacency links_;

  enum Reach : unsigned char { beyond, beside, within };
  std::vector<Reach> reach_;
};

}  // namespace dompat::methods
