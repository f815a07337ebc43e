#include "screen/formula/scanner.hpp"

#include <algorithm>
#include <charconv>

#include "screen/formula/formula.hpp"

namespace dompat {
namespace {

constexpr std::string_view formula_blanks = " \t\r\n";

bool is_decimal(char c) {
  return c >= '0' && c <= '9';
}

bool starts_name(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool continues_character(char c) {
  return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
}

}  // namespace

FormulaScanner::FormulaScanner(std::string_view option, std::string_view text)
    : option_(option), text_(text) {
  go_to(0);
}

void FormulaScanner::go_to(std::size_t place) {
  place_ = std::min(text_.find_first_not_of(formula_blanks, place), text_.size());
}

bool FormulaScanner::at_name() const {
  return !at_end() && starts_name(text_[place_]);
}

bool FormulaScanner::at_number() const {
  return !at_end() && is_decimal(text_[place_]);
}

std::string_view FormulaScanner::token() const {
  const std::string_view rest = text_.substr(place_);
  for (const std::string_view sign : {"<=", ">=", "==", "!=", "&&", "||"}) {
    if (rest.starts_with(sign)) return sign;
  }
  const auto goes_on = [&](char c) {
    if (at_number()) return is_decimal(c) || c == '.';
    return at_name() ? starts_name(c) || is_decimal(c) : continues_character(c);
  };
  std::size_t length = 1;
  while (length < rest.size() && goes_on(rest[length])) ++length;
  return rest.substr(0, length);
}

bool FormulaScanner::accept(std::string_view wanted) {
  if (token() != wanted) return false;
  go_to(place_ + wanted.size());
  return true;
}

void FormulaScanner::expect(std::string_view wanted) {
  if (!accept(wanted)) refuse_token("'" + std::string(wanted) + "'");
}

std::int64_t FormulaScanner::read_number() {
  const std::string_view digits = token();
  if (digits.find('.') != std::string_view::npos) {
    refuse(place_, "numbers are integers; write a fraction, such as 2/5 for 0.4");
  }
  std::int64_t number = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc()) {
    refuse(place_, "a number must be below 2^63");
  }
  accept(digits);
  return number;
}

std::string_view FormulaScanner::read_enclosed() {
  const std::size_t start = place_;
  for (std::size_t open = 1; !at_end(); ++place_) {
    if (text_[place_] == '(') ++open;
    if (text_[place_] == ')' && --open == 0) break;
  }
  const std::string_view inside = text_from(start);
  expect(")");
  return inside;
}

std::string_view FormulaScanner::text_from(std::size_t start) const {
  const std::string_view text = text_.substr(start, place_ - start);
  return text.substr(0, text.find_last_not_of(formula_blanks) + 1);
}

void FormulaScanner::refuse(std::size_t place, const std::string& cause) const {
  const auto width = [](std::string_view text) {
    return static_cast<std::size_t>(
        std::count_if(text.begin(), text.end(), [](char c) { return !continues_character(c); }));
  };
  constexpr std::size_t shown = 32;  // on each side
  std::size_t begin = place - std::min(place, shown);
  std::size_t end = std::min(text_.size(), place + shown);
  while (begin > 0 && continues_character(text_[begin])) --begin;
  while (end < text_.size() && continues_character(text_[end])) ++end;
  std::string near = begin > 0 ? "  ..." : "  ";
  std::string pointer(near.size() + width(text_.substr(begin, place - begin)), ' ');
  for (const char c : text_.substr(begin, end - begin)) {
    near += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  }
  if (end < text_.size()) near += "...";
  const std::string column = std::to_string(width(text_.substr(0, place)) + 1);
  throw FormulaError(
      std::string(option_) + (option_.empty() ? "column " : ", column ") + column + ": " + cause,
      near, pointer + '^');
}

void FormulaScanner::refuse_token(const std::string& expected) const {
  refuse(place_, "expected " + expected +
                     (at_end() ? " at the end" : ", not '" + std::string(token()) + "'"));
}

}  // namespace dompat
