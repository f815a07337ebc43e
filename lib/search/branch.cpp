#include "search/branch.hpp"

#include <algorithm>

namespace dompat {

void sort_branches(std::vector<RankedBranch>& branches) {
  std::sort(branches.begin(), branches.end(),
            [](RankedBranch a, RankedBranch b) { return a.rank() > b.rank(); });
}

}  // namespace dompat
