#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace dompat {

/// The parts of the default solver, in the order in which a question meets them.
enum class MethodId : unsigned char {
  fixed_size,
  bitset_search,
  arguments,
  greedy,
  annealing,
  rotation,
  deepening,
  elimination,
  sweep,
  linear,
  branch_and_cut,
  clauses,
  halves,
  backtracking,
  counting,
};

/// As docs/methods.md has them.
inline constexpr auto method_names = std::to_array<std::string_view>(
    {"fixed-size search", "bitset search", "reductions", "greedy", "annealing", "rotation",
     "deepening", "elimination", "sweep", "linear programme", "branch and cut", "clauses", "halves",
     "backtracking", "counting"});

/// For `--stats`. Each thread has its own.
struct Statistics {
  struct Row {
    std::uint64_t settled = 0;  ///< the questions to which the method gave the last word
    std::uint64_t work = 0;     ///< counted, in units of about a nanosecond
  };

  std::array<Row, method_names.size()> rows{};
  std::uint64_t overlapped = 0;  ///< the work that lay off the critical path

  Row& operator[](MethodId method) { return rows[static_cast<std::size_t>(method)]; }

  void add(const Statistics& other) {
    for (std::size_t method = 0; method < rows.size(); ++method) {
      rows[method].settled += other.rows[method].settled;
      rows[method].work += other.rows[method].work;
    }
    overlapped += other.overlapped;
  }
};

}  // namespace dompat
