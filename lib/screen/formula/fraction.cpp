#include "screen/formula/fraction.hpp"

#include <charconv>
#include <limits>
#include <utility>

namespace dompat {
namespace {

/// Holds the sum of any two products.
__extension__ using Wide = __int128;

std::optional<Fraction> in_lowest_terms(Wide numerator, Wide denominator) {
  Wide divisor = numerator < 0 ? -numerator : numerator;
  for (Wide rest = denominator; rest != 0;) divisor = std::exchange(rest, divisor % rest);
  numerator /= divisor;
  denominator /= divisor;
  constexpr Wide most = std::numeric_limits<std::int64_t>::max();
  if (numerator > most || numerator < -most || denominator > most) return std::nullopt;
  return Fraction{static_cast<std::int64_t>(numerator), static_cast<std::int64_t>(denominator)};
}

}  // namespace

std::strong_ordering Fraction::cross_compare(const Fraction& a, const Fraction& b) {
  return Wide{a.numerator} * b.denominator <=> Wide{b.numerator} * a.denominator;
}

std::optional<Fraction> Fraction::plus(Fraction other) const {
  return in_lowest_terms(Wide{numerator} * other.denominator + Wide{other.numerator} * denominator,
                         Wide{denominator} * other.denominator);
}

std::optional<Fraction> Fraction::times(Fraction other) const {
  return in_lowest_terms(Wide{numerator} * other.numerator, Wide{denominator} * other.denominator);
}

std::optional<Fraction> Fraction::to_the(std::int64_t exponent) const {
  if (exponent == 0) return Fraction{1};
  const std::optional<Fraction> root = to_the(exponent / 2);
  const std::optional<Fraction> square = root ? root->times(*root) : root;
  return square && exponent % 2 != 0 ? square->times(*this) : square;
}

Fraction Fraction::inverse() const {
  return numerator < 0 ? Fraction{-denominator, -numerator} : Fraction{denominator, numerator};
}

Fraction Fraction::floor() const {
  return {numerator / denominator - (numerator % denominator < 0 ? 1 : 0)};
}

std::string Fraction::text() const {
  if (is_infinite()) return "inf";
  return std::to_string(numerator) + (denominator == 1 ? "" : '/' + std::to_string(denominator));
}

std::optional<Fraction> Fraction::parse(std::string_view text) {
  if (text == infinity().text()) return infinity();
  Fraction read;
  const char* const end = text.data() + text.size();
  const char* const slash = std::from_chars(text.data(), end, read.numerator).ptr;
  if (slash != end) std::from_chars(slash + 1, end, read.denominator);
  if (read.denominator <= 0) return std::nullopt;
  const std::optional<Fraction> reduced = in_lowest_terms(read.numerator, read.denominator);
  return reduced && reduced->text() == text ? reduced : std::nullopt;
}

}  // namespace dompat
