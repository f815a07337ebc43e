#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dompat/graph.hpp"
#include "pattern/target.hpp"

namespace dompat {

/// Reads every form of pattern but `@FILE`. Throws UsageError, with a suggestion if it has one.
TargetList parse_pattern(std::string_view text);

struct NamedGraph {
  std::string name;
  Graph graph;
};

/// The pattern that matches when one of `graphs` does. They keep their order and numbering.
/// Throws UsageError if there is none, or if one has more than max_pattern_order vertices.
TargetList pattern_from_graphs(std::string name, const std::vector<NamedGraph>& graphs);

}  // namespace dompat
