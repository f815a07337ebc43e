#pragma once

#include <cstddef>
#include <random>
#include <vector>

#include "dompat/graph.hpp"

namespace dompat::tools {

/// An instance of k-Orthogonal Vectors: is there a choice of one vector from each set such that,
/// in every dimension, some chosen vector is 0? The vectors are numbered set after set.
struct VectorSets {
  std::vector<Vertex> first;                  ///< of each set, and then the number of vectors
  std::vector<std::vector<bool>> dimensions;  ///< for each, the entry of every vector

  std::size_t set_count() const { return first.size() - 1; }
};

inline constexpr std::size_t max_vectors = 10'000;
inline constexpr std::size_t max_dimensions = 10'000;

/// Adds random dimensions until no orthogonal choice is left, so that there is one without the
/// last. Each entry is 1 with `probability`. Throws UsageError at max_dimensions.
VectorSets barely_unsolvable(const std::vector<Vertex>& sizes, double probability,
                             std::mt19937_64& random);

}  // namespace dompat::tools
