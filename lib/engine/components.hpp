#pragma once

#include "engine/schedule.hpp"

namespace dompat::engine {

/// Like settle, but component by component where the sizes allow it: a match of a kind that need
/// not be connected is a match in each component, so minima add up.
void settle_by_components(const Resources& resources, methods::Instance& host,
                          methods::Bounds& bounds, const methods::Descent* begun);

}  // namespace dompat::engine
