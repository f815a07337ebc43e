#pragma once

#include <cstdint>
#include <optional>

#include "graph/adjacency.hpp"
#include "methods/problem/meter.hpp"
#include "search/fixed_size.hpp"

namespace dompat::engine {

/// Meets the copies of a member one by one: by the fixed-size search, and beyond its limit by
/// backtracking. Its functions stop when the meter's budget is used up, and throw OutOfTime.
class CopySearch {
 public:
  /// `host` is loaded in `fixed_size`.
  CopySearch(search::FixedSizeSearch& fixed_size, const GraphView& host, const Question& question,
             bool minimal)
      : fixed_size_(fixed_size), host_(host), question_(question), minimal_(minimal) {}

  std::optional<std::uint64_t> count(unsigned member, methods::Meter& meter);

  /// Returns false if it stopped for the budget.
  bool list(unsigned member, methods::Meter& meter, const CopyVisitor& visit);

  const Adjacency& graph();

 private:
  bool list_all(unsigned member, methods::Meter& meter, const CopyVisitor& visit);
  bool backtrack(const Member& member, methods::Meter& meter, const CopyVisitor& visit);

  search::FixedSizeSearch& fixed_size_;
  const GraphView& host_;
  const Question& question_;
  bool minimal_;
  std::optional<Adjacency> graph_;
};

}  // namespace dompat::engine
