// Exact arithmetic. An operation gives nothing if its result, in lowest terms, does not fit.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace dompat {

/// In lowest terms. Both numbers are below 2^63 in size, and the denominator is positive. The one
/// exception is `infinity`, which can be compared and written, but takes part in no arithmetic.
struct Fraction {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;

  friend bool operator==(const Fraction&, const Fraction&) = default;
  friend std::strong_ordering operator<=>(const Fraction& a, const Fraction& b) {
    return a.denominator == b.denominator ? a.numerator <=> b.numerator : cross_compare(a, b);
  }

  static constexpr Fraction infinity() { return {1, 0}; }
  bool is_infinite() const { return denominator == 0; }
  bool is_integer() const { return denominator == 1; }

  Fraction operator-() const { return {-numerator, denominator}; }
  std::optional<Fraction> plus(Fraction other) const;
  std::optional<Fraction> times(Fraction other) const;
  /// Not for a negative exponent.
  std::optional<Fraction> to_the(std::int64_t exponent) const;
  /// Not for zero.
  Fraction inverse() const;
  Fraction floor() const;
  Fraction ceil() const { return -(-*this).floor(); }

  /// "7", "-7/3", "inf"
  std::string text() const;
  /// The reverse of `text`.
  static std::optional<Fraction> parse(std::string_view text);

 private:
  static std::strong_ordering cross_compare(const Fraction& a, const Fraction& b);
};

/// What an expression gives: a number, `inf` or `none`.
using Value = std::optional<Fraction>;

}  // namespace dompat
