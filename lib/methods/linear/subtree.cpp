#include "methods/linear/subtree.hpp"

#include <algorithm>
#include <utility>

#include "graph/symmetry.hpp"
#include "methods/problem/arrange.hpp"

namespace dompat::methods {

Subtree::Subtree(const Instance& instance, bool uses_orbits)
    : instance_(instance), words_((instance.order() + 63) / 64) {
  const Assignment assignment(instance);
  Node& root = nodes_.emplace_back(Node{assignment, Tableau(assignment, instance.order())});
  std::vector<std::uint64_t> rows(instance.order() * words_);
  for (Vertex v = 0; v < instance.order(); ++v) {
    if (instance.choice[v] != Choice::open) root.assignment.set(v, instance.choice[v]);
    if (uses_orbits) root.colours.push_back(colour_of(v, instance.choice[v]));
    for (const Vertex w : instance.graph.of(v)) rows[v * words_ + w / 64] |= bit(w % 64);
  }
  rows_ = std::make_shared<const std::vector<std::uint64_t>>(std::move(rows));
}

Subtree::Subtree(const Subtree& parent, Node root)
    : instance_(parent.instance_), words_(parent.words_), rows_(parent.rows_) {
  nodes_.push_back(std::move(root));
}

void Subtree::search(Bounds& bounds, Meter& meter) {
  while (depth_ > 0 && !meter.is_used_up() && !bounds.is_settled()) {
    if (bound(nodes_[depth_ - 1], bounds, meter)) {
      branch(meter);
    } else {
      --depth_;
    }
  }
}

std::size_t Subtree::bytes() const {
  std::size_t sum = 0;
  for (const Node& node : nodes_) sum += node.tableau.bytes();
  return sum;
}

std::optional<Vertex> Subtree::spare_depth() const {
  if (depth_ < 2) return std::nullopt;
  return nodes_.front().branches;
}

std::unique_ptr<Subtree> Subtree::split(Meter& meter) {
  meter.spend(nodes_.front().tableau.cells());
  std::unique_ptr<Subtree> other(new Subtree(*this, std::move(nodes_.front())));
  nodes_.pop_front();
  --depth_;
  return other;
}

unsigned Subtree::colour_of(Vertex v, Choice choice) const {
  return 2 * static_cast<unsigned>(choice) + (instance_.needs[v] ? 1 : 0);
}

/// Returns false if the node holds no wanted match, or none better than one that it has offered.
bool Subtree::bound(Node& node, Bounds& bounds, Meter& meter) {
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
    node.tableau.solve(static_cast<float>(bounds.ceiling) + 0.02F, meter);
    meter.spend(node.tableau.cells() / 4 + 4 * (instance_.order() + instance_.graph.edge_count()));
    if (!apply_prices(node, bounds)) return false;
  } while (!assignment.decided.empty());
  return true;
}

void Subtree::offer(const Assignment& assignment, Bounds& bounds) const {
  std::vector<Vertex> members;
  for (Vertex v = 0; v < instance_.order(); ++v) {
    if (assignment.choice(v) == Choice::in) members.push_back(v);
  }
  bounds.offer(arranged(instance_, std::move(members)));
}

/// For any prices that are not negative, a match below this node has at least the chosen
/// vertices, plus the waiting vertices' prices, plus each further vertex's 1 less the prices that
/// it earns. A vertex whose own term would take that past the ceiling stays out.
bool Subtree::apply_prices(Node& node, const Bounds& bounds) {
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
  if (least > 0)
    node.least_size = std::max<std::uint64_t>(node.least_size, (least + unit - 1) / unit);
  for (Vertex v = 0; v < instance_.order(); ++v) {
    if (terms_[v] > room) assignment.set(v, Choice::out);
  }
  return true;
}

/// The most fractional vertex, weighted by how few options those have that it would dominate.
Vertex Subtree::pick(const Node& node) const {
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
void Subtree::branch(Meter& meter) {
  Node& node = nodes_[depth_ - 1];
  const Vertex v = pick(node);
  if (!node.colours.empty() && node.orbits.empty()) find_orbits(node, meter);
  ++node.branches;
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

void Subtree::find_orbits(Node& node, Meter& meter) const {
  constexpr std::uint64_t max_nauty_nodes = 200;
  const Vertex order = instance_.order();
  node.orbits = orbits(order, rows_->data(), words_, node.colours, max_nauty_nodes);
  meter.spend(10 * std::uint64_t{order} * order);
  for (Vertex v = 0; v < order; ++v) {
    if (node.orbits[v] != v && node.assignment.choice(v) == Choice::open) return;
  }
  node.colours.clear();
  node.orbits.clear();
}

}  // namespace dompat::methods
