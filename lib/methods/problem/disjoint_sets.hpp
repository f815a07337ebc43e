#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace dompat::methods {

/// Union and find, with path halving.
class DisjointSets {
 public:
  explicit DisjointSets(std::uint32_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  std::uint32_t leader_of(std::uint32_t item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  /// The leader of `a` leads the union. Returns false if the two were in one set already.
  bool unite(std::uint32_t a, std::uint32_t b) {
    a = leader_of(a);
    b = leader_of(b);
    parents_[b] = a;
    return a != b;
  }

 private:
  std::vector<std::uint32_t> parents_;
};

}  // namespace dompat::methods
