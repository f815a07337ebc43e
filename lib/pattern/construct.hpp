// The graphs that patterns are made of. Witnesses follow their numbering, so it must not change.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "dompat/error.hpp"
#include "dompat/graph.hpp"
#include "graph/small_graph.hpp"

namespace dompat::construct {

/// What every function here throws for a result with more than max_pattern_order vertices.
class TooLarge : public UsageError {
 public:
  explicit TooLarge(std::uint64_t order);

  /// The result would have had at least this many vertices.
  std::uint64_t order() const { return order_; }

 private:
  std::uint64_t order_;
};

SmallGraph edgeless(std::uint64_t order);
SmallGraph from_edges(std::uint64_t order, std::span<const Edge> edges);
SmallGraph path(std::uint64_t order);
SmallGraph cycle(std::uint64_t order);
SmallGraph complement(SmallGraph graph);

/// The vertices of `second` follow those of `first`.
SmallGraph disjoint_union(const SmallGraph& first, const SmallGraph& second);
SmallGraph copies(std::uint64_t count, const SmallGraph& graph);

/// `name` is in lower case.
std::optional<SmallGraph> named(std::string_view name);
std::vector<std::string_view> names();

}  // namespace dompat::construct
