#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "formats/geng/known_matches.hpp"
#include "formats/geng/openings.hpp"
#include "formats/geng/unwanted.hpp"

namespace dompat::geng {

/// Keeps geng out of the subtrees whose leaves all have an unwanted match: the work of --prune.
///
/// A node's children differ only in their new vertex's neighbours, so one match, found in the node
/// or in a child, is a *trap* for many of them. A trapped candidate is refused before geng tests
/// its canonicity, and so is a candidate all of whose own children would be trapped. Which inner
/// nodes are pruned depends on the matches at hand, but a leaf passes just if it has none.
class MatchPruner {
 public:
  /// `unwanted` must outlive it, and have questions for the order of the tree's leaves.
  MatchPruner(const Unwanted& unwanted, const LeafRules& rules, unsigned order)
      : unwanted_(unwanted), questions_(*unwanted.for_order(order)), rules_(rules), order_(order) {}

  /// For a candidate. It goes by the known matches alone. Both add their work to `work`.
  bool refuses(const Row* rows, unsigned level, std::uint64_t& work) {
    return traps_[level - 1].catches(vertices_of(rows[level - 1], order_)) ||
           (looks_ahead(level) && is_known_dead_end({rows, level, order_}, work));
  }

  /// For a node. It searches.
  bool prunes(const Row* rows, unsigned level, std::uint64_t& work);

  /// In place of `prunes`, for a node that the walk has to enter.
  void enter(unsigned level) { traps_[level].clear(); }

 private:
  bool looks_ahead(unsigned level) const {
    return level < order_ && !questions_[level + 1].empty();
  }

  bool is_known_dead_end(const NodeGraph& graph, std::uint64_t& work);
  bool is_dead_end(const NodeGraph& graph, std::uint64_t& work);
  bool recall_traps(const NodeGraph& graph);
  bool learn_trap(const NodeGraph& parent, const NodeGraph& host, std::uint64_t& work);
  Decision decide(const GraphView& host, const Question& question);

  const Unwanted& unwanted_;
  const Unwanted::Questions& questions_;
  const LeafRules rules_;
  const unsigned order_;

  // By the level of the parent.
  std::array<KnownMatches, max_generated_order + 1> known_;
  std::array<Traps, max_generated_order + 1> traps_;

  std::unique_ptr<Solver> solver_;
  std::vector<Edge> edges_;
  Witness witness_;
};

}  // namespace dompat::geng
