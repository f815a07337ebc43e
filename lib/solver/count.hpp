#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace dompat {

/// A number of vertex sets, exact at any size. Below 2^128 it needs no memory of its own.
class Count {
 public:
  Count(std::uint64_t value = 0) : low_(value) {}
  Count(const Count& other) { *this += other; }
  Count(Count&&) noexcept = default;
  Count& operator=(const Count& other) { return *this = Count(other); }
  Count& operator=(Count&&) noexcept = default;
  ~Count() = default;

  Count& operator+=(const Count& other) {
    Wide sum = 0;
    if (big_ || other.big_ || __builtin_add_overflow(wide(), other.wide(), &sum)) {
      add_big(other);
    } else {
      assign(sum);
    }
    return *this;
  }

  void add_product(const Count& a, const Count& b);

  bool operator==(const Count& other) const;
  bool is_zero() const { return !big_ && wide() == 0; }

  /// Nothing from 2^63 on.
  std::optional<std::int64_t> small() const;
  std::string text() const;

  /// The memory of its own, in words of 64 bits.
  std::size_t big_words() const { return big_ ? low_ : 0; }

 private:
  __extension__ using Wide = unsigned __int128;
  struct Big;
  struct Release {
    void operator()(Big* big) const;
  };

  Wide wide() const { return Wide{high_} << 64U | low_; }
  void assign(Wide value) {
    low_ = static_cast<std::uint64_t>(value);
    high_ = static_cast<std::uint64_t>(value >> 64U);
  }

  void add_big(const Count& other);
  template <class Number>
  void grow_by(const Number& number);

  std::uint64_t low_ = 0;  ///< or the length of `big_`
  std::uint64_t high_ = 0;
  std::unique_ptr<Big, Release> big_;  ///< null just if the number is below 2^128
};

}  // namespace dompat
