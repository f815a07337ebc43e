// Questions about one graph. dompat/boost.hpp adapts Boost.Graph, and dompat/screen.hpp reads
// files.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "dompat/answer.hpp"
#include "dompat/error.hpp"
#include "dompat/graph.hpp"
#include "dompat/pattern.hpp"

namespace dompat {

struct Options {
  std::string solver = "auto";  ///< a value of `dompat --solver`
  bool induced = true;          ///< false lets the match have more edges than the pattern
  bool dominating = true;       ///< false for a plain subgraph search
  std::optional<std::chrono::duration<double>> timeout = std::nullopt;  ///< for each graph
  unsigned threads = 1;   ///< how many may share one long search; 0 for every CPU
  bool any_size = false;  ///< any member of a range will do, not just the smallest
};

template <class VertexType>
struct BasicResult {
  Answer answer = Answer::no;

  /// On yes, the name of what matched: in a range, its smallest matching member.
  std::string pattern;

  /// On yes, entry i is the image of pattern vertex i.
  std::vector<VertexType> witness;

  /// On undecided: time was left, but the solver takes no member with more than 64 vertices.
  bool past_size_limit = false;

  /// On undecided, the smallest match of a range that was found, in the order of a witness. Empty
  /// if there was none.
  std::vector<VertexType> best = {};

  /// Unless the answer is no: it is proved that no match has fewer vertices.
  Vertex at_least = 0;
};

using Result = BasicResult<Vertex>;

/// A structured binding names the first four members, however many follow them.
template <std::size_t Index, class VertexType>
const auto& get(const BasicResult<VertexType>& result) {
  return std::get<Index>(
      std::tie(result.answer, result.pattern, result.witness, result.past_size_limit));
}

template <std::size_t Index, class VertexType>
auto& get(BasicResult<VertexType>& result) {
  return std::get<Index>(
      std::tie(result.answer, result.pattern, result.witness, result.past_size_limit));
}

template <std::size_t Index, class VertexType>
auto&& get(BasicResult<VertexType>&& result) {
  return std::move(get<Index>(result));
}

/// Looks for one pattern in graph after graph, keeping its tables and scratch memory.
/// Each thread needs its own.
class Matcher {
 public:
  /// Throws UsageError if an option is invalid, or if the solver cannot answer the question.
  explicit Matcher(const Pattern& pattern, const Options& options = {});
  Matcher(Matcher&& other) noexcept;
  Matcher& operator=(Matcher&& other) noexcept;
  ~Matcher();

  Result find(const Graph& graph);

  /// The same with another timeout, or none. The answer is also undecided soon after any thread or
  /// signal handler has set `*cancelled`.
  Result find_within(const Graph& graph, std::optional<std::chrono::duration<double>> timeout,
                     const std::atomic<bool>* cancelled = nullptr);

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// For a single graph. A Matcher is faster for many.
Result find_match(const Pattern& pattern, const Graph& graph, const Options& options = {});

}  // namespace dompat

template <class VertexType>
struct std::tuple_size<dompat::BasicResult<VertexType>> : std::integral_constant<std::size_t, 4> {};

template <std::size_t Index, class VertexType>
struct std::tuple_element<Index, dompat::BasicResult<VertexType>>
    : std::tuple_element<Index,
                         std::tuple<dompat::Answer, std::string, std::vector<VertexType>, bool>> {};
