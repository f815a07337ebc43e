#include "methods/descent/descent.hpp"

#include <algorithm>

namespace dompat::methods {
namespace {

/// The work between two looks at the meter.
constexpr std::uint64_t descent_stride = 200'000;

}  // namespace

Descent::Descent(search::BitsetSearch& search, const GraphView& host, Kind kind, bool dominating,
                 Bounds& bounds, bool wants_match, bool is_transitive)
    : search_(search),
      task_{kind, dominating, static_cast<int>(bounds.sizes.least),
            static_cast<int>(bounds.sizes.step), is_transitive},
      limit_(bounds.ceiling),
      wants_match_(wants_match) {
  const search::BitsetSearch::Estimate estimate = search.load(host, task_);
  bounds.cap(bounds.ceiling);
  bounds.raise(estimate.lower);
  // A pass without slack is short, and here it mostly saves the whole descent.
  if (estimate.is_tight && !bounds.takes_any()) limit_ = static_cast<Vertex>(bounds.lower);
  search.restart();
}

void Descent::run(Bounds& bounds, Meter& meter) {
  while (!bounds.is_settled() && !meter.is_used_up()) {
    work_off(search_, bounds, meter);
    if (search_.open_subproblems() == 0 || !is_of_use(bounds)) next_pass(bounds);
  }
}

void Descent::work_off(search::BitsetSearch& search, Bounds& bounds, Meter& meter) const {
  while (search.open_subproblems() > 0 && !bounds.is_settled() && is_of_use(bounds) &&
         !meter.is_used_up()) {
    std::uint64_t work = 0;
    const Vertex size = search.next_match(std::min(limit_, bounds.ceiling), work,
                                          std::min(meter.left(), descent_stride));
    if (size != 0) bounds.offer_size(size);
    if (size != 0 && wants_match_) search.write_match(bounds.incumbent);
    meter.spend(work);
  }
}

void Descent::next_pass(Bounds& bounds) {
  bounds.raise(std::uint64_t{std::min(limit_, bounds.ceiling)} + 1);
  if (bounds.is_settled()) return;
  limit_ = bounds.ceiling;
  search_.restart();
}

}  // namespace dompat::methods
