#include "oracle.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace dompat::testing {
namespace {

using Bits = std::uint64_t;

constexpr Bits only(std::size_t index) {
  return Bits{1} << index;
}

/// Decides whether the subgraph that a set induces is what the goal asks for.
class SubgraphTest {
 public:
  explicit SubgraphTest(const Goal& goal) : goal_(goal), order_(goal.target.order()) {
    for (unsigned v = 0; v < order_; ++v) {
      everyone_ |= only(v);
      pattern_ends_ += std::popcount(goal.target.graph.rows[v]);
    }
  }

  template <class Adjacent>
  bool passes(Adjacent adjacent) {
    int ends = 0;
    std::fill_n(rows_.begin(), order_, 0);
    for (unsigned v = 0; v < order_; ++v) {
      for (unsigned u = 0; u < v; ++u) {
        if (!adjacent(u, v)) continue;
        rows_[u] |= only(v);
        rows_[v] |= only(u);
        ends += 2;
      }
    }
    switch (goal_.target.kind) {
      case Kind::graph:
        return (goal_.induced ? ends == pattern_ends_ : ends >= pattern_ends_) &&
               maps(0, everyone_);
      case Kind::connected:
        return connected();
      case Kind::total:
        return std::count(rows_.begin(), rows_.begin() + order_, 0) == 0;
      case Kind::paired:
        return pairs_up(everyone_);
      case Kind::tree:
        return connected() && (!goal_.induced || ends == 2 * static_cast<int>(order_ - 1));
      default:
        return true;
    }
  }

 private:
  /// Tries every way to give the pattern vertices from `next` on an unused image. With equal edge
  /// counts, a bijection that keeps edges is an isomorphism.
  bool maps(unsigned next, Bits unused) {
    if (next == order_) return true;
    const Bits wanted = goal_.target.graph.rows[next];
    Bits images = unused;
    for (unsigned earlier = 0; earlier < next; ++earlier) {
      if ((wanted & only(earlier)) != 0) images &= rows_[image_[earlier]];
    }
    for (; images != 0; images &= images - 1) {
      const int image = image_[next] = std::countr_zero(images);
      const int spare = std::popcount(rows_[image]) - std::popcount(wanted);
      if (spare < 0 || (spare > 0 && goal_.induced)) continue;
      if (maps(next + 1, unused ^ only(image))) return true;
    }
    return false;
  }

  Bits component(int v, Bits seen) const {
    seen |= only(v);
    while ((rows_[v] & ~seen) != 0) seen = component(std::countr_zero(rows_[v] & ~seen), seen);
    return seen;
  }

  bool connected() const { return order_ > 0 && component(0, 0) == everyone_; }

  bool pairs_up(Bits left) const {
    if (left == 0) return true;
    const int v = std::countr_zero(left);
    for (Bits mates = rows_[v] & left; mates != 0; mates &= mates - 1) {
      if (pairs_up(left ^ only(v) ^ only(std::countr_zero(mates)))) return true;
    }
    return false;
  }

  const Goal& goal_;
  unsigned order_;
  Bits everyone_ = 0;
  int pattern_ends_ = 0;
  std::array<Bits, 64> rows_{};
  std::array<int, 64> image_{};
};

class SubsetWalk {
 public:
  SubsetWalk(const Graph& host, const Goal& goal, bool first_only)
      : goal_(goal),
        test_(goal),
        first_only_(first_only),
        order_(host.order()),
        words_(order_ / 64 + 1),
        closed_(order_ * words_),
        missed_((goal.target.order() + 1) * words_),
        set_(goal.target.order()) {
    const auto join = [&](Vertex u, Vertex v) { closed_[u * words_ + v / 64] |= only(v % 64); };
    for (Vertex v = 0; v < order_; ++v) {
      join(v, v);
      if (goal.dominating) missed_[v / 64] |= only(v % 64);
    }
    for (const Edge& edge : host.edges()) {
      join(edge.u, edge.v);
      join(edge.v, edge.u);
    }
  }

  std::vector<VertexSet> run() {
    extend(0, 0);
    return std::move(found_);
  }

 private:
  void extend(std::size_t size, Vertex from) {
    Bits* const missed = &missed_[size * words_];
    if (size == goal_.target.order()) {
      const auto adjacent = [&](unsigned i, unsigned j) {
        return (closed_[set_[i] * words_ + set_[j] / 64] & only(set_[j] % 64)) != 0;
      };
      const bool dominates = std::all_of(missed, missed + words_, [](Bits b) { return b == 0; });
      if (dominates && test_.passes(adjacent)) found_.push_back(set_);
      return;
    }
    for (Vertex v = from; v + set_.size() - size <= order_; ++v) {
      set_[size] = v;
      for (std::size_t word = 0; word < words_; ++word) {
        missed[words_ + word] = missed[word] & ~closed_[v * words_ + word];
      }
      extend(size + 1, v + 1);
      if (first_only_ && !found_.empty()) return;
    }
  }

  const Goal& goal_;
  SubgraphTest test_;
  bool first_only_;
  std::size_t order_;
  std::size_t words_;
  std::vector<Bits> closed_;
  std::vector<Bits> missed_;  ///< for each prefix of the set, the vertices it does not dominate
  VertexSet set_;
  std::vector<VertexSet> found_;
};

}  // namespace

std::vector<VertexSet> matching_sets(const Graph& host, const Goal& goal) {
  return SubsetWalk(host, goal, false).run();
}

bool has_match(const Graph& host, const Goal& goal) {
  return !SubsetWalk(host, goal, true).run().empty();
}

}  // namespace dompat::testing
