#include "formats/geng/walk.hpp"

#include <algorithm>

#include "dompat/error.hpp"

namespace dompat::geng {
namespace {

constexpr std::uint64_t inner_node_work = 16;

/// The work of geng's start. It goes through all vertex sets, and sorts those within -D.
std::uint64_t starting_work(unsigned order, unsigned max_degree) {
  std::uint64_t sets = 0;
  for (std::uint64_t size = 0, count = 1; size <= std::min(order, max_degree); ++size) {
    sets += count;
    count = count * (order - size) / (size + 1);
  }
  return bit(order) / 32 + 2 * sets;
}

}  // namespace

Tree::Tree(const GengArguments& arguments, const Forbidden& patterns, unsigned leaf_order)
    : forbidden(&patterns),
      order(leaf_order),
      rules(arguments, leaf_order),
      words(arguments.words(leaf_order)),
      relabels(arguments.has_any("l")) {
  // With these flags geng only clears its tables. -m halves its speed, so it is a last resort.
  constexpr std::uint64_t longest_start = 1U << 20U;
  std::uint64_t start = starting_work(order, arguments.max_degree);
  const bool lean = arguments.has_any("btfm");
  if (!lean && start > longest_start) words.emplace_back("-m");
  if (lean || start > longest_start) start = std::min(start, longest_start) / 64;
  chunk_work = std::max<std::uint64_t>(1U << 17U, 32 * start);
}

Walk::Walk(const Tree& tree, unsigned exact_level, const Abandoned& abandoned)
    : tree_(tree),
      abandoned_(abandoned),
      pruner_(*tree.forbidden, tree.order),
      pruning_(pruner_.has_work()),
      exact_level_(std::max(exact_level, tree.part_level)) {
  if (tree.unwanted != nullptr) match_pruner_.emplace(*tree.unwanted, tree.rules, tree.order);
}

bool Walk::run(const Place& from, const Place* target) {
  target_ = target;
  std::copy(from.path.begin(), from.path.end(), path_.begin());
  sought_level_ = from.path.size() > 1 ? from.path.size() : 0;
  parts_ = from.parts;

  std::vector<std::string> words = tree_.words;
  std::vector<char*> pointers(words.size() + 1);
  std::transform(words.begin(), words.end(), pointers.begin(),
                 [](std::string& word) { return word.data(); });
  const Outcome outcome = run_geng(static_cast<int>(words.size()), pointers.data(), *this);
  if (outcome == Outcome::out_of_memory) {
    throw Error("geng has no memory for its tables on " + std::to_string(tree_.order) +
                " vertices; a bound on the degree, -D, makes them smaller");
  }
  if (sought_level_ != 0) throw Error("geng does not reach the place that the checkpoint names");
  return outcome == Outcome::finished;
}

bool Walk::refuses(const Row* rows, unsigned level) {
  if (stopped_) return true;
  if (sought_level_ != 0) return rows[level - 1] != path_[level - 1];
  ++work_;
  if (pruning_ && pruner_.refuses(rows, level)) return true;
  return match_pruner_ && level > tree_.part_level && match_pruner_->refuses(rows, level, work_) &&
         !leads_to_target(rows[level - 1], level);
}

bool Walk::prunes(const Row* rows, unsigned level) {
  if (level < sought_level_) return false;
  sought_level_ = 0;
  path_[level - 1] = rows[level - 1];
  const bool exact = level <= exact_level_ || level == tree_.order;
  return (pruning_ && pruner_.prunes(rows, level, work_, exact)) || !goes_into(level) ||
         (match_pruner_ && prunes_by_matches(rows, level));
}

/// Another walk may have had other matches at hand, and so have come to a node that this one could
/// prune.
inline bool Walk::leads_to_target(Row row, unsigned level) const {
  return target_ != nullptr && level <= target_->path.size() && row == target_->path[level - 1] &&
         std::equal(path_.begin(), path_.begin() + level - 1, target_->path.begin());
}

bool Walk::prunes_by_matches(const Row* rows, unsigned level) {
  if (level >= tree_.part_level && !leads_to_target(rows[level - 1], level)) {
    return match_pruner_->prunes(rows, level, work_);
  }
  match_pruner_->enter(level);
  return false;
}

inline bool Walk::goes_into(unsigned level) {
  const bool begins_part = level == tree_.part_level;
  const bool foreign = begins_part && parts_ % tree_.shard.modulus != tree_.shard.residue;
  const Step step = foreign ? Step::pass : visit(level);
  stopped_ = step == Step::stop || (level < tree_.order && abandoned_());
  if (stopped_) return false;
  if (begins_part) ++parts_;
  if (level < tree_.order) work_ += inner_node_work;
  return step == Step::descend;
}

}  // namespace dompat::geng
