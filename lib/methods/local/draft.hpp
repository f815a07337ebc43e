#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "methods/problem/instance.hpp"
#include "methods/problem/pieces.hpp"

namespace dompat::methods {

/// How far a vertex set is from being a match.
struct Faults {
  int undominated = 0;
  int wrong_links = 0;  ///< missing or surplus, at each chosen vertex
  int parts = 0;        ///< only counted in a connected kind, as are
  int cycles = 0;       ///< the independent cycles
};

/// A vertex set that changes one vertex at a time, and knows its faults.
class Draft {
 public:
  /// Starts with the forced vertices.
  explicit Draft(const Instance& instance)
      : graph_(instance.graph), traits_(instance.traits), nodes_(instance.order()) {
    for (Vertex v = 0; v < instance.order(); ++v) {
      nodes_[v].needs = instance.needs[v];
      faults.undominated += instance.needs[v] ? 1 : 0;
    }
    // Each vertex joins the part before it, or starts one.
    for (const auto& part :
         pieces_of(graph_, [&](Vertex v) { return instance.choice[v] == Choice::in; })) {
      for (const Vertex v : part) flip(v, change(v, v == part.front() ? 0 : 1));
    }
  }

  bool has(Vertex v) const { return nodes_[v].chosen; }
  int chosen_neighbours(Vertex v) const { return nodes_[v].count; }

  /// What flipping v would change, if its chosen neighbours lay in that many parts without it.
  Faults change(Vertex v, int parts_around) const {
    const Node& own = nodes_[v];
    const int self = own.chosen ? 1 : 0;
    int undominated = own.needs && own.count == 0 ? -1 : 0;
    int wrong = wrong_links(own.count);
    for (const Vertex w : graph_.of(v)) {
      const Node& node = nodes_[w];
      const int others = node.count - self;
      undominated -= static_cast<int>(others == 0) & static_cast<int>(node.needs) &
                     static_cast<int>(!node.chosen);
      wrong += node.chosen ? wrong_links(others + 1) - wrong_links(others) : 0;
    }
    const int sign = 1 - 2 * self;
    return {sign * undominated, sign * wrong, sign * (1 - parts_around),
            sign * (own.count - parts_around)};
  }

  /// Searches from all chosen neighbours of v at once, until at most one search is still going.
  int parts_around(Vertex v, std::uint64_t& work) {
    stamp_ += 1;
    queue_.clear();
    groups_.clear();
    for (const Vertex w : graph_.of(v)) {
      if (!has(w)) continue;
      groups_.push_back({static_cast<Vertex>(groups_.size()), 0});
      visit(w, groups_.back().leader);
    }
    int parts = static_cast<int>(groups_.size());
    for (int going = parts, next = 0; going > 1; ++next) {
      const Vertex u = queue_[next];
      const Vertex group = leader_of(nodes_[u].group);
      work += 4 + 2 * graph_.degree(u);
      for (const Vertex w : graph_.of(u)) {
        if (!has(w) || w == v) continue;
        if (nodes_[w].stamp != stamp_) {
          visit(w, group);
        } else if (const Vertex other = leader_of(nodes_[w].group); other != group) {
          groups_[other].leader = group;
          groups_[group].waiting += groups_[other].waiting;
          --parts;
          --going;
        }
      }
      if (--groups_[group].waiting == 0) --going;
    }
    return parts;
  }

  void flip(Vertex v, const Faults& change) {
    const int sign = has(v) ? -1 : 1;
    nodes_[v].chosen = !has(v);
    for (const Vertex w : graph_.of(v)) nodes_[w].count += sign;
    size += sign;
    faults = {faults.undominated + change.undominated, faults.wrong_links + change.wrong_links,
              faults.parts + change.parts, faults.cycles + change.cycles};
  }

  bool is_match() const {
    if (faults.undominated != 0 || faults.wrong_links != 0) return false;
    return !traits_.connected || (faults.parts == 1 && (!traits_.acyclic || faults.cycles == 0));
  }

  std::vector<Vertex> members() const {
    std::vector<Vertex> list;
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (has(v)) list.push_back(v);
    }
    return list;
  }

  Faults faults;
  std::int64_t size = 0;

 private:
  struct Node {
    int count = 0;
    bool chosen = false;
    bool needs = false;
    Vertex group = 0;
    std::uint64_t stamp = 0;
  };

  struct Group {
    Vertex leader;
    Vertex waiting;
  };

  int wrong_links(int count) const {
    const int most = static_cast<int>(std::min(traits_.max_links, 1U << 30U));
    return std::max(0, static_cast<int>(traits_.min_links) - count) + std::max(0, count - most);
  }

  void visit(Vertex v, Vertex group) {
    nodes_[v].stamp = stamp_;
    nodes_[v].group = group;
    ++groups_[group].waiting;
    queue_.push_back(v);
  }

  Vertex leader_of(Vertex group) const {
    while (groups_[group].leader != group) group = groups_[group].leader;
    return group;
  }

  const Adjacency& graph_;
  Traits traits_;
  std::vector<Node> nodes_;
  std::uint64_t stamp_ = 0;
  std::vector<Vertex> queue_;
  std::vector<Group> groups_;
};

}  // namespace dompat::methods
