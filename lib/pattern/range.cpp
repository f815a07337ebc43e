#include "pattern/range.hpp"

#include <algorithm>
#include <string>

#include "pattern/expression.hpp"
#include "pattern/member.hpp"

namespace dompat {
namespace {

/// "2..5", "2..", "2", or one of the first two with a step: "5../2".
struct SizeRange {
  std::uint64_t first = 0;
  std::uint64_t last = max_pattern_number;
  std::uint64_t step = 1;
  bool endless = false;

  explicit SizeRange(std::string_view text) {
    const std::size_t dots = text.find("..");
    if (dots == 0) throw UsageError("a range needs its first size");
    first = parse_pattern_number(text.substr(0, dots));
    if (dots == std::string_view::npos) {
      last = first;
      return;
    }
    text.remove_prefix(dots + 2);
    if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
      step = parse_pattern_number(text.substr(slash + 1));
      if (step == 0) throw UsageError("the step of a range is at least 1");
      text = text.substr(0, slash);
    }
    endless = text.empty();
    if (!endless) last = parse_pattern_number(text);
    if (last < first) throw UsageError("a range runs from the smaller size to the larger");
  }

  /// Leaves the sizes from `size` on to the large members.
  void hand_over(std::uint64_t size, LargeMembers& large) const {
    large.count = static_cast<unsigned>((last - size) / step + 1);
    large.endless = endless;
    large.first_size = static_cast<unsigned>(size);
    large.step = static_cast<unsigned>(step);
  }
};

Kind kind_of(const Term& term) {
  using Form = Term::Form;
  if (term.form == Form::path) return Kind::path;
  if (term.form == Form::cycle) return Kind::cycle;
  if (term.form == Form::edgeless) return Kind::independent;
  if (term.form != Form::copies) return Kind::graph;
  const Census part = census_of(term.parts.front());
  if (part.order == 1) return Kind::independent;
  return part.order == 2 && part.edges == 1 ? Kind::matching : Kind::graph;
}

/// From size 3 on, no form of pattern loses minimum degree or connectivity as its size grows, and
/// neither does its complement. So the last target speaks for the members after it.
void describe_later_members(TargetList& list) {
  if (list.targets.empty() || list.targets.back().size < 3) return;
  const SmallGraph& last = list.targets.back().graph;
  list.next_min_degree = list.next_min_non_degree = last.order;
  for (unsigned v = 0; v < last.order; ++v) {
    list.next_min_degree = std::min(list.next_min_degree, last.degree(v));
    list.next_min_non_degree = std::min(list.next_min_non_degree, last.order - 1 - last.degree(v));
  }
  list.next_connected = component_of(last, 0) == last.vertices();
}

bool fits_a_graph(const Term& term) {
  try {
    census_of(term);
    return true;
  } catch (const PatternTooLarge&) {
    return false;
  }
}

std::string_view sizes_of(Kind family) {
  if (family == Kind::paired) return "an even number of vertices";
  return family == Kind::total ? "at least 2 vertices" : "at least 1 vertex";
}

bool family_has_size(Kind family, std::uint64_t size) {
  if (family == Kind::paired) return size % 2 == 0;
  if (family == Kind::total) return size != 1;
  return family == Kind::any || size > 0;
}

}  // namespace

TargetList single_member(std::string_view text) {
  const Term term = parse_expression(text).term;
  const std::uint64_t order = census_of(term).order;
  TargetList list;
  list.kind = kind_of(term);
  if (order <= max_pattern_order) {
    list.targets.push_back({"", Kind::graph, to_small_graph(build(term))});
  } else {
    list.large.count = 1;
    list.next_order = static_cast<unsigned>(order);
  }
  return list;
}

TargetList range_members(std::string_view text) {
  const std::size_t dots = text.find("..");
  const std::size_t begin = text.substr(0, dots).find_last_not_of(decimal_digits) + 1;
  const std::size_t end = std::min(text.find_first_not_of("0123456789/", dots + 2), text.size());
  const SizeRange sizes(text.substr(begin, end - begin));
  const std::string before = lower_case_pattern(text.substr(0, begin));
  if (text.find('.', end) != std::string_view::npos) throw UsageError("it may hold only one range");
  if (before.find("edges:") != std::string::npos) throw UsageError("'edges:' takes no range");

  TargetList list;
  list.has_sizes = true;
  LargeMembers& large = list.large;
  large.before = text.substr(0, begin);
  large.after = text.substr(end);
  const auto member_of = [&](std::uint64_t size) {
    return parse_expression(large.before + std::to_string(size) + large.after);
  };
  for (std::uint64_t size = sizes.first; size <= sizes.last; size += sizes.step) {
    const Expression member = member_of(size);
    if (size > sizes.first && !fits_a_graph(member.term)) break;
    const std::uint64_t order = census_of(member.term).order;
    const Term next = member_of(std::min(size + 1, sizes.last)).term;
    if (size < sizes.last && fits_a_graph(next) && census_of(next).order == order) {
      throw UsageError("the members of a range must grow");
    }
    if (order > max_pattern_order) {
      sizes.hand_over(size, large);
      list.next_order = static_cast<unsigned>(order);
      list.next_nested = !before.ends_with('c') && !before.ends_with('w');
      describe_later_members(list);
      break;
    }
    list.targets.push_back({member.name, Kind::graph, to_small_graph(build(member.term)),
                            static_cast<unsigned>(size)});
  }
  // Small members can have a kind by chance, as 2K2 has in 2K1.., so a larger one speaks for all.
  const Term sample = member_of(5).term;
  if (fits_a_graph(sample)) list.kind = kind_of(sample);
  return list;
}

TargetList family_members(Kind kind, std::string_view name, std::string_view text) {
  SizeRange sizes(text);
  if (!family_has_size(kind, sizes.first)) sizes.first += sizes.step;
  if (sizes.first > sizes.last || !family_has_size(kind, sizes.first)) {
    throw UsageError("'" + std::string(name) + "' needs " + std::string(sizes_of(kind)));
  }
  if (kind == Kind::paired && sizes.step % 2 == 1) sizes.step *= 2;

  TargetList list;
  list.kind = kind;
  list.has_sizes = true;
  list.large.before = std::string(name) + ":";
  auto size = static_cast<unsigned>(sizes.first);
  for (; size <= std::min<std::uint64_t>(sizes.last, max_pattern_order); size += sizes.step) {
    if (!family_has_size(kind, size)) continue;
    list.targets.push_back({list.large.before + std::to_string(size), kind, {.order = size}, size});
  }
  if (size <= sizes.last) {
    sizes.hand_over(size, list.large);
    list.next_order = size;
    list.next_min_degree = kind == Kind::any ? 0 : 1;
    list.next_connected = kind == Kind::connected || kind == Kind::tree;
    // A matching has no isolated vertex, but each of its parts of odd order has one.
    list.next_nested = kind != Kind::total || (size - sizes.step) % 2 == 0;
  }
  return list;
}

}  // namespace dompat
