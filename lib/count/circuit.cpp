#include "count/circuit.hpp"

#include <algorithm>

namespace dompat::count {

Circuit::Circuit(Vertex order)
    : order_(order), nodes_(std::size_t{order} + 1, {.lowest = 1, .end = 2}) {
  nodes_[empty_set] = {.lowest = 0, .end = 1};
}

Circuit::Node Circuit::add_node() {
  nodes_.emplace_back();
  return next_node() - 1;
}

void Circuit::add_arc(Node node, Node left, Node right) {
  arcs_.push_back({left, right, nodes_[node].first_arc});
  nodes_[node].first_arc = static_cast<std::uint32_t>(arcs_.size() - 1);
}

void Circuit::set_sizes(Node node, const Polynomial& sizes) {
  nodes_[node] = {flags_.size(), sizes.lowest(), sizes.end(), nodes_[node].first_arc};
  for (Vertex size = sizes.lowest(); size < sizes.end(); ++size) flags_.push_back(sizes.has(size));
}

Circuit::Node Circuit::add_set(std::span<const Vertex> set) {
  Node so_far = empty_set;
  for (const Vertex v : set) {
    const Vertex size = nodes_[so_far].end;
    nodes_.push_back({.lowest = size, .end = size + 1});
    add_arc(next_node() - 1, so_far, single(v));
    so_far = next_node() - 1;
  }
  return so_far;
}

std::size_t Circuit::bytes() const {
  return nodes_.capacity() * sizeof(Head) + arcs_.capacity() * sizeof(Arc) + flags_.capacity() / 8;
}

bool Circuit::has(Node node, Vertex size) const {
  const Head& head = nodes_[node];
  return size >= head.lowest && size < head.end && flags_[head.first_flag + size - head.lowest];
}

/// Backtracks on stacks of its own, since a circuit is as deep as the graph is large.
class Circuit::Retracing {
 public:
  Retracing(const Circuit& circuit, Node root, Vertex size, methods::Meter& meter)
      : circuit_(circuit), meter_(meter), needs_{{root, size, none}} {}

  /// Meets every open need in the first way.
  std::span<const Vertex> complete() {
    while (open_ != none) {
      const Need need = needs_[open_];
      if (need.size > 0 && need.node > circuit_.order_) {
        choices_.push_back({open_, circuit_.nodes_[need.node].first_arc, 0, members_.size(),
                            static_cast<std::uint32_t>(needs_.size())});
        take_next(choices_.back());
        continue;
      }
      if (need.size > 0) members_.push_back(need.node - 1);
      open_ = need.next;
    }
    return members_;
  }

  /// Changes the last choice that can be changed, if there is one.
  bool backtrack() {
    while (!choices_.empty() && !take_next(choices_.back())) choices_.pop_back();
    return !choices_.empty();
  }

 private:
  /// A set of that node and size is still to be picked. The open needs form a list.
  struct Need {
    Node node;
    Vertex size;
    std::uint32_t next;
  };

  struct Choice {
    std::uint32_t need;
    // The next way to try.
    std::uint32_t arc;
    Vertex right_size;
    // The lengths of the stacks before it.
    std::size_t members;
    std::uint32_t needs;
  };

  bool take_next(Choice& choice) {
    const Need need = needs_[choice.need];
    for (; choice.arc != none; choice.arc = circuit_.arcs_[choice.arc].next) {
      const Arc& arc = circuit_.arcs_[choice.arc];
      const Head& right = circuit_.nodes_[arc.right];
      const Vertex end = std::min(right.end, need.size + 1);
      for (Vertex size = std::max(choice.right_size, right.lowest); size < end; ++size) {
        meter_.spend(10);
        if (!circuit_.has(arc.left, need.size - size) || !circuit_.has(arc.right, size)) continue;
        choice.right_size = size + 1;
        members_.resize(choice.members);
        needs_.resize(choice.needs);
        needs_.push_back({arc.left, need.size - size, need.next});
        needs_.push_back({arc.right, size, choice.needs});
        open_ = choice.needs + 1;
        return true;
      }
      choice.right_size = 0;
    }
    return false;
  }

  const Circuit& circuit_;
  methods::Meter& meter_;
  std::vector<Need> needs_;
  std::uint32_t open_ = 0;
  std::vector<Choice> choices_;
  std::vector<Vertex> members_;
};

void Circuit::retrace(Node root, Vertex size, methods::Meter& meter,
                      const std::function<bool(std::span<const Vertex>)>& visit) const {
  if (!has(root, size)) return;
  Retracing retracing(*this, root, size, meter);
  while (visit(retracing.complete()) && retracing.backtrack())
    meter.spend(20 * std::uint64_t{size});
}

}  // namespace dompat::count
