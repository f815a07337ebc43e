#pragma once

#include <cstdint>

namespace dompat::methods {

/// The same numbers on every run and platform, which the standard distributions do not promise.
class RandomGenerator {
 public:
  std::uint32_t next() {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<std::uint32_t>(state_ >> 32U);
  }

  std::uint32_t below(std::uint64_t limit) {
    return static_cast<std::uint32_t>(next() * limit >> 32U);
  }

 private:
  std::uint64_t state_ = 1;
};

}  // namespace dompat::methods
