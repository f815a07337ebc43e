// The matches that were found lately. Neighbours in geng's tree differ in a few edges, so a match
// in one is usually a match in the next, and a search is seldom needed.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "formats/geng/node_graph.hpp"
#include "solver/question.hpp"

namespace dompat::geng {

/// The neighbourhoods of a node's next vertex that give the child a match.
struct Trap {
  Vertices met = 0;  ///< those that meet this set, if it is not empty;
  Vertices examined = 0;
  Vertices joined = 0;  ///< and otherwise those that have just these of the examined vertices
};

/// A vertex set with the edges that make it a match. It is one in any graph that has these edges,
/// no others if it is induced, and a neighbour in it for each other vertex if it dominates.
class KnownMatch {
 public:
  /// `witness` matches that member in `graph`, and numbers the vertices as geng does.
  KnownMatch(const NodeGraph& graph, const Question& question, unsigned member,
             std::span<const Vertex> witness);

  /// Where the match occurs among the children of `parent`, if it does.
  std::optional<Trap> trap_in(const NodeGraph& parent) const {
    const Vertices old = set_ & parent.vertices;
    const Vertices compared = induced_ ? old : 0;
    Vertices dominated = dominating_ ? old : parent.vertices;
    for (Vertices left = old; left != 0; left &= left - 1) {
      const Vertices row = parent.rows[lowest_bit(left)];
      const Vertices needed = edges_[lowest_bit(left)] & old;
      if ((row & (compared | needed)) != needed) return std::nullopt;
      dominated |= row;
    }
    const Vertices undominated = parent.vertices & ~dominated;
    if (old != set_) {
      const Vertices joined = edges_[lowest_bit(set_)] | undominated;
      return Trap{.examined = compared | joined, .joined = joined};
    }
    if (undominated != 0) return std::nullopt;
    return Trap{.met = dominating_ ? old : 0};
  }

 private:
  void keep_spanning_forest(const NodeGraph& graph);

  Vertices set_ = 0;
  bool dominating_;
  bool induced_ = false;
  std::array<Vertices, max_generated_order> edges_{};  ///< by bit
};

/// The traps of one node.
class Traps {
 public:
  void clear() {
    met_ = 0;
    others_.clear();
  }

  void add(const Trap& trap) {
    met_ |= trap.met;
    if (trap.met == 0) others_.push_back(trap);
  }

  /// The next vertex must avoid these.
  Vertices avoided() const { return met_; }

  bool catches(Vertices neighbours) const {
    if ((neighbours & met_) != 0) return true;
    for (const Trap& trap : others_) {
      if ((neighbours & trap.examined) == trap.joined) return true;
    }
    return false;
  }

 private:
  Vertices met_ = 0;
  std::vector<Trap> others_;
};

/// Those of one level, the last found first.
class KnownMatches {
 public:
  auto begin() const { return matches_.rbegin(); }
  auto end() const { return matches_.rend(); }

  const KnownMatch& add(const KnownMatch& match) {
    if (matches_.size() == capacity) matches_.erase(matches_.begin());
    return matches_.emplace_back(match);
  }

 private:
  /// To try more of them costs about as much as the searches that they would spare.
  static constexpr std::size_t capacity = 24;

  std::vector<KnownMatch> matches_;
};

}  // namespace dompat::geng
