#include "pattern/parse.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "pattern/construct.hpp"
#include "pattern/expression.hpp"
#include "pattern/suggest.hpp"

namespace dompat {
namespace {

struct FamilyName {
  std::string_view name;
  Family family;
  std::string_view sizes;  ///< those that family_has_size accepts
};

constexpr std::array<FamilyName, 5> family_names{{
    {"any", Family::any, ""},
    {"connected", Family::connected, "at least 1 vertex"},
    {"total", Family::total, "at least 2 vertices"},
    {"paired", Family::paired, "an even number of vertices"},
    {"tree", Family::tree, "at least 1 vertex"},
}};

bool family_has_size(Family family, unsigned size) {
  if (family == Family::paired) return size % 2 == 0;
  if (family == Family::total) return size != 1;
  return family == Family::any || size > 0;
}

/// "2..5", "2.." or "2".
struct SizeRange {
  unsigned first = 0;
  std::optional<unsigned> last;

  explicit SizeRange(std::string_view text) {
    const std::size_t dots = text.find("..");
    if (dots == 0) throw UsageError("a range needs its first size");
    first = parse_pattern_number(text.substr(0, dots));
    if (dots == std::string_view::npos) {
      last = first;
    } else if (dots + 2 < text.size()) {
      last = parse_pattern_number(text.substr(dots + 2));
    }
    if (last && *last < first) throw UsageError("a range runs from the smaller size to the larger");
  }
};

TargetList parse_family(const FamilyName& entry, const SizeRange& sizes) {
  const Family family = entry.family;
  const std::string name(entry.name);
  TargetList list;
  for (unsigned size = sizes.first;
       size <= sizes.last.value_or(std::max(sizes.first, max_pattern_order)); ++size) {
    const SmallGraph graph = construct::edgeless(size);
    if (!family_has_size(family, size)) continue;
    list.targets.push_back({name + ":" + std::to_string(size), family, graph, size});
  }
  if (list.targets.empty()) throw UsageError("'" + name + "' needs " + std::string(entry.sizes));
  if (!sizes.last) {
    list.next_order = max_pattern_order + (family == Family::paired ? 2 : 1);
    list.next_min_degree = family == Family::any ? 0 : 1;
    list.next_connected = family == Family::connected || family == Family::tree;
    list.next_nested = true;
  }
  return list;
}

bool pattern_is_connected(const SmallGraph& graph) {
  Mask reached = 1;
  for (Mask done = 0; reached != done;) {
    const unsigned v = lowest_bit(reached & ~done);
    done |= bit(v);
    reached |= graph.rows[v];
  }
  return reached == graph.vertices();
}

/// From size 3 on, no form of pattern loses minimum degree or connectivity as its size grows, and
/// neither does its complement. So the last target speaks for the members after it.
void describe_later_members(TargetList& list) {
  if (list.targets.back().size < 3) return;
  const SmallGraph& last = list.targets.back().graph;
  list.next_min_degree = list.next_min_non_degree = last.order;
  for (unsigned v = 0; v < last.order; ++v) {
    list.next_min_degree = std::min(list.next_min_degree, last.degree(v));
    list.next_min_non_degree = std::min(list.next_min_non_degree, last.order - 1 - last.degree(v));
  }
  list.next_connected = pattern_is_connected(last);
}

/// A range may stand for any one number of an expression: K2..5, K1,3.., co-C5.., P2..4+K1.
TargetList parse_range(std::string_view text, std::size_t dots) {
  const std::size_t begin = text.substr(0, dots).find_last_not_of(decimal_digits) + 1;
  const std::size_t end = std::min(text.find_first_not_of(decimal_digits, dots + 2), text.size());
  const SizeRange sizes(text.substr(begin, end - begin));
  const std::string before = lower_case_pattern(text.substr(0, begin));
  if (text.find('.', end) != std::string_view::npos) throw UsageError("it may hold only one range");
  if (before.find("edges:") != std::string::npos) throw UsageError("'edges:' takes no range");

  TargetList list;
  for (unsigned size = sizes.first; !sizes.last || size <= *sizes.last; ++size) {
    try {
      const Expression member =
          parse_expression(std::string(text).replace(begin, end - begin, std::to_string(size)));
      if (!list.targets.empty() && member.graph.order == list.targets.back().order()) {
        throw UsageError("the members of a range must grow");
      }
      list.targets.push_back({member.name, Family::exact, member.graph, size});
    } catch (const construct::TooLarge& error) {
      if (sizes.last || list.targets.empty()) throw;
      list.next_order = static_cast<unsigned>(error.order());
      list.next_nested = !before.ends_with('c');
      describe_later_members(list);
      break;
    }
  }
  return list;
}

TargetList parse_targets(std::string_view text) {
  if (text.empty()) throw UsageError("it is empty");
  const std::string lower = lower_case_pattern(text);
  const std::size_t dots = text.find("..");
  const auto* const family = std::find_if(
      family_names.begin(), family_names.end(),
      [&](const FamilyName& entry) { return lower.starts_with(std::string(entry.name) + ":"); });
  TargetList list;
  if (family != family_names.end()) {
    list = parse_family(*family, SizeRange(text.substr(family->name.size() + 1)));
  } else if (dots != std::string_view::npos) {
    list = parse_range(text, dots);
  } else {
    list.targets.push_back({"", Family::exact, parse_expression(text).graph});
  }
  list.name = text;
  list.has_sizes = family != family_names.end() || dots != std::string_view::npos;
  if (dots == std::string_view::npos) list.targets.front().name = text;
  return list;
}

std::string pattern_suggestion(std::string_view text) {
  std::vector<std::string_view> words = construct::names();
  for (const FamilyName& entry : family_names) words.push_back(entry.name);
  words.emplace_back("edges");
  for (const std::string& guess : pattern_guesses(text, words)) {
    try {
      return "; did you mean '" + parse_targets(guess).name + "'?";
    } catch (const UsageError&) {
      continue;
    }
  }
  return "";
}

}  // namespace

TargetList parse_pattern(std::string_view text) {
  const std::string place = "pattern '" + std::string(text) + "': ";
  try {
    return parse_targets(text);
  } catch (const construct::TooLarge& error) {
    throw UsageError(place + error.what());
  } catch (const UsageError& error) {
    throw UsageError(place + error.what() + pattern_suggestion(text));
  }
}

TargetList pattern_from_graphs(std::string name, const std::vector<NamedGraph>& graphs) {
  if (graphs.empty()) throw UsageError("pattern '" + name + "': it holds no graph");
  TargetList list;
  list.name = std::move(name);
  for (const NamedGraph& entry : graphs) {
    try {
      list.targets.push_back({entry.name, Family::exact,
                              construct::from_edges(entry.graph.order(), entry.graph.edges())});
    } catch (const construct::TooLarge& error) {
      throw UsageError("pattern '" + entry.name + "': " + error.what());
    }
  }
  return list;
}

}  // namespace dompat
