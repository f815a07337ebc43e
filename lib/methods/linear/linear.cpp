#include "methods/linear/linear.hpp"

#include <algorithm>
#include <optional>

#include "methods/linear/subtree.hpp"
#include "methods/problem/forest.hpp"

namespace dompat::methods {
namespace {

class Linear final : public Method {
 public:
  Linear(const Instance& instance, const Switches& switches)
      : instance_(instance), switches_(switches) {}

  unsigned share(const Bounds& bounds) const override {
    if (!bounds.is_bounded()) return policy::unbounded_linear_share;
    return is_suited_ ? policy::dense_linear_share : policy::unsuited_linear_share;
  }

  bool divides_work() const override { return forest_ && wanted_trees() > 1; }

  void take_turn(Bounds& bounds, Meter& meter) override {
    // The first solution takes about as many pivots as there are vertices.
    const std::uint64_t order = instance_.order();
    if (!forest_ && meter.budget() < switches_.first_turn * order * order * order / 400'000) {
      return meter.spend(meter.budget());
    }
    if (!forest_) forest_.emplace(std::make_unique<Subtree>(instance_, switches_.orbits));
    while (!meter.is_used_up() && !bounds.is_settled()) take_round(*forest_, bounds, meter);
  }

 private:
  std::size_t max_bytes() const { return switches_.memory_bytes / policy::linear_memory_part; }

  /// A round is then a small part of the work so far, and each tree has room to grow.
  std::size_t wanted_trees() const {
    if (!switches_.rounds) return 1;
    return std::min<std::uint64_t>({work_ / (policy::turns_per_tree * switches_.first_turn),
                                    max_bytes() / (largest_bytes_ + largest_bytes_ / 4),
                                    policy::max_trees});
  }

  void take_round(Forest<Subtree>& forest, Bounds& bounds, Meter& meter) {
    const std::uint64_t start = meter.work();
    std::size_t bytes = 0;
    for (const auto& tree : forest.trees()) {
      bytes += tree->bytes();
      largest_bytes_ = std::max(largest_bytes_, tree->bytes());
    }
    forest.spread(wanted_trees(), meter);
    std::vector<Bounds> found(forest.size(), bounds);
    const std::uint64_t work_each = std::min(policy::turns_per_round * switches_.first_turn,
                                             meter.budget() / forest.size() + 1);
    forest.run_round(work_each, meter, [&](Subtree& tree, std::size_t index, Meter& own) {
      // When memory is short, the trees are finished one at a time.
      if (index == 0 || bytes <= max_bytes()) tree.search(found[index], own);
    });
    for (Bounds& each : found) bounds.merge(std::move(each));
    std::uint64_t least = std::uint64_t{bounds.ceiling} + 1;
    for (const auto& tree : forest.trees()) least = std::min(least, tree->least_size());
    bounds.raise(least);
    work_ += meter.work() - start;
  }

  const Instance& instance_;
  bool is_suited_ = instance_.order() <= policy::max_small_network || instance_.is_nearly_regular();
  const Switches& switches_;
  std::optional<Forest<Subtree>> forest_;
  std::uint64_t work_ = 0;
  std::size_t largest_bytes_ = 1;  ///< of any tree so far
};

}  // namespace

std::unique_ptr<Method> make_linear(const Instance& instance, const Bounds& bounds,
                                    const Switches& switches) {
  const Traits& traits = instance.traits;
  if (traits.connected || traits.loose || bounds.has_floor || bounds.sizes.step != traits.unit())
    return nullptr;
  // There is a table for each chosen vertex.
  const std::uint64_t order = instance.order();
  if (order > 1000 || order * order * sizeof(float) * (bounds.ceiling + 1) >
                          switches.memory_bytes / policy::linear_memory_part)
    return nullptr;
  return std::make_unique<Linear>(instance, switches);
}

}  // namespace dompat::methods
