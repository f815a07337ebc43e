// The loop that all kinds share. The including file defines DOMPAT_LEVEL and DOMPAT_VECTOR_WORDS,
// as for search/kernels/all.hpp.
#pragma once

#include "search/bitset/kernels/covers.hpp"
#include "search/bitset/kernels/lines.hpp"
#include "search/bitset/kernels/subtrees.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <class KindBranching, unsigned Width>
class DepthFirst final : public BitsetSearch {
  using Node = typename KindBranching::Node;

 public:
  explicit DepthFirst(const BitsetRules& rules) : branching_(rules) {}

  Estimate load(const GraphView& host, const Task& task) override {
    stack_.size = 0;
    // By measurement. It must not depend on Width, which differs between the CPU levels.
    step_work_ = 10 + std::uint64_t{host.order()} * (host.order() > 64 ? 2 : 1);
    return branching_.load(host, task);
  }

  void restart() override {
    stack_.size = 0;
    stack_.push_if(true, branching_.root());
  }

  Vertex next_match(Vertex limit, std::uint64_t& work, std::uint64_t budget) override {
    while (stack_.size > 0 && work < budget) {
      Node node = stack_.nodes[--stack_.size];
      int steps = 1;
      const bool found = branching_.dive(node, static_cast<int>(limit), stack_, steps);
      work += step_work_ * static_cast<std::uint64_t>(steps);
      if (!found) continue;
      match_ = node;
      return static_cast<Vertex>(node.size);
    }
    return 0;
  }

  void write_match(std::vector<Vertex>& match) const override {
    match.clear();
    branching_.write_match(match_, match);
  }

  std::size_t open_subproblems() const override { return stack_.size; }

  void hand_over(BitsetSearch& idle) override {
    auto& other = static_cast<DepthFirst&>(idle);
    // A stacked node's vertices are chosen in all above it, so their links still stand.
    other.branching_.links = branching_.links;
    other.stack_.push_if(true, stack_.nodes[0]);
    std::copy_n(stack_.nodes.begin() + 1, --stack_.size, stack_.nodes.begin());
  }

 private:
  KindBranching branching_;
  Stack<Node, Width> stack_;
  Node match_{};
  std::uint64_t step_work_ = 0;
};

template <unsigned Width>
std::unique_ptr<BitsetSearch> make_depth_first(Kind kind, const BitsetRules& rules) {
  switch (kind) {
    case Kind::connected:
    case Kind::tree:
      return std::make_unique<DepthFirst<Subtrees<Width>, Width>>(rules);
    case Kind::path:
    case Kind::loose_path:
      return std::make_unique<DepthFirst<Lines<Width, false>, Width>>(rules);
    case Kind::cycle:
    case Kind::loose_cycle:
      return std::make_unique<DepthFirst<Lines<Width, true>, Width>>(rules);
    case Kind::matching:
    case Kind::paired:
      return std::make_unique<DepthFirst<Covers<Width, true>, Width>>(rules);
    default:
      return std::make_unique<DepthFirst<Covers<Width, false>, Width>>(rules);
  }
}

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
