#pragma once

#include <cstdint>
#include <vector>

#include "methods/problem/instance.hpp"

namespace dompat::methods {

/// Choices for some vertices, with all that follows from them at once. For the kinds that are
/// neither connected nor loose.
class Assignment {
 public:
  explicit Assignment(const Instance& instance)
      : instance_(&instance), closed_(instance.traits.min_links == 0), nodes_(instance.order()) {
    for (Vertex v = 0; v < instance.order(); ++v) {
      nodes_[v].open = static_cast<std::uint16_t>(instance.graph.degree(v) + (closed_ ? 1 : 0));
      nodes_[v].waits = instance.needs[v];
      waiting_ += nodes_[v].waits ? 1 : 0;
    }
  }

  Choice choice(Vertex v) const { return nodes_[v].choice; }
  /// Whether the vertex is still to be dominated, and by how many it could be.
  bool waits(Vertex v) const { return nodes_[v].waits; }
  unsigned options(Vertex v) const { return nodes_[v].open; }
  Vertex size() const { return size_; }
  bool is_match() const { return waiting_ == 0; }

  /// Visits those that dominate v, which are also those that v dominates.
  template <class Visit>
  void around(Vertex v, Visit visit) const {
    if (closed_) visit(v);
    for (const Vertex w : instance_->graph.of(v)) visit(w);
  }

  /// Does nothing to a vertex that is decided.
  void set(Vertex v, Choice choice) {
    if (nodes_[v].choice != Choice::open) return;
    nodes_[v].choice = choice;
    size_ += choice == Choice::in ? 1 : 0;
    decided.push_back(v);
  }

  /// Draws the consequences of the vertices in `decided`. Returns false if no match is left.
  bool propagate() {
    bool alive = true;
    for (std::size_t next = 0; alive && next < decided.size(); ++next) {
      const Vertex v = decided[next];
      const bool is_in = choice(v) == Choice::in;
      around(v, [&](Vertex w) { alive = notice(w, is_in) && alive; });
      if (is_in) alive = limit_links(v) && alive;
    }
    return alive;
  }

  // What has changed. The caller empties both after each call of `propagate`.
  std::vector<Vertex> decided;
  std::vector<Vertex> served;

 private:
  struct Node {
    Choice choice = Choice::open;
    bool waits = false;
    std::uint16_t open = 0;
    std::uint16_t chosen = 0;
  };

  bool notice(Vertex v, bool is_in) {
    Node& node = nodes_[v];
    --node.open;
    node.chosen += is_in ? 1 : 0;
    if (!node.waits) return true;
    if (is_in) {
      node.waits = false;
      --waiting_;
      served.push_back(v);
    } else if (node.open == 1) {
      around(v, [&](Vertex w) { set(w, Choice::in); });
    }
    return is_in || node.open > 0;
  }

  /// A chosen vertex with all its links shuts out its other neighbours.
  bool limit_links(Vertex v) {
    if (instance_->traits.max_links > 1) return true;
    bool alive = true;
    const auto check = [&](Vertex u) {
      if (nodes_[u].chosen > 1) set(u, Choice::out);
      if (choice(u) != Choice::in || nodes_[u].chosen == 0) return;
      alive = alive && nodes_[u].chosen == 1;
      for (const Vertex w : instance_->graph.of(u)) set(w, Choice::out);
    };
    check(v);
    for (const Vertex w : instance_->graph.of(v)) check(w);
    return alive;
  }

  const Instance* instance_;
  bool closed_;  ///< a vertex dominates itself
  std::vector<Node> nodes_;
  Vertex size_ = 0;
  Vertex waiting_ = 0;
};

}  // namespace dompat::methods
