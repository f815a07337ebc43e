// The bitset search as a method: each match that it finds lowers the limit for the next.
#pragma once

#include <memory>

#include "methods/problem/method.hpp"
#include "search/bitset/bitset_search.hpp"

namespace dompat::methods {

/// One descent, on one search. It allocates nothing unless the match is wanted.
class Descent {
 public:
  /// Loads the host, which BitsetSearch::takes, and raises the lower bound.
  Descent(search::BitsetSearch& search, const GraphView& host, Kind kind, bool dominating,
          Bounds& bounds, bool wants_match, bool is_transitive = false);

  /// Goes on until the bounds are settled or the meter is used up.
  void run(Bounds& bounds, Meter& meter);

  /// The same for the open subproblems of any search that has loaded the host and the task.
  void work_off(search::BitsetSearch& search, Bounds& bounds, Meter& meter) const;

  /// Whether the present pass can still teach the bounds anything.
  bool is_of_use(const Bounds& bounds) const { return bounds.lower <= limit_; }

  /// Call it when the pass is of no use, or none of its subproblems is left anywhere.
  void next_pass(Bounds& bounds);

  search::BitsetSearch& search() const { return search_; }
  const search::BitsetSearch::Task& task() const { return task_; }

 private:
  search::BitsetSearch& search_;
  search::BitsetSearch::Task task_;
  Vertex limit_;  ///< of the present pass
  bool wants_match_;
};

/// Null unless BitsetSearch::takes the instance. It looks at the whole host, needs next to no
/// memory and never gives up. A long descent is cut into lanes that idle threads can take. It
/// goes on with `begun`, if that is not null.
std::unique_ptr<Method> make_descent(const Instance& instance, const Switches& switches,
                                     const Tuning& tuning, bool wants_match, const Descent* begun);

}  // namespace dompat::methods
