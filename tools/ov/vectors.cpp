#include "tools/ov/vectors.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>

#include "dompat/error.hpp"
#include "graph/small_graph.hpp"

namespace dompat::tools {
namespace {

/// A new dimension never makes a choice orthogonal. So one pass over all choices is enough, if it
/// adds dimensions whenever it meets an orthogonal choice, until that one is spoilt.
class Spoiler {
 public:
  Spoiler(VectorSets& sets, double probability, std::mt19937_64& random)
      : sets_(sets),
        probability_(probability),
        random_(random),
        ones_(sets.first.back()),
        by_size_(sets.set_count()),
        chosen_(sets.set_count()),
        all_ones_(sets.set_count()) {
    std::iota(by_size_.begin(), by_size_.end(), 0);
    std::sort(by_size_.begin(), by_size_.end(),
              [&](std::size_t a, std::size_t b) { return size_of(a) < size_of(b); });
    last_zeros_.resize((size_of(by_size_.back()) + 63) / 64);
  }

  void spoil_choices(std::size_t depth) {
    if (depth + 1 == by_size_.size()) {
      for (std::size_t block = 0; block < last_zeros_.size(); ++block) {
        while (completes(block)) add_dimension();
      }
      return;
    }
    for (Vertex v = sets_.first[by_size_[depth]]; v < sets_.first[by_size_[depth] + 1]; ++v) {
      chosen_[depth] = v;
      narrow(depth);
      spoil_choices(depth + 1);
    }
  }

 private:
  using Bits = std::vector<Mask>;

  Vertex size_of(std::size_t set) const { return sets_.first[set + 1] - sets_.first[set]; }

  void narrow(std::size_t depth) {
    const Bits& before = all_ones_[depth];
    for (std::size_t word = 0; word < before.size(); ++word) {
      all_ones_[depth + 1][word] = before[word] & ones_[chosen_[depth]][word];
    }
  }

  /// Whether one of 64 vectors of the last set is 0 wherever all the chosen vectors are 1.
  bool completes(std::size_t block) const {
    const Bits& open = all_ones_.back();
    Mask fitting = ~Mask{0};
    for (std::size_t word = 0; word < open.size(); ++word) {
      for (Mask rest = open[word]; rest != 0; rest &= rest - 1) {
        fitting &= last_zeros_[block][word * 64 + lowest_bit(rest)];
        if (fitting == 0) return false;
      }
    }
    return true;
  }

  void add_dimension() {
    const std::size_t index = sets_.dimensions.size();
    if (index == max_dimensions) {
      throw UsageError("an orthogonal choice is left after " + std::to_string(max_dimensions) +
                       " dimensions; raise --probability");
    }
    if (index % 64 == 0) {
      for (Bits& bits : ones_) bits.push_back(0);
      for (Bits& bits : all_ones_) bits.push_back(0);
    }
    // The standard fixes the generator's output but not its distributions.
    std::vector<bool>& entries = sets_.dimensions.emplace_back();
    for (Bits& bits : ones_) {
      entries.push_back(std::ldexp(static_cast<double>(random_() >> 11U), -53) < probability_);
      if (entries.back()) bits.back() |= bit(index % 64);
    }
    for (Bits& zeros : last_zeros_) zeros.push_back(0);
    for (Vertex i = 0; i < size_of(by_size_.back()); ++i) {
      if (!entries[sets_.first[by_size_.back()] + i]) last_zeros_[i / 64].back() |= bit(i % 64);
    }
    all_ones_[0].back() |= bit(index % 64);
    for (std::size_t depth = 0; depth + 1 < by_size_.size(); ++depth) narrow(depth);
  }

  VectorSets& sets_;
  double probability_;
  std::mt19937_64& random_;
  std::vector<Bits> ones_;            ///< for each vector, the dimensions in which it is 1
  std::vector<std::size_t> by_size_;  ///< the largest set is last, where 64 choices cost as one
  std::vector<Vertex> chosen_;
  std::vector<Bits> all_ones_;    ///< for each depth, where all vectors chosen before it are 1
  std::vector<Bits> last_zeros_;  ///< for 64 vectors of the last set and each dimension, the zeros
};

}  // namespace

VectorSets barely_unsolvable(const std::vector<Vertex>& sizes, double probability,
                             std::mt19937_64& random) {
  VectorSets sets;
  sets.first.assign(sizes.size() + 1, 0);
  std::partial_sum(sizes.begin(), sizes.end(), sets.first.begin() + 1);
  Spoiler(sets, probability, random).spoil_choices(0);
  return sets;
}

}  // namespace dompat::tools
