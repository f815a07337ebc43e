// geng only knows how to go through its whole tree. A walk makes it start and stop at any node.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "formats/geng/geng_arguments.hpp"
#include "formats/geng/match_pruner.hpp"
#include "formats/geng/pruner.hpp"
#include "screen/job.hpp"

namespace dompat::geng {

/// What geng goes through for one order.
struct Tree {
  /// `patterns` must outlive it.
  Tree(const GengArguments& arguments, const Forbidden& patterns, unsigned leaf_order);

  const Forbidden* forbidden;
  const Unwanted* unwanted = nullptr;  ///< with --prune, if it has questions for this order
  unsigned order;
  LeafRules rules;
  std::vector<std::string> words;
  bool relabels;

  /// The work for one walk: enough to make light of geng's start, and otherwise milliseconds.
  std::uint64_t chunk_work;

  /// The subtrees at this level are the *parts*, which go to the shards in turn. 0 for no shards.
  unsigned part_level = 0;
  Shard shard;
};

/// A node of a tree.
struct Place {
  std::vector<Row> path{0};  ///< each vertex's neighbours among the earlier ones
  std::uint64_t parts = 0;   ///< how many began before it, in all shards and orders
};

using NodeCounts = std::array<std::uint64_t, max_generated_order + 1>;

/// Visits the nodes of one shard in geng's order, less most that hold a forbidden pattern
/// or lead only to unwanted matches. The latter never keep it from a part, or from its `target`.
class Walk : private Hooks {
 public:
  /// Returns true when the result is no longer wanted.
  using Abandoned = std::function<bool()>;

  /// The leaves that it visits are free of the patterns, and so are the parts and all nodes down to
  /// `exact_level`. Every walk comes to those. The arguments must outlive it.
  Walk(const Tree& tree, unsigned exact_level, const Abandoned& abandoned);
  virtual ~Walk() = default;

  /// Call it once. Returns false if geng finds that no graph can meet its bounds.
  bool run(const Place& from = {}, const Place* target = nullptr);

  /// Counts candidates and nodes, so that one unit takes some tens of nanoseconds.
  std::uint64_t work() const { return work_; }
  std::uint64_t parts() const { return parts_; }
  bool stopped() const { return stopped_; }

 protected:
  enum class Step : unsigned char { descend, pass, stop };

  virtual Step visit(unsigned level) = 0;
  void take(const Row* /*rows*/) override {}

  /// For use in `visit`.
  Place here(unsigned level) const { return {{path_.data(), path_.data() + level}, parts_}; }
  bool is_at(const Place& place, unsigned level) const {
    return level == place.path.size() &&
           std::equal(place.path.rbegin(), place.path.rend(), path_.rend() - level);
  }

  const Tree& tree() const { return tree_; }

 private:
  bool refuses(const Row* rows, unsigned level) final;
  bool prunes(const Row* rows, unsigned level) final;
  bool goes_into(unsigned level);
  bool leads_to_target(Row row, unsigned level) const;
  bool prunes_by_matches(const Row* rows, unsigned level);

  const Tree& tree_;
  const Abandoned& abandoned_;
  Pruner pruner_;
  const bool pruning_;
  std::optional<MatchPruner> match_pruner_;
  const unsigned exact_level_;
  const Place* target_ = nullptr;
  std::array<Row, max_generated_order> path_{};
  std::size_t sought_level_ = 0;  ///< until the first node is reached, path_ leads to it
  std::uint64_t parts_ = 0;
  std::uint64_t work_ = 0;
  bool stopped_ = false;
};

}  // namespace dompat::geng
