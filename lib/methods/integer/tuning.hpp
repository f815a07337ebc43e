// The tuned numbers of branch and cut. None changes an answer. Work is in units of about a
// nanosecond.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace dompat::methods::integer::tuning {

inline int read_knob(const char* name, int value) {
  const char* text = std::getenv(name);
  return text ? std::atoi(text) : value;
}
#define knob(name, value)                                \
  identity([] {                                          \
    static const int v = tuning::read_knob(name, value); \
    return v;                                            \
  }())
inline int identity(int v) {
  return v;
}
#define TRACE(level, ...)                                                           \
  do {                                                                              \
    if (tuning::knob("TRACE", 0) > (int)(level)) std::fprintf(stderr, __VA_ARGS__); \
  } while (0)

/// Values closer than this count as equal. Clp's own tolerance is a hundredth of it.
inline constexpr double tolerance = 1e-5;

constexpr bool is_fractional(double value) {
  return value > tolerance && value < 1 - tolerance;
}

// Models.

/// A vertex with more usable edges gets a column that stands for them all.
inline constexpr std::size_t max_listed_links = 48;

// Presolve.

/// Rows or columns that are compared with one other, which keeps a pass linear.
inline constexpr std::size_t max_compared = 400;
inline constexpr unsigned probing_passes = 4;
inline constexpr std::uint64_t probing_work_per_cell = 400;
/// Another pass follows one that decided a column in so many.
inline constexpr std::size_t columns_per_gain = 500;

// What Clp takes, as measured.

inline constexpr std::uint64_t new_simplex_work = 50'000;
inline constexpr std::uint64_t solve_work = 10'000;
inline constexpr std::uint64_t solve_work_per_line = 100;  ///< a row or a column
inline constexpr std::uint64_t solve_work_per_cell = 10;
inline constexpr double pivot_work = 280;
inline constexpr std::size_t bytes_per_cell = 128;
inline constexpr std::size_t bytes_per_line = 512;
inline constexpr std::size_t bytes_per_factor_cell = 64;
inline constexpr std::size_t bytes_per_model_cell = 48;

/// Far enough along a ray to pass any limit, even where the rows are only just infeasible.
inline constexpr double ray_length = 1e9;

// Cuts.

inline constexpr double max_cut_row_surplus = 0.6;
inline constexpr double min_violation = 0.05;
inline constexpr std::int32_t max_cut_factor = 10;

}  // namespace dompat::methods::integer::tuning
