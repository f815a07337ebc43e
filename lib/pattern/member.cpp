#include "pattern/member.hpp"

#include <algorithm>
#include <limits>

#include "pattern/expression.hpp"

namespace dompat {

std::string Member::large_text() const {
  const LargeMembers& large = pattern->large;
  return pattern->has_sizes ? large.before + std::to_string(size()) + large.after : pattern->name;
}

Term Member::term() const {
  return parse_expression(large_text()).term;
}

std::string Member::large_name() const {
  if (!pattern->has_sizes) return pattern->name;
  if (!is_family()) return parse_expression(large_text()).name;
  return pattern->name.find("..") == std::string::npos ? pattern->name : large_text();
}

std::uint64_t Member::large_order() const {
  if (index == pattern->targets.size()) return pattern->next_order;
  if (pattern->kind != Kind::graph) {
    // The order is a multiple of the size.
    return std::uint64_t{pattern->next_order} / pattern->large.first_size * size();
  }
  try {
    return census_of(term()).order;
  } catch (const PatternTooLarge&) {
    return std::numeric_limits<std::uint64_t>::max();
  }
}

unsigned members_below(const TargetList& pattern, std::uint64_t order) {
  unsigned low = 0;
  auto high = static_cast<unsigned>(pattern.targets.size());
  if (pattern.large.count > 0 && order > pattern.next_order) {
    // Orders rise, so member i has at least i vertices.
    high = static_cast<unsigned>(std::min<std::uint64_t>(pattern.member_count(), order));
  }
  // Most ranges have a member of every order, up to a host's.
  if (order >= 2 && order <= pattern.targets.size() &&
      pattern.targets[order - 1].order() == order && pattern.targets[order - 2].order() < order) {
    return static_cast<unsigned>(order - 1);
  }
  while (low < high) {
    const unsigned middle = low + (high - low) / 2;
    if (Member{&pattern, middle}.order() < order) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

}  // namespace dompat
