#pragma once

#include "methods/integer/pseudocosts.hpp"
#include "methods/integer/relaxation.hpp"

namespace dompat::methods::integer {

/// Depth-first branch and bound below one domain, with reliability branching. A Tree of a Forest.
class Tree {
 public:
  Tree(Domain domain, const Relaxation& relaxation, bool rounds);

  /// Goes on until the tree is exhausted, the meter used up, or the incumbent improved.
  void search(Incumbent& incumbent, Meter& meter);

  bool is_exhausted() const { return !is_at_node_ && !spare_depth(); }
  std::optional<std::size_t> spare_depth() const;
  std::unique_ptr<Tree> split(Meter& meter);

 private:
  /// A node above the current one.
  struct Branch {
    std::size_t trail_length;
    Fixing taken;
    double value;  ///< of its column, and
    double objective;
    Relaxation::Basis basis;
    bool has_other_side = true;
  };

  bool visit(Incumbent& incumbent, Meter& meter);
  bool solve_node(Cost limit, Meter& meter);
  bool add_rows(Meter& meter);
  void round(Incumbent& incumbent, bool is_integral, Meter& meter);
  bool may_branch_on(Column column) const;
  std::vector<Column> candidates() const;
  std::optional<Branch> choose(std::span<const Column> columns, Cost limit, Meter& meter);
  std::optional<double> try_out(Fixing fixing, const Branch& node, Cost limit, Meter& meter);
  void backtrack(Meter& meter);

  Domain domain_;
  Relaxation relaxation_;
  Pseudocosts pseudocosts_;
  bool rounds_;
  std::vector<Branch> path_;
  bool is_at_node_ = true;  ///< the domain is still to be visited
  bool has_just_branched_ = false;
  std::uint64_t nodes_ = 0;
};

}  // namespace dompat::methods::integer
