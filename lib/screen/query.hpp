// What is asked of each graph, and what comes of asking.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "screen/formula/formula.hpp"
#include "screen/formula/fraction.hpp"
#include "solver/solver.hpp"

namespace dompat {

/// How much a report says about a graph. A graph is undecided only if that much is unknown.
enum class Detail : unsigned char {
  selection,    ///< whether it is selected
  table,        ///< the answer for every pattern and column, whether or not it is selected
  copy_counts,  ///< the number of matching sets for every member
  copy_list,    ///< those sets themselves
  tally,        ///< the values of the formula's columns
};

struct Query {
  std::vector<TargetList> patterns;   ///< with none, every graph passes
  std::vector<TargetList> required;   ///< induced subgraphs that a considered graph has
  std::vector<TargetList> forbidden;  ///< and that it lacks
  bool all = false;
  bool invert = false;
  bool induced = true;
  bool dominating = true;
  bool input_is_free = false;  ///< the source gives no graph with a forbidden pattern

  Formula formula;                ///< its condition holds for a considered graph
  std::vector<TargetList> sizes;  ///< the formula's patterns

  Detail detail = Detail::selection;
  bool witness = false;        ///< the first match of a selected graph is reported
  bool any_size = false;       ///< or any member of its first pattern that matches
  bool best_found = false;     ///< and the smallest one found, if time runs out on a smaller one
  bool smallest_only = false;  ///< copies of a range stop at its first size that matches
  bool minimal = false;        ///< copies of a family count only if they can lose no vertex

  bool has_filters() const {
    return !required.empty() || (!forbidden.empty() && !input_is_free) || formula.condition;
  }
};

using PatternReader = std::function<TargetList(const std::string&)>;

/// Add a --where, a --tally or --columns. Without `read`, a size takes every pattern but @FILE.
/// They throw UsageError, and the query is then of no use.
void add_condition(Query& query, std::string_view text, const PatternReader& read = {});
void add_tally(Query& query, std::string_view text, const PatternReader& read = {});
void add_columns(Query& query, std::string_view text, const PatternReader& read = {},
                 std::string_view option = "--columns");

/// The whole of it in one message, for a library's caller.
UsageError with_pointer(const FormulaError& error);

/// The matches of one member.
struct Copies {
  const Question* question = nullptr;
  Member member;
  Count count = {};  ///< only for Detail::copy_counts
};

struct Verdict {
  bool considered = false;  ///< known to pass the filters
  Answer selected = Answer::no;
  bool past_size_limit = false;  ///< more time would not settle every part of it

  /// The smallest sizes that ran out of time, with the bounds that were reached.
  std::vector<std::pair<const TargetList*, Decision>> unfinished;
  std::vector<std::string> open_invariants;  ///< with their bounds, in words
  bool too_large = false;                    ///< for the methods of one of those

  /// With Query::witness, the first that matched. With Query::best_found, an undecided graph has
  /// one only if it is known to pass.
  Member match;
  Witness witness;
  Vertex at_least = 0;  ///< no match of that pattern has fewer vertices

  std::vector<Decision> cells;                ///< for a table, one for each pattern
  std::vector<std::optional<Value>> columns;  ///< and for each column, unless it is unknown
  std::vector<Copies> copies;
  std::vector<Value> values;  ///< for a tally
};

}  // namespace dompat
