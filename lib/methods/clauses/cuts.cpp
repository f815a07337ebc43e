#include "methods/clauses/cuts.hpp"

#include <algorithm>

#include "methods/problem/arrange.hpp"
#include "methods/problem/pieces.hpp"

namespace dompat::methods {

Cutter::Cutter(const Instance& instance, Encoding& encoding)
    : instance_(instance),
      encoding_(encoding),
      formula_(encoding.formula),
      chosen_(instance.order()) {}

void Cutter::read_model() {
  link_list_.clear();
  for (Vertex v = 0; v < instance_.order(); ++v) {
    chosen_[v] = formula_.holds(Encoding::chosen(v));
    for (Vertex i = 0; chosen_[v] && i < instance_.graph.degree(v); ++i) {
      const Vertex u = instance_.graph.of(v)[i];
      if (u < v && formula_.holds(encoding_.links(v)[i])) link_list_.push_back({u, v});
    }
  }
  links_ = Adjacency(GraphView(instance_.order(), link_list_));
}

std::vector<Vertex> Cutter::match_of(const Part& part) const {
  return arranged(instance_, part, link_list_);
}

void Cutter::examine(Bounds& bounds, Meter& meter) {
  meter.spend(4 * graph_work());
  read_model();
  std::vector<Part> parts = pieces_of(links_, [&](Vertex v) { return chosen_[v]; });
  if (instance_.traits.connected) return examine_parts(parts, bounds, meter);
  Part all;
  for (const Part& part : parts) all.insert(all.end(), part.begin(), part.end());
  if (!bounds.can_use(all.size())) return encoding_.limit_size(bounds);
  bounds.offer(match_of(all));
}

void Cutter::examine_parts(std::vector<Part>& parts, Bounds& bounds, Meter& meter) {
  constexpr std::size_t max_parts_cut = 32;
  // The small parts give the short clauses.
  std::ranges::stable_sort(parts, {}, &Part::size);
  std::size_t size = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Part& part = parts[i];
    size += part.size();
    if (i >= max_parts_cut && i + 1 < parts.size()) continue;
    meter.spend(graph_work());
    const bool dominates = mark_reach(part);
    const bool is_shaped = has_form(part);
    if (dominates && is_shaped && bounds.can_use(part.size())) return bounds.offer(match_of(part));
    if (!is_shaped) cut_cycles(part);
    if (parts.size() == 1) {
      if (is_shaped) encoding_.limit_size(bounds);
    } else if (instance_.traits.loose) {
      cut_subtour(part, dominates ? &parts[(i + 1) % parts.size()] : nullptr);
    } else {
      cut_separators(part);
    }
  }
  if (size > bounds.ceiling || (bounds.has_floor && size < bounds.lower))
    encoding_.limit_size(bounds);
}

bool Cutter::has_form(const Part& part) const {
  std::size_t link_ends = 0;
  for (const Vertex v : part) link_ends += links_.degree(v);
  return !instance_.traits.acyclic || link_ends < 2 * part.size();
}

bool Cutter::mark_reach(const Part& part) {
  reach_.assign(instance_.order(), beyond);
  for (const Vertex v : part) {
    for (const Vertex w : instance_.graph.of(v)) reach_[w] = beside;
  }
  for (const Vertex v : part) reach_[v] = within;
  for (Vertex v = 0; v < instance_.order(); ++v) {
    if (reach_[v] == beyond && instance_.needs[v]) return false;
    // The reductions let a forced vertex answer for its neighbours.
    if (reach_[v] != within && instance_.choice[v] == Choice::in) return false;
  }
  return true;
}

int Cutter::any_chosen(const Part& part) {
  const int literal = formula_.new_variable();
  for (const Vertex v : part) formula_.add({-Encoding::chosen(v), literal});
  return literal;
}

/// Take a piece of the graph beyond the part's neighbours. A connected set that meets the part, and
/// meets or dominates the piece, holds one of the neighbours that touch the piece.
void Cutter::cut_separators(const Part& part) {
  const int in_part = any_chosen(part);
  for (const Part& piece :
       pieces_of(instance_.graph, [&](Vertex v) { return reach_[v] == beyond; })) {
    Literals clause;
    for (const Vertex v : piece) {
      for (const Vertex w : instance_.graph.of(v)) {
        if (reach_[w] == beside) clause.push_back(Encoding::chosen(w));
      }
    }
    std::sort(clause.begin(), clause.end());
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    clause.push_back(-in_part);
    if (std::ranges::none_of(piece, [&](Vertex v) { return instance_.needs[v]; })) {
      if (std::ranges::none_of(piece, [&](Vertex v) { return chosen_[v]; })) continue;
      clause.push_back(-any_chosen(piece));
    }
    formula_.add(clause);
  }
}

/// A match that meets the part has a link out of it if it also meets `other`, and in any case if
/// the part does not dominate.
void Cutter::cut_subtour(const Part& part, const Part* other) {
  Literals clause{-any_chosen(part)};
  if (other) clause.push_back(-any_chosen(*other));
  for (const Vertex v : part) {
    for (Vertex i = 0; i < instance_.graph.degree(v); ++i) {
      if (reach_[instance_.graph.of(v)[i]] != within) clause.push_back(encoding_.links(v)[i]);
    }
  }
  formula_.add(clause);
}

/// Forbids the cycles that the first few links outside a breadth-first tree close.
void Cutter::cut_cycles(const Part& part) {
  constexpr unsigned max_cycles = 24;
  std::vector<Vertex> parent(instance_.order(), instance_.order());
  std::vector<Vertex> turn(instance_.order());
  for (Vertex i = 0; i < part.size(); ++i) turn[part[i]] = i;
  const auto link_of = [&](Vertex from, Vertex to) {
    const std::span<const Vertex> list = instance_.graph.of(from);
    return encoding_.links(from)[std::ranges::lower_bound(list, to) - list.begin()];
  };
  unsigned cycles = 0;
  for (const Vertex v : part) {
    for (const Vertex w : links_.of(v)) {
      if (turn[w] < turn[v]) continue;
      if (parent[w] == instance_.order()) {
        parent[w] = v;
        continue;
      }
      // Outside the loose kinds a link's literal is the vertex at its far end.
      Literals clause{-link_of(w, v), -link_of(v, w)};
      for (Vertex a = v, b = w; a != b; a = parent[a]) {
        if (turn[a] < turn[b]) std::swap(a, b);
        clause.push_back(-link_of(a, parent[a]));
      }
      formula_.add(clause);
      if (++cycles == max_cycles) return;
    }
  }
}

}  // namespace dompat::methods
