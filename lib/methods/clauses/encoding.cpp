#include "methods/clauses/encoding.hpp"

#include <algorithm>

#include "methods/problem/pieces.hpp"

namespace dompat::methods {

Encoding::Encoding(const Instance& instance, std::size_t max_bytes, Meter& meter)
    : formula(static_cast<int>(std::min<Vertex>(instance.order(), 1U << 30U)), max_bytes),
      instance_(instance),
      links_(instance.order()) {
  formula.charge_to(meter);
  make_links();
  Literals someone;
  for (Vertex v = 0; v < instance.order(); ++v) {
    state_vertex(v);
    someone.push_back(chosen(v));
  }
  if (!instance.dominating) formula.add(someone);
  if (instance.traits.is_path()) state_path_ends();
}

Literals Encoding::neighbours(Vertex v) const {
  Literals literals;
  for (const Vertex w : instance_.graph.of(v)) literals.push_back(chosen(w));
  return literals;
}

void Encoding::make_links() {
  for (Vertex v = 0; v < instance_.order(); ++v) {
    if (!instance_.traits.loose) {
      links_[v] = neighbours(v);
      continue;
    }
    // Lists ascend, so each one is filled in its own order.
    for (const Vertex u : instance_.graph.of(v)) {
      if (u > v) break;
      const int link = formula.new_variable();
      links_[u].push_back(link);
      links_[v].push_back(link);
      formula.add({-link, chosen(u)});
      formula.add({-link, chosen(v)});
    }
  }
}

void Encoding::state_vertex(Vertex v) {
  const Traits& traits = instance_.traits;
  if (instance_.needs[v]) formula.at_least(1, neighbours(v), {chosen(v)});
  if (!instance_.allows(v)) return formula.add({-chosen(v)});
  if (instance_.choice[v] == Choice::in) formula.add({chosen(v)});
  // The reductions have dealt with connected matches of one vertex.
  const unsigned least = std::max(traits.min_links, traits.connected ? 1U : 0U);
  if (least > 0) formula.at_least(least, links_[v], {-chosen(v)});
  if (traits.max_links <= 2) {
    formula.at_most(traits.max_links, links_[v], traits.loose ? Literals() : Literals{-chosen(v)});
  }
}

void Encoding::state_path_ends() {
  Literals ends;
  for (const Vertex v : nearby_order()) {
    if (!instance_.allows(v)) continue;
    const int end = formula.new_variable();
    ends.push_back(end);
    formula.add({-end, chosen(v)});
    formula.at_least(2, links_[v], {-chosen(v), end});
    formula.at_most(1, links_[v], {-end});
  }
  formula.at_most(2, ends, {});
  formula.add(ends);
}

/// Counters work best when neighbouring inputs belong to neighbouring vertices.
std::vector<Vertex> Encoding::nearby_order() const {
  std::vector<Vertex> order;
  for (const std::vector<Vertex>& piece : pieces_of(instance_.graph)) {
    order.insert(order.end(), piece.begin(), piece.end());
  }
  return order;
}

void Encoding::limit_size(const Bounds& bounds) {
  if (size_ && size_ceiling_ == bounds.ceiling) return;
  size_ceiling_ = bounds.ceiling;
  if (!size_) {
    Literals vertices;
    for (const Vertex v : nearby_order()) {
      if (instance_.allows(v)) vertices.push_back(chosen(v));
    }
    const bool has_gaps = bounds.has_floor || bounds.sizes.step > instance_.traits.unit();
    size_ = formula.counter(vertices, std::size_t{bounds.ceiling} + 1, has_gaps);
    for (std::size_t size = 0; has_gaps && size <= size_->size(); ++size) {
      if (bounds.sizes.has(size)) continue;
      Literals clause;
      if (size > 0) clause.push_back(-(*size_)[size - 1]);
      if (size < size_->size()) clause.push_back((*size_)[size]);
      formula.add(clause);
    }
  }
  if (bounds.ceiling < size_->size()) formula.add({-(*size_)[bounds.ceiling]});
}

/// Each term stands for one highest price of waste. Whatever is less than that is left out.
void Encoding::add_waste_terms(Vertex v, const Prices& prices, std::size_t cap, Literals& terms) {
  if (instance_.choice[v] == Choice::open) {
    terms.insert(terms.end(), std::min<std::size_t>(cap, prices.choosing[v] / prices.highest),
                 chosen(v));
    terms.insert(terms.end(), std::min<std::size_t>(cap, prices.leaving[v] / prices.highest),
                 -chosen(v));
  }
  if (prices.of[v] < prices.highest) return;
  const Traits& traits = instance_.traits;
  Literals dominators = neighbours(v);
  if (traits.min_links == 0 && !traits.connected) dominators.push_back(chosen(v));
  const Literals count = formula.counter(dominators, cap + 1, false);
  for (std::size_t extra = 1; extra < count.size(); ++extra) {
    if (!traits.connected) {
      terms.push_back(count[extra]);
      continue;
    }
    terms.push_back(formula.new_variable());
    formula.add({-count[extra], chosen(v), terms.back()});
    if (traits.loose && extra >= 2) formula.add({-count[extra], terms.back()});
  }
}

void Encoding::limit_waste(const Prices& prices, Vertex ceiling) {
  constexpr std::size_t max_useful = 48;
  if (prices.highest == 0) return;
  if (prices.waste_of(ceiling) < 0) return formula.add(Literals());
  const auto allowed = static_cast<std::size_t>(prices.waste_of(ceiling) / prices.highest);
  if (allowed > max_useful || (waste_ && allowed == waste_ceiling_)) return;
  waste_ceiling_ = allowed;
  if (!waste_) {
    Literals terms;
    for (const Vertex v : nearby_order()) add_waste_terms(v, prices, allowed + 1, terms);
    waste_ = formula.counter(terms, allowed + 1, false);
  }
  if (allowed < waste_->size()) formula.add({-(*waste_)[allowed]});
}

}  // namespace dompat::methods
