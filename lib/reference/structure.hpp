#pragma once

#include <optional>

#include "reference/base.hpp"

namespace dompat::reference {

/// A graph that one of the tailored solvers is made for.
struct Structure {
  enum class Kind : unsigned char { matching, cycle, path };

  Kind kind = Kind::matching;
  /// The vertices along the path or cycle, or edge by edge. Pairing up the walks of two isomorphic
  /// graphs gives an isomorphism.
  VertexOrder walk;
};

std::optional<Structure> structure_of(const SmallGraph& graph);

}  // namespace dompat::reference
