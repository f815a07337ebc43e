#include "methods/sweep/ordering.hpp"

#include <algorithm>
#include <array>

#include "methods/frontier/state.hpp"

namespace dompat::methods {
namespace {

enum Stage : unsigned char { unseen, candidate, placed };

/// Roughly how the number of states grows with the frontier.
constexpr auto frontier_costs = [] {
  std::array<std::uint64_t, slot_count> costs{16};
  for (unsigned size = 1; size < slot_count; ++size) costs[size] = costs[size - 1] * 7 / 4;
  return costs;
}();

}  // namespace

bool OrderSearch::improve(std::uint64_t work, Meter& meter) {
  // Later attempts seldom gain much, and cannot be shared among threads.
  constexpr unsigned max_attempts = 2000;
  const std::uint64_t end = meter.work() + work;
  bool improved = false;
  do {
    improved = attempt(meter) || improved;
  } while (meter.work() < end && (best_.empty() || attempts_ < max_attempts));
  return improved;
}

bool OrderSearch::attempt(Meter& meter) {
  const Vertex order = graph_.order();
  unplaced_neighbours_.resize(order);
  for (Vertex v = 0; v < order; ++v) unplaced_neighbours_[v] = graph_.degree(v);
  meter.spend(20 + 2 * std::uint64_t{order});
  stage_.assign(order, unseen);
  order_.clear();
  candidates_.clear();
  frontier_ = next_unplaced_ = 0;
  ++attempts_;

  // Half of the attempts keep the beginning of the best order.
  const Vertex kept =
      best_.empty() || attempts_ < 8 || attempts_ % 2 == 0 ? 0 : random_.below(order / 2);
  std::uint64_t cost = 0;
  while (order_.size() < order) {
    if (order_.size() < kept) {
      place(best_[order_.size()]);
    } else {
      place(order_.empty() ? pick_start() : pick_next(meter));
    }
    if (frontier_ >= slot_count) return false;
    cost += frontier_costs[frontier_];
    if (cost >= best_cost_) return false;
  }
  best_cost_ = cost;
  best_ = order_;
  return true;
}

/// A vertex of low degree is likely to lie at the rim, and so is the one that an order ends in.
Vertex OrderSearch::pick_start() {
  if (!best_.empty() && attempts_ % 8 == 2) return best_.back();
  const bool looks_at_all = attempts_ % 8 == 1;
  Vertex start = random_.below(graph_.order());
  for (Vertex tries = looks_at_all ? graph_.order() : 1, from = start; tries > 0; --tries) {
    const Vertex v = looks_at_all ? (from + tries) % graph_.order() : random_.below(graph_.order());
    if (graph_.degree(v) < graph_.degree(start)) start = v;
  }
  return start;
}

void OrderSearch::place(Vertex v) {
  stage_[v] = placed;
  order_.push_back(v);
  if (unplaced_neighbours_[v] > 0) ++frontier_;
  for (const Vertex w : graph_.of(v)) {
    if (--unplaced_neighbours_[w] == 0 && stage_[w] == placed) --frontier_;
    if (stage_[w] != unseen) continue;
    stage_[w] = candidate;
    candidates_.push_back(w);
  }
}

/// First what the vertex does to the frontier, and then how near it brings others to leaving.
std::int64_t OrderSearch::merit(Vertex v) const {
  constexpr std::int64_t one_slot = 1 << 16;
  constexpr std::int64_t one_edge = 240;
  std::int64_t merit = unplaced_neighbours_[v] > 0 ? -one_slot : 0;
  for (const Vertex w : graph_.of(v)) {
    if (stage_[w] == placed) {
      merit +=
          unplaced_neighbours_[w] == 1 ? one_slot : one_edge + one_edge / unplaced_neighbours_[w];
    } else {
      merit += stage_[w] == candidate ? one_edge / 2 : -one_edge / 2;
    }
  }
  return merit;
}

Vertex OrderSearch::pick_next(Meter& meter) {
  constexpr std::size_t max_compared = 96;
  // Only the newest are compared, so that a hub does not make this quadratic.
  const auto newest =
      candidates_.end() - static_cast<std::ptrdiff_t>(std::min(candidates_.size(), max_compared));
  candidates_.erase(
      std::remove_if(newest, candidates_.end(), [&](Vertex v) { return stage_[v] == placed; }),
      candidates_.end());
  const std::size_t first = candidates_.size() - std::min(candidates_.size(), max_compared);
  const std::uint32_t noise = attempts_ <= 2 ? 1 : 16U << attempts_ / 2 % 6;
  Vertex best = graph_.order();
  std::int64_t best_merit = 0;
  for (std::size_t i = first; i < candidates_.size(); ++i) {
    const Vertex v = candidates_[i];
    if (stage_[v] == placed) continue;
    const bool is_hub = graph_.degree(v) > max_compared;
    const std::int64_t value = is_hub ? 0 : merit(v) + random_.below(noise);
    meter.spend(is_hub ? 5 : 4 + 2 * graph_.degree(v));
    if (best != graph_.order() && value <= best_merit) continue;
    best = v;
    best_merit = value;
  }
  if (best != graph_.order()) return best;
  while (stage_[next_unplaced_] == placed) ++next_unplaced_;
  return next_unplaced_;
}

}  // namespace dompat::methods
