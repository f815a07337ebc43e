#include "pattern/suggest.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "pattern/expression.hpp"

namespace dompat {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;

constexpr auto pattern_synonyms = std::to_array<Respelling>({
    {"path", "P"},
    {"cycle", "C"},
    {"hole", "C"},
    {"clique", "K"},
    {"complete", "K"},
    {"independent", "I"},
    {"stable", "I"},
    {"matching", "M"},
    {"star", "K1,"},
    {"triangle", "K3"},
    {"square", "C4"},
    {"pentagon", "C5"},
    {"p", "P"},
    {"c", "C"},
    {"k", "K"},
    {"i", "I"},
    {"m", "M"},
    {"edge", "K2"},
    {"wheel", "W"},
    {"spider", "S"},
    {"cube", "Q"},
    {"hypercube", "Q"},
    {"oddhole", "odd-hole"},
    {"evenhole", "even-hole"},
    {"oddantihole", "odd-antihole"},
});

constexpr std::array<Respelling, 14> pattern_punctuation{{
    {"...", ".."},
    {"-", ".."},
    {".", ".."},
    {":", ".."},
    {"-", ""},
    {":", ""},
    {"x", ","},
    {"=", ":"},
    {",", "+"},
    {"*", ""},
    {"co", "co-"},
    {"s6:", "g6:"},
    {"graph6:", "g6:"},
    {"sparse6:", "g6:"},
}};

/// Levenshtein's distance.
std::size_t spelling_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

/// Whether one word is the start of the other, by more than chance.
bool is_start_of_other(std::string_view a, std::string_view b) {
  return std::min(a.size(), b.size()) >= 4 && (a.starts_with(b) || b.starts_with(a));
}

std::string_view respell_word(std::string_view word, std::vector<std::string_view> known) {
  for (const Respelling& synonym : pattern_synonyms) known.push_back(synonym.first);
  const std::string_view nearest = nearest_word(word, known).value_or(word);
  for (const auto& [spelling, meaning] : pattern_synonyms) {
    if (spelling == nearest) return meaning;
  }
  return nearest;
}

/// Drops the marks of TeX, and replaces each word by the nearest known one.
std::string respell_words(std::string_view text, const std::vector<std::string_view>& words) {
  std::string result;
  std::string word;
  for (const char letter : lower_case_pattern(text) + ' ') {
    if (letter >= 'a' && letter <= 'z') {
      word += letter;
      continue;
    }
    result += respell_word(word, words);
    word.clear();
    if (std::string_view(" _{}$").find(letter) == std::string_view::npos) result += letter;
  }
  return result;
}

}  // namespace

std::optional<std::string_view> nearest_word(std::string_view typed,
                                             std::span<const std::string_view> known) {
  std::optional<std::string_view> nearest;
  std::size_t least = typed.size() < 3 ? 1 : std::min<std::size_t>(typed.size() / 2, 2) + 1;
  for (const std::string_view word : known) {
    const bool is_shuffled =
        typed != word && std::is_permutation(typed.begin(), typed.end(), word.begin(), word.end());
    const std::size_t distance = is_shuffled ? 1 : spelling_distance(typed, word);
    if (distance >= least) continue;
    least = distance;
    nearest = word;
  }
  if (nearest) return nearest;
  for (const std::string_view word : known) {
    if (is_start_of_other(typed, word)) return word;
  }
  return std::nullopt;
}

std::vector<std::string> pattern_guesses(std::string_view text,
                                         const std::vector<std::string_view>& words) {
  const std::string typed(text);
  const std::string respelt = respell_words(text, words);
  std::vector<std::string> guesses{respelt, respelt + ":1.."};
  if (const std::size_t digit = respelt.find_first_of(decimal_digits); digit != std::string::npos) {
    guesses.push_back(std::string(respelt).insert(digit, 1, ':'));
  }
  for (const Respelling& change : pattern_punctuation) {
    for (std::string guess : {typed, respelt}) {
      const std::size_t at = guess.rfind(change.first);
      if (at == std::string::npos) continue;
      guesses.push_back(guess.replace(at, change.first.size(), change.second));
    }
  }
  guesses.push_back("edges:" + typed);
  guesses.push_back("g6:" + typed);
  return guesses;
}

}  // namespace dompat
