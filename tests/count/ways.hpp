#pragma once

#include <algorithm>
#include <map>

#include "../engine/asking.hpp"
#include "oracle.hpp"

namespace dompat::testing {

/// For each size that has copies, their number.
using Numbers = std::map<Vertex, std::string>;

/// One pattern's copies, as an engine with given switches finds them.
class CopyAsker : public Asker {
 public:
  using Asker::Asker;

  Numbers count(const Graph& host, const CopyRequest& request = {}) {
    const GraphView view(host);
    solver->load(view);
    std::vector<MemberCount> counts;
    const Answer answer = solver->count_members(view, question, request, {}, counts);
    REQUIRE(answer == (counts.empty() ? Answer::no : Answer::yes));
    REQUIRE(std::ranges::is_sorted(counts, {}, &MemberCount::member));
    Numbers numbers;
    for (const auto& [member, copies] : counts) {
      numbers[static_cast<Vertex>(Member{&pattern, member}.order())] = copies.text();
    }
    REQUIRE(numbers.size() == counts.size());
    return numbers;
  }

  /// At most `limit` checked witnesses, in their order.
  std::vector<Witness> list(const Graph& host, Vertex size, bool minimal = false,
                            std::size_t limit = ~std::size_t{0}) {
    const GraphView view(host);
    solver->load(view);
    const unsigned member = members_below(pattern, size);
    std::vector<Witness> copies;
    Checker checker;
    const Answer answer =
        solver->list_member(view, question, member, minimal, {}, [&](std::span<const Vertex> copy) {
          checker.require(view, question, member, copy);
          copies.emplace_back(copy.begin(), copy.end());
          return copies.size() < limit;
        });
    REQUIRE(answer == (copies.empty() ? Answer::no : Answer::yes));
    return copies;
  }
};

inline std::vector<VertexSet> as_sorted_sets(std::vector<Witness> copies) {
  for (Witness& copy : copies) std::ranges::sort(copy);
  std::ranges::sort(copies);
  return copies;
}

/// Tables alone, by the sweep or the elimination.
inline Switches by_tables(bool Switches::*plan, bool has_rules = true) {
  Switches switches = only(plan);
  switches.count_products = switches.truth_tables = switches.dominator_search = false;
  switches.count_slack = switches.prices = has_rules;
  return switches;
}

/// Also without the short cuts for small hosts.
inline Switches without(std::initializer_list<bool Switches::*> parts) {
  Switches switches;
  switches.first_look = switches.truth_tables = false;
  for (const auto part : parts) switches.*part = false;
  return switches;
}

/// With the shortest turns, so that everything is interrupted, and components are counted apart.
inline Switches hasty() {
  Switches switches = without({});
  switches.first_turn = 10;
  return switches;
}

struct Asking {
  const char* range;
  bool induced = true;
};

inline constexpr std::array<Asking, 14> every_kind{{{"any:0.."},
                                                    {"total:2.."},
                                                    {"connected:1.."},
                                                    {"tree:1.."},
                                                    {"paired:2.."},
                                                    {"I1.."},
                                                    {"M1.."},
                                                    {"P1.."},
                                                    {"C3.."},
                                                    {"I1..", false},
                                                    {"tree:1..", false},
                                                    {"M1..", false},
                                                    {"P1..", false},
                                                    {"C3..", false}}};

}  // namespace dompat::testing
