#include "formats/geng/estimate.hpp"

#include <algorithm>
#include <limits>

namespace dompat::geng {
namespace {

constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

/// Counts the nodes at one level.
class Census final : public Walk {
 public:
  struct Rules {
    unsigned level = 1;
    std::uint64_t max_nodes = unlimited;
    std::uint64_t max_work = unlimited;
    NodeCounts skipped{};  ///< on each level above, so many nodes for each one that it enters
  };

  Census(const Tree& tree, const Rules& rules, const Abandoned& abandoned)
      : Walk(tree, rules.level, abandoned), rules_(rules) {}

  std::uint64_t count() const { return seen_[rules_.level]; }

 private:
  Step visit(unsigned level) override {
    const std::uint64_t seen = seen_[level]++;
    if (count() >= rules_.max_nodes || work() >= rules_.max_work) return Step::stop;
    const std::uint64_t period = rules_.skipped[level] + 1;
    return level < rules_.level && seen % period == period / 2 ? Step::descend : Step::pass;
  }

  const Rules rules_;
  NodeCounts seen_{};
};

}  // namespace

bool has_possible_bounds(const Tree& tree) {
  const Walk::Abandoned at_once = [] { return true; };
  return Census(tree, {}, at_once).run();
}

unsigned choose_part_level(const Tree& whole, std::uint64_t shards,
                           const Walk::Abandoned& abandoned) {
  constexpr std::uint64_t parts_per_shard = 256;
  constexpr unsigned quick_level = 7;
  // Each shard goes through the whole top, so the last levels must not be in it.
  const unsigned deepest =
      whole.order <= quick_level + 2 ? std::min(whole.order, quick_level) : whole.order - 2;
  // A shard selects the same graphs with --prune as without.
  Tree unpruned = whole;
  unpruned.unwanted = nullptr;
  for (unsigned level = quick_level; level < deepest; ++level) {
    Census census(unpruned, {.level = level, .max_nodes = parts_per_shard * shards}, abandoned);
    census.run();
    if (census.stopped()) return level;
  }
  return deepest;
}

/// Goes one level deeper each time, below an evenly spaced sample of the last level.
std::optional<double> estimate_tree_work(const Tree& whole, const Walk::Abandoned& abandoned) {
  constexpr std::uint64_t sample_size = 1000;
  Census::Rules rules{.max_work = std::uint64_t{1} << 23U};
  double total = 0;
  double weight = 1;
  for (std::uint64_t work_above = 0; rules.level <= whole.order; ++rules.level) {
    Census census(whole, rules, abandoned);
    census.run();
    if (census.stopped()) return std::nullopt;
    // With more matches at hand, a deeper walk can be the shorter one.
    total += weight * static_cast<double>(std::max(census.work(), work_above) - work_above);
    work_above = census.work();
    rules.skipped[rules.level] = census.count() / sample_size;
    weight *= static_cast<double>(rules.skipped[rules.level] + 1);
  }
  return total;
}

}  // namespace dompat::geng
