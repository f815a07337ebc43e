#pragma once

#include <array>
#include <memory>

#include "search/kernels/kernels.hpp"

namespace dompat::search {

/// Entry i is the vertex of a small graph that plays pattern vertex i.
using Images = std::array<unsigned char, max_pattern_order>;

/// Tells whether a given G[S] is what a goal asks for, and which vertex plays which part.
/// For a pattern, this is the engine's own search with G[S] as the host.
class Recogniser {
 public:
  Recogniser(const Goal& goal, const Tuning& tuning);

  /// For a family, `images` becomes the identity.
  Answer recognise(const SmallGraph& graph, const Deadline& deadline, Images& images);

 private:
  using Degrees = std::array<unsigned char, max_pattern_order>;
  static Degrees sorted_degrees(const SmallGraph& graph);

  Answer pair_up(const SmallGraph& graph, Images& images) const;
  Answer embed_pattern(const SmallGraph& graph, const Deadline& deadline, Images& images);

  const Goal& goal_;
  const Tuning& tuning_;
  Outline outline_;
  Degrees pattern_degrees_{};
  Plan plan_;
  BitMatrix matrix_;
  std::unique_ptr<MatrixSearch> search_;
};

}  // namespace dompat::search
