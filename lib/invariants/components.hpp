#pragma once

#include "invariants/inquiry.hpp"
#include "invariants/subject.hpp"

namespace dompat::invariants {

/// For a value that adds up over components, and is from 1 to the order in each. `narrow` also gets
/// tiny graphs whole, where splitting would cost more than it saves.
void sum_over_components(Subject& graph, Inquiry& inquiry, void (*narrow)(Subject&, Inquiry&));

}  // namespace dompat::invariants
