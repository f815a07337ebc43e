#include "solver/count.hpp"

#include <boost/multiprecision/cpp_int.hpp>
#include <limits>

namespace dompat {

struct Count::Big {
  using Number = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                               boost::multiprecision::et_off>;

  /// `spare` holds the value of a count that is not big.
  static const Number& of(const Count& count, Number& spare) {
    return count.big_ ? count.big_->value : spare = count.wide();
  }

  Number value;
};

void Count::Release::operator()(Big* big) const {
  delete big;
}

template <class Number>
void Count::grow_by(const Number& number) {
  if (!big_) big_.reset(new Big{wide()});
  big_->value += number;
  assign(big_->value.backend().size());
}

void Count::add_big(const Count& other) {
  Big::Number spare;
  grow_by(Big::of(other, spare));
}

void Count::add_product(const Count& a, const Count& b) {
  if (a.is_zero() || b.is_zero()) return;
  Wide product = 0;
  if (a.big_ || b.big_ || __builtin_mul_overflow(a.wide(), b.wide(), &product)) {
    Big::Number spare_a;
    Big::Number spare_b;
    return grow_by(Big::of(a, spare_a) * Big::of(b, spare_b));
  }
  Count addend;
  addend.assign(product);
  *this += addend;
}

bool Count::operator==(const Count& other) const {
  if (big_ && other.big_) return big_->value == other.big_->value;
  return !big_ && !other.big_ && wide() == other.wide();
}

std::optional<std::int64_t> Count::small() const {
  if (big_ || wide() > std::numeric_limits<std::int64_t>::max()) return std::nullopt;
  return static_cast<std::int64_t>(low_);
}

std::string Count::text() const {
  if (!big_ && high_ == 0) return std::to_string(low_);
  Big::Number spare;
  return Big::of(*this, spare).str();
}

}  // namespace dompat
