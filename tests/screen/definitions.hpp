// Each invariant straight from its definition, by trying every vertex set.
#pragma once

#include <algorithm>
#include <bit>
#include <map>
#include <string>
#include <vector>

#include "dompat/graph.hpp"
#include "invariants/inquiry.hpp"

namespace dompat::testing {

class Definitions {
 public:
  static constexpr unsigned largest_parameter = 3;

  explicit Definitions(const Graph& graph)
      : order_(graph.order()), all_((1U << order_) - 1), rows_(order_) {
    for (const Edge& edge : graph.edges()) {
      rows_[edge.u] |= 1U << edge.v;
      rows_[edge.v] |= 1U << edge.u;
    }
  }

  /// By name, with any parameter appended. Planarity is left out.
  std::map<std::string, std::int64_t> values() {
    raise("bipartite", 0);
    lower("girth", invariants::infinite);
    lower("connectivity", order_ - 1);
    raise("leaves", std::ranges::count_if(rows_, [](Set row) { return size(row) == 1; }));
    for (unsigned v = 0; v < order_; ++v) {
      raise("diameter", steps_to_all(1U << v));
      lower("radius", steps_to_all(1U << v));
    }
    std::vector<bool> is_matched(all_ + 1);
    for (Set set = 0; set <= all_; ++set) {
      const Set first = set & -set;
      is_matched[set] = set == 0 || !each(neighbours(first) & set, [&](unsigned v) {
                          return !is_matched[set ^ first ^ (1U << v)];
                        });
      if (is_matched[set]) raise("matching", size(set) / 2);
      consider_subgraph(set);
      consider_domination(set);
    }
    return values_;
  }

 private:
  using Set = unsigned;

  static std::int64_t size(Set set) { return std::popcount(set); }

  template <class Test>
  static bool each(Set set, Test test) {
    for (; set != 0; set &= set - 1) {
      if (!test(std::countr_zero(set))) return false;
    }
    return true;
  }

  void raise(const std::string& name, std::int64_t value) {
    values_[name] = std::max(values_[name], value);
  }
  void lower(const std::string& name, std::int64_t value) {
    std::int64_t& known = values_.try_emplace(name, value).first->second;
    known = std::min(known, value);
  }

  Set neighbours(Set set) const {
    Set near = 0;
    for (; set != 0; set &= set - 1) near |= rows_[std::countr_zero(set)];
    return near;
  }

  bool dominates(Set set) const { return (set | neighbours(set)) == all_; }

  bool is_regular(Set set, std::int64_t degree) const {
    return each(set, [&](unsigned v) { return size(rows_[v] & set) == degree; });
  }

  bool is_connected(Set set) const {
    Set reached = set & -set;
    while ((neighbours(reached) & set & ~reached) != 0) reached |= neighbours(reached) & set;
    return reached == set;
  }

  std::int64_t steps_to_all(Set set) const {
    for (unsigned steps = 0; steps <= order_; ++steps, set |= neighbours(set)) {
      if (set == all_) return steps;
    }
    return invariants::infinite;
  }

  void consider_subgraph(Set set) {
    if (is_regular(set, 0)) raise("alpha", size(set));
    if (is_regular(set, 0) && is_regular(all_ ^ set, 0)) raise("bipartite", 1);
    if (is_regular(set, size(set) - 1)) raise("omega", size(set));
    if (set != 0 && is_regular(set, 2)) lower("girth", size(set));
    if (!is_connected(all_ ^ set)) lower("connectivity", size(set));
  }

  void consider_domination(Set set) {
    lower("gamma_roman", 2 * size(set) + size(all_ & ~set & ~neighbours(set)));
    if (dominates(set) && each(set, [&](unsigned v) { return !dominates(set ^ (1U << v)); })) {
      raise("gamma_upper", size(set));
    }
    const std::int64_t steps = steps_to_all(set);
    for (unsigned k = 0; k <= largest_parameter; ++k) {
      if (steps <= k) lower("gamma_d" + std::to_string(k), size(set));
      if (each(all_ ^ set, [&](unsigned v) { return size(rows_[v] & set) >= k; })) {
        lower("gamma_k" + std::to_string(k), size(set));
      }
    }
  }

  unsigned order_;
  Set all_;
  std::vector<Set> rows_;
  std::map<std::string, std::int64_t> values_;
};

}  // namespace dompat::testing
