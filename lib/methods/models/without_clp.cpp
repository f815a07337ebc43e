#include "methods/models/branch_and_cut.hpp"

namespace dompat::methods {

std::unique_ptr<Method> make_branch_and_cut(const Instance& /*instance*/, const Bounds& /*bounds*/,
                                            const Switches& /*switches*/) {
  return nullptr;
}

}  // namespace dompat::methods
