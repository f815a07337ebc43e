#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "count/minimality.hpp"
#include "count/polynomial.hpp"
#include "methods/backtrack/vertex_sets.hpp"

namespace dompat::count {

/// Builds dominating sets of a family, and never extends one. No superset would be minimal, and in
/// `any`, `total` and `connected` every superset is a match, so binomial coefficients count them.
///
/// It branches on who dominates the vertex with the fewest candidates, or in a connected kind on
/// the next neighbour of the set, and bars each option from the later branches. That neighbour must
/// dominate something new: in a match, a path to an undominated vertex passes through such a one.
class DominatorSearch {
 public:
  /// For the kinds that can lose a vertex, but for trees only if `minimal`. The graph has a vertex.
  DominatorSearch(const Adjacency& graph, Kind kind, bool minimal, Vertex least, Vertex most);

  // Use just one of these. Each goes on where it stopped for the meter's budget.

  /// Right for the sizes from `least` to `most`. Nothing until it is done.
  std::optional<Polynomial> count(methods::Meter& meter);

  /// For minimal sets of one size, whose vertices ascend. Returns false if it is not done.
  bool list(methods::Meter& meter, const methods::SetVisitor& visit);

 private:
  struct Node {
    Vertex dominators = 0;
    Vertex owner = 0;  ///< their exclusive or, so the dominator if there is just one
    Vertex private_neighbours = 0;
    Vertex candidates = 0;  ///< those that could dominate it, and are not barred
    bool is_barred = false;
  };

  /// The options of a branching, as positions in `options_`.
  struct Branching {
    std::size_t begin;
    std::size_t next;
  };

  template <class Visit>
  void for_each_dominated(Vertex v, Visit visit);
  void bar(Vertex v, bool is_barred);
  void choose(Vertex v);
  void drop_last();

  bool is_viable() const;
  void branch(methods::Meter& meter);
  bool is_minimal();
  template <class Reach>
  bool run(methods::Meter& meter, Reach reach);

  const Adjacency& graph_;
  Kind kind_;
  bool is_connected_;
  bool minimal_;
  Vertex least_;
  Vertex most_;
  MinimalityTest test_;
  std::vector<Node> nodes_;
  std::vector<Vertex> members_;
  std::vector<Vertex> ascending_;
  std::vector<Vertex> options_;
  std::vector<Branching> branchings_;
  /// How many sets were reached, by the vertices that their supersets may add, and by their size.
  std::map<std::pair<Vertex, Vertex>, std::uint64_t> reached_;
  Vertex undominated_;
  Vertex unbarred_;       ///< members are barred too
  Vertex redundant_ = 0;  ///< members without a private neighbour
  bool has_started_ = false;
};

}  // namespace dompat::count
