#pragma once

#include <functional>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "solver/solver.hpp"

namespace dompat::count {

/// Solvers for other graphs than the one that is loaded: its components, and what a copy induces.
/// They are made when first needed, and kept from graph to graph.
class SideSolvers {
 public:
  using Factory = std::function<std::unique_ptr<Solver>(std::span<const Goal>)>;

  /// Its question is about every size of a kind.
  struct Side {
    TargetList pattern;
    std::vector<Goal> goals;
    Question question;
    std::unique_ptr<Solver> solver;

    Vertex order(unsigned member) const {
      return static_cast<Vertex>(Member{&pattern, member}.order());
    }
  };

  explicit SideSolvers(Factory make) : make_(std::move(make)) {}

  /// For the kinds that are loose, or need not be connected.
  Side& of(Kind kind, bool dominating);

 private:
  Factory make_;
  std::map<std::pair<Kind, bool>, Side> sides_;
};

}  // namespace dompat::count
