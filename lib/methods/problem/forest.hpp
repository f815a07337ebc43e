#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "methods/problem/rounds.hpp"

namespace dompat::methods {

/// A depth-first search, cut into subtrees that idle threads can take. Where it is cut depends on
/// the work so far, and never on the threads.
///
/// A Tree has is_exhausted(). Its spare_depth() is that of the highest branch that it could give
/// away, if any, and split() returns that branch as a tree of its own.
template <class Tree>
class Forest {
 public:
  explicit Forest(std::unique_ptr<Tree> root) { trees_.push_back(std::move(root)); }

  bool is_exhausted() const { return trees_.empty(); }
  std::size_t size() const { return trees_.size(); }
  const std::vector<std::unique_ptr<Tree>>& trees() const { return trees_; }

  /// Splits off the highest branches, which tend to be the largest, until there are that many
  /// trees.
  void spread(std::size_t count, Meter& meter) {
    while (trees_.size() < count) {
      auto giver = trees_.end();
      for (auto tree = trees_.begin(); tree != trees_.end(); ++tree) {
        const auto depth = (*tree)->spare_depth();
        if (depth && (giver == trees_.end() || depth < (*giver)->spare_depth())) giver = tree;
      }
      if (giver == trees_.end()) return;
      trees_.insert(giver + 1, (*giver)->split(meter));
    }
  }

  /// Calls search(tree, index, its meter) for all trees side by side, and drops the exhausted ones.
  template <class Search>
  void run_round(std::uint64_t work_each, Meter& meter, Search search) {
    methods::run_round(trees_.size(), meter, work_each,
                       [&](std::size_t index, Meter& own) { search(*trees_[index], index, own); });
    std::erase_if(trees_, [](const auto& tree) { return tree->is_exhausted(); });
  }

 private:
  std::vector<std::unique_ptr<Tree>> trees_;
};

}  // namespace dompat::methods
