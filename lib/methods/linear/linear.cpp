#include "methods/linear/linear.hpp"

#include <algorithm>
#include <deque>

#include "graph/symmetry.hpp"
#include "methods/linear/tableau.hpp"
#include "methods/problem/arrange.hpp"

namespace dompat::methods {
namespace {

class Linear final : public Method {
 public:
  Linear(const Instance& instance, const Switches& switches)
      : instance_(instance), switches_(switches) {}

  unsigned share(const Bounds& bounds) const override {
    return bounds.is_bounded() ? policy::bounded_linear_share : policy::unbounded_linear_share;
  }

  void take_turn(Bounds& bounds, Meter& meter) override {
    // The first solution takes about as many pivots as there are vertices.
    const std::uint64_t order = instance_.order();
    if (nodes_.empty() && meter.budget() < switches_.first_turn * order * order * order / 400'000) {
      return meter.spend(meter.budget());
    }
    if (nodes_.empty()) start();
    while (depth_ > 0 && !meter.is_used_up() && !bounds.is_settled()) {
      if (bound(nodes_[depth_ - 1], bounds, meter)) {
        branch(meter);
      } else {
        --depth_;
      }
    }
    if (depth_ == 0) bounds.exhaust();
  }

 private:
  static constexpr std::int64_t unit = 1 << 20;

  struct Node {
    Assignment assignment;
    Tableau tableau;
    /// What the instance and the branches have said of each vertex. Empty once no symmetry is left.
    std::vector<unsigned> colours = {};
    std::vector<Vertex> orbits = {};  ///< for those colours, or empty
  };

  void start() {
    const Vertex order = instance_.order();
    Assignment assignment(instance_);
    Node& root = nodes_.emplace_back(Node{assignment, Tableau(assignment, order)});
    depth_ = 1;
    words_ = (order + 63) / 64;
    rows_.resize(order * words_);
    for (Vertex v = 0; v < order; ++v) {
      if (instance_.choice[v] != Choice::open) root.assignment.set(v, instance_.choice[v]);
      if (switches_.orbits) root.colours.push_back(colour_of(v, instance_.choice[v]));
      for (const Vertex w : instance_.graph.of(v)) rows_[v * words_ + w / 64] |= bit(w % 64);
    }
  }

  unsigned colour_of(Vertex v, Choice choice) const {
    return 2 * static_cast<unsigned>(choice) + (instance_.needs[v] ? 1 : 0);
  }

  /// Returns false if the node holds no wanted match, or none better than one that it has offered.
  bool bound(Node& node, Bounds& bounds, Meter& meter) {
    Assignment& assignment = node.assignment;
    do {
      if (!assignment.propagate() || assignment.size() > bounds.ceiling) return false;
      if (assignment.is_match()) {
        offer(assignment, bounds);
        return false;
      }
      node.tableau.update(assignment);
      assignment.decided.clear();
      assignment.served.clear();
      meter.spend(node.tableau.solve(static_cast<float>(bounds.ceiling) + 0.02F) +
                  node.tableau.cells() / 4 +
                  4 * (instance_.order() + instance_.graph.edge_count()));
      if (!apply_prices(node, bounds)) return false;
    } while (!assignment.decided.empty());
    return true;
  }

  void offer(const Assignment& assignment, Bounds& bounds) const {
    std::vector<Vertex> members;
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (assignment.choice(v) == Choice::in) members.push_back(v);
    }
    bounds.offer(arranged(instance_, std::move(members)));
  }

  /// For any prices that are not negative, a match below this node has at least the chosen
  /// vertices, plus the waiting vertices' prices, plus each further vertex's 1 less the prices that
  /// it earns. A vertex whose own term would take that past the ceiling stays out.
  bool apply_prices(Node& node, Bounds& bounds) {
    Assignment& assignment = node.assignment;
    std::int64_t least = assignment.size() * unit;
    terms_.assign(instance_.order(), unit);
    node.tableau.for_each_price([&](Vertex v, float suggested) {
      if (!assignment.waits(v) || !(suggested > 0 && suggested < 2)) return;
      const auto price = static_cast<std::int64_t>(suggested * unit);
      least += price;
      assignment.around(v, [&](Vertex w) { terms_[w] -= price; });
    });
    for (Vertex v = 0; v < instance_.order(); ++v) {
      least += assignment.choice(v) == Choice::open ? std::min<std::int64_t>(terms_[v], 0) : 0;
    }
    const std::int64_t room = bounds.ceiling * unit - least;
    if (room < 0) return false;
    // Whatever is still to be searched lies below the only node.
    if (depth_ == 1 && least > 0) bounds.raise((least + unit - 1) / unit);
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (terms_[v] > room) assignment.set(v, Choice::out);
    }
    return true;
  }

  /// The most fractional vertex, weighted by how few options those have that it would dominate.
  Vertex pick(const Node& node) const {
    const Assignment& assignment = node.assignment;
    Vertex best = 0;
    std::int64_t best_score = -1;
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (assignment.choice(v) != Choice::open) continue;
      const float amount = node.tableau.amount(v);
      const auto share = amount > 0 ? static_cast<std::int64_t>(std::min(amount, 1.0F) * 1024) : 0;
      if (share == 0 && best_score >= 0) continue;
      std::int64_t urgency = 0;
      assignment.around(v, [&](Vertex w) {
        urgency += assignment.waits(w)
                       ? unit / (std::int64_t{assignment.options(w)} * assignment.options(w))
                       : 0;
      });
      const std::int64_t score = share * (1025 - share) * urgency;
      if (score <= best_score) continue;
      best = v;
      best_score = score;
    }
    return best;
  }

  /// First the vertex is in. If no match has it, none has its image under an automorphism that
  /// keeps the branches so far, so afterwards its whole orbit is out.
  void branch(Meter& meter) {
    Node& node = nodes_[depth_ - 1];
    const Vertex v = pick(node);
    if (!node.colours.empty() && node.orbits.empty()) find_orbits(node, meter);
    if (nodes_.size() == depth_) {
      nodes_.push_back(node);
    } else {
      nodes_[depth_] = node;
    }
    Node& child = nodes_[depth_++];
    child.assignment.set(v, Choice::in);
    node.assignment.set(v, Choice::out);
    if (node.colours.empty()) return;
    child.colours[v] = colour_of(v, Choice::in);
    child.orbits.clear();
    for (Vertex w = 0; w < instance_.order(); ++w) {
      if (node.orbits[w] != node.orbits[v]) continue;
      node.colours[w] = colour_of(w, Choice::out);
      node.assignment.set(w, Choice::out);
    }
  }

  void find_orbits(Node& node, Meter& meter) const {
    constexpr std::uint64_t max_nauty_nodes = 200;
    const Vertex order = instance_.order();
    node.orbits = orbits(order, rows_.data(), words_, node.colours, max_nauty_nodes);
    meter.spend(10 * std::uint64_t{order} * order);
    for (Vertex v = 0; v < order; ++v) {
      if (node.orbits[v] != v && node.assignment.choice(v) == Choice::open) return;
    }
    node.colours.clear();
    node.orbits.clear();
  }

  const Instance& instance_;
  const Switches& switches_;
  std::deque<Node> nodes_;  ///< the first `depth_` are still to be searched, from the last
  std::size_t depth_ = 0;
  std::vector<std::int64_t> terms_;
  std::vector<std::uint64_t> rows_;
  std::size_t words_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_linear(const Instance& instance, const Bounds& bounds,
                                    const Switches& switches) {
  const Traits& traits = instance.traits;
  if (traits.connected || traits.loose || bounds.has_floor || bounds.sizes.step != traits.unit())
    return nullptr;
  // There is a table for each chosen vertex.
  const std::uint64_t order = instance.order();
  if (order > 1000 ||
      order * order * sizeof(float) * (bounds.ceiling + 1) > switches.memory_bytes / 8)
    return nullptr;
  return std::make_unique<Linear>(instance, switches);
}

}  // namespace dompat::methods
