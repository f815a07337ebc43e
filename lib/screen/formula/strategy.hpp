// Which question to put next, so that an expression is settled with little search.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "screen/formula/range.hpp"

namespace dompat {

struct Move {
  enum class Kind : unsigned char {
    settled,
    ask_bound,  ///< is the quantity at most `most`?
    ask_value,  ///< what is it, if so?
    give_up,    ///< it depends on a quantity that was given up
    overflow,
  };

  Kind kind = Kind::settled;
  Value value = std::nullopt;
  std::size_t quantity = 0;
  std::int64_t most = 0;
  unsigned open_quantities = 0;  ///< how many the value may still depend on
};

/// Each thread needs its own.
class Strategy {
 public:
  /// `formula` must outlive it.
  explicit Strategy(const Formula& formula);

  /// The move lasts until the next call.
  const Move& next_move(const Formula::Expression& expression, const Facts& facts);

 private:
  /// A move takes far longer to work out than a small graph to solve, but the same facts recur.
  struct Remembered {
    const Formula::Expression* expression = nullptr;
    Facts facts;
    Move move;
  };

  std::uint64_t cheapest_askable(std::uint64_t open, const Facts& facts) const;
  Move work_out(const Formula::Expression& expression, const Facts& facts);

  const Formula& formula_;
  std::vector<Range> ranges_;
  std::vector<Remembered> memory_;
};

}  // namespace dompat
