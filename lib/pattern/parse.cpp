#include "pattern/parse.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "pattern/expression.hpp"
#include "pattern/names.hpp"
#include "pattern/range.hpp"
#include "pattern/suggest.hpp"

namespace dompat {
namespace {

struct FamilyName {
  std::string_view name;
  Kind kind;
};

constexpr std::array<FamilyName, 5> family_names{{
    {"any", Kind::any},
    {"connected", Kind::connected},
    {"total", Kind::total},
    {"paired", Kind::paired},
    {"tree", Kind::tree},
}};

TargetList parse_targets(std::string_view typed) {
  if (typed.empty()) throw UsageError("it is empty");
  const std::string lower = lower_case_pattern(typed);
  const std::string_view text = named_range(lower).value_or(typed);
  const bool is_range = text.find("..") != std::string_view::npos;
  const auto* const family = std::find_if(
      family_names.begin(), family_names.end(),
      [&](const FamilyName& entry) { return lower.starts_with(std::string(entry.name) + ":"); });
  TargetList list;
  if (family != family_names.end()) {
    list = family_members(family->kind, family->name, text.substr(family->name.size() + 1));
  } else {
    list = is_range ? range_members(text) : single_member(text);
  }
  list.name = typed;
  if (!is_range && !list.targets.empty()) list.targets.front().name = typed;
  return list;
}

std::string pattern_suggestion(std::string_view text) {
  std::vector<std::string_view> words = graph_names();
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
  } catch (const PatternTooLarge& error) {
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
      list.targets.push_back({entry.name, Kind::graph, to_small_graph(entry.graph)});
    } catch (const PatternTooLarge& error) {
      throw UsageError("pattern '" + entry.name + "': " + error.what());
    }
  }
  return list;
}

}  // namespace dompat
