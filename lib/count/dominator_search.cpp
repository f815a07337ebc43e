#include "count/dominator_search.hpp"

#include <algorithm>

namespace dompat::count {

DominatorSearch::DominatorSearch(const Adjacency& graph, Kind kind, bool minimal, Vertex least,
                                 Vertex most)
    : graph_(graph),
      kind_(kind),
      is_connected_(kind == Kind::connected || kind == Kind::tree),
      minimal_(minimal),
      least_(least),
      most_(most),
      test_(graph, kind),
      nodes_(graph.order()),
      undominated_(graph.order()),
      unbarred_(graph.order()) {
  for (Vertex v = 0; v < graph.order(); ++v) {
    nodes_[v].candidates = graph.degree(v) + (kind == Kind::total ? 0 : 1);
  }
}

template <class Visit>
void DominatorSearch::for_each_dominated(Vertex v, Visit visit) {
  if (kind_ != Kind::total) visit(v);
  for (const Vertex w : graph_.of(v)) visit(w);
}

void DominatorSearch::bar(Vertex v, bool is_barred) {
  nodes_[v].is_barred = is_barred;
  const Vertex change = is_barred ? -1U : 1U;
  unbarred_ += change;
  for_each_dominated(v, [&](Vertex w) { nodes_[w].candidates += change; });
}

void DominatorSearch::choose(Vertex v) {
  members_.push_back(v);
  for_each_dominated(v, [&](Vertex w) {
    Node& node = nodes_[w];
    if (node.dominators == 0) ++nodes_[v].private_neighbours;
    if (node.dominators == 1 && --nodes_[node.owner].private_neighbours == 0) ++redundant_;
    ++node.dominators;
    node.owner ^= v;
  });
  undominated_ -= nodes_[v].private_neighbours;
}

void DominatorSearch::drop_last() {
  const Vertex v = members_.back();
  members_.pop_back();
  undominated_ += nodes_[v].private_neighbours;
  nodes_[v].private_neighbours = 0;
  for_each_dominated(v, [&](Vertex w) {
    Node& node = nodes_[w];
    node.owner ^= v;
    if (--node.dominators == 1 && nodes_[node.owner].private_neighbours++ == 0) --redundant_;
  });
}

/// Each further vertex of a minimal set dominates at least one more. In `any` and `total` it needs
/// a private neighbour, and one that has lost the last never gets one back.
bool DominatorSearch::is_viable() const {
  if (minimal_ && !is_connected_ && redundant_ > 0) return false;
  return members_.size() + (minimal_ ? undominated_ : unbarred_) >= least_ &&
         members_.size() <= most_ &&
         undominated_ <= (most_ - members_.size()) * (graph_.max_degree() + std::uint64_t{1});
}

void DominatorSearch::branch(methods::Meter& meter) {
  meter.spend(30 + 3 * std::uint64_t{graph_.order()});
  branchings_.push_back({options_.size(), options_.size()});
  Vertex scarcest = 0;
  Vertex fewest = graph_.order() + 1;
  for (Vertex v = 0; v < graph_.order(); ++v) {
    if (nodes_[v].dominators > 0 || nodes_[v].candidates >= fewest) continue;
    scarcest = v;
    fewest = nodes_[v].candidates;
  }
  if (!is_connected_ || members_.empty()) {
    return for_each_dominated(scarcest, [&](Vertex v) {
      if (!nodes_[v].is_barred) options_.push_back(v);
    });
  }
  const Vertex max_links = kind_ == Kind::tree ? 1 : graph_.order();
  for (Vertex v = 0; v < graph_.order() && fewest > 0; ++v) {
    const Node& node = nodes_[v];
    if (node.is_barred || node.dominators == 0 || node.dominators > max_links) continue;
    meter.spend(2 * std::uint64_t{graph_.degree(v)});
    if (std::ranges::any_of(graph_.of(v), [&](Vertex w) { return nodes_[w].dominators == 0; })) {
      options_.push_back(v);
    }
  }
}

bool DominatorSearch::is_minimal() {
  if (redundant_ == 0) return true;
  ascending_ = members_;
  std::ranges::sort(ascending_);
  return test_.is_minimal(ascending_);
}

/// Calls reach() at each set that dominates, until it returns false.
template <class Reach>
bool DominatorSearch::run(methods::Meter& meter, Reach reach) {
  if (!has_started_) branch(meter);
  has_started_ = true;
  while (!branchings_.empty()) {
    if (meter.is_used_up()) return false;
    if (members_.size() == branchings_.size()) drop_last();
    Branching& last = branchings_.back();
    if (last.next == options_.size()) {
      for (; options_.size() > last.begin; options_.pop_back()) bar(options_.back(), false);
      branchings_.pop_back();
      continue;
    }
    const Vertex v = options_[last.next++];
    meter.spend(30 + 10 * std::uint64_t{graph_.degree(v)});
    bar(v, true);
    choose(v);
    if (!is_viable()) continue;
    if (undominated_ > 0) {
      branch(meter);
    } else if ((!minimal_ || is_minimal()) && !reach()) {
      break;
    }
  }
  return true;
}

std::optional<Polynomial> DominatorSearch::count(methods::Meter& meter) {
  const auto tally = [&] {
    meter.spend(30);
    return ++reached_[{minimal_ ? 0 : unbarred_, static_cast<Vertex>(members_.size())}] > 0;
  };
  if (!run(meter, tally)) return std::nullopt;
  // Horner's rule, in powers of 1 + x.
  Polynomial sets;
  auto entry = reached_.rbegin();
  for (Vertex free = reached_.empty() ? 0 : entry->first.first + 1; free-- > 0;) {
    meter.spend(3 * sets.work());
    sets.add(Polynomial(sets), 1, {most_, most_ + 1});
    for (; entry != reached_.rend() && entry->first.first == free; ++entry) {
      sets.add(entry->first.second, entry->second);
    }
  }
  return sets;
}

bool DominatorSearch::list(methods::Meter& meter, const methods::SetVisitor& visit) {
  return run(meter, [&] {
    ascending_ = members_;
    std::ranges::sort(ascending_);
    return visit(ascending_);
  });
}

}  // namespace dompat::count
