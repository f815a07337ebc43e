// ProtoBnb: assigns the pattern's vertices in a fixed order, and tests domination at the leaves.
#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "reference/base.hpp"
#include "reference/solvers.hpp"

namespace dompat::reference {
namespace {

class Proto final : public PaperSolver {
 public:
  explicit Proto(std::span<const Goal> goals)
      : PaperSolver("proto", goals), orders_(goals.size()) {}

 private:
  using List = std::span<const Vertex>;

  /// Room for the sorted lists of one depth.
  struct Level {
    std::vector<Vertex> candidates;
    std::vector<Vertex> cache;
  };

  Answer search(std::size_t goal, const Deadline& deadline, std::span<Vertex> image) override {
    pattern_ = &pattern(goal);
    if (host().out_of_reach(0, pattern_->order)) return Answer::no;
    if (orders_[goal].empty()) orders_[goal] = assignment_orders(*pattern_);
    host().build_matrix();
    everyone_.resize(host().order());
    std::iota(everyone_.begin(), everyone_.end(), 0);
    for (unsigned depth = 0; depth < pattern_->order; ++depth) {
      levels_[depth].candidates.resize(host().order());
      levels_[depth].cache.resize(host().order());
    }
    timer_ = Timer(deadline);
    for (const VertexOrder& order : orders_[goal]) {
      order_ = order;
      if (!extend(0, host().first_candidates(), 0)) continue;
      for (unsigned depth = 0; depth < order.size(); ++depth) image[order[depth]] = chosen_[depth];
      return Answer::yes;
    }
    return timer_.failure();
  }

  /// Tries each candidate for the pattern vertex at `depth`.
  bool extend(unsigned depth, List candidates, Mask reached) {
    const unsigned next = depth + 1;
    if (next == order_.size()) {
      return std::any_of(candidates.begin(), candidates.end(), [&](Vertex v) {
        chosen_[depth] = v;
        return host().dominated_by({chosen_.data(), next});
      });
    }
    if (candidates.empty()) return false;
    const List cache = allowed_by_earlier(depth);
    for (const Vertex v : candidates) {
      if (timer_.expired_after(cache.size() + host().degree(v) + 1)) return false;
      const Mask now_reached = reached | host().scattered_near(v);
      if (host().out_of_reach(now_reached, pattern_->order - next)) continue;
      chosen_[depth] = v;
      const List narrowed = narrow(cache, v, joined(depth, next), levels_[next].candidates.data());
      if (extend(next, narrowed, now_reached)) return true;
    }
    return false;
  }

  bool joined(unsigned depth, unsigned other_depth) const {
    return pattern_->adjacent(order_[depth], order_[other_depth]);
  }

  /// The cache: what the choices before `depth` leave for the vertex after it. Intersections come
  /// first, since they shorten the list most.
  List allowed_by_earlier(unsigned depth) {
    List allowed = everyone_;
    for (const bool edge : {true, false}) {
      for (unsigned earlier = 0; earlier < depth; ++earlier) {
        if (joined(earlier, depth + 1) != edge) continue;
        allowed = narrow(allowed, chosen_[earlier], edge, levels_[depth].cache.data());
      }
    }
    return allowed;
  }

  /// The members of `list` in N(v) if `edge`, or else outside N[v]. `room` may be the list's own.
  List narrow(List list, Vertex v, bool edge, Vertex* room) {
    const List around = host().neighbours(v);
    if (edge && list.size() == everyone_.size()) return around;
    Vertex* out = room;
    auto neighbour = around.begin();
    for (const Vertex u : list) {
      while (neighbour != around.end() && *neighbour < u) ++neighbour;
      const bool adjacent = neighbour != around.end() && *neighbour == u;
      if (adjacent == edge && u != v) *out++ = u;
    }
    return {room, out};
  }

  std::vector<std::vector<VertexOrder>> orders_;  ///< for each goal, made when first needed
  const SmallGraph* pattern_ = nullptr;
  std::span<const unsigned> order_;
  std::vector<Vertex> everyone_;
  std::array<Vertex, max_pattern_order> chosen_{};
  std::array<Level, max_pattern_order> levels_;
  Timer timer_;
};

}  // namespace

std::unique_ptr<Solver> make_proto(std::span<const Goal> goals) {
  return std::make_unique<Proto>(goals);
}

}  // namespace dompat::reference
