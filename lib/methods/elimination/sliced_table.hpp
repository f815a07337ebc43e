#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "methods/frontier/slices.hpp"
#include "methods/frontier/table.hpp"
#include "methods/problem/rounds.hpp"

namespace dompat::methods {

/// A table of the elimination. Entries that choose alike among the slots of `key` share a slice.
template <bool Connected>
struct SlicedTable {
  using Item = Entry<Connected>;
  using Slice = std::vector<Item>;

  std::vector<Slice> slices;
  Slots key = 0;

  std::size_t size() const {
    std::size_t sum = 0;
    for (const Slice& slice : slices) sum += slice.size();
    return sum;
  }

  std::size_t bytes() const {
    std::size_t sum = 0;
    for (const Slice& slice : slices) sum += slice.capacity() * sizeof(Item);
    return sum;
  }

  const Slice& slice_for(Slots chosen) const {
    return slices[slice_of(chosen & key, static_cast<unsigned>(slices.size()))];
  }

  /// Deals the entries anew, to `count` slices.
  void regroup(Slots slots, unsigned count, Meter& meter) {
    key = count > 1 ? slots : 0;
    if (count == 1 && slices.size() == 1) return;
    std::vector<std::vector<std::uint32_t>> starts(slices.size());
    run_round(slices.size(), meter, Meter::unlimited, [&](std::size_t source, Meter& own) {
      starts[source] = sort_by_target(slices[source], count);
      own.spend(copy_work * slices[source].size());
    });
    std::vector<Slice> targets(count);
    run_round(count, meter, Meter::unlimited, [&](std::size_t target, Meter& own) {
      std::size_t size = 0;
      for (const auto& start : starts) size += start[target + 1] - start[target];
      Slice gathered;
      gathered.reserve(size);
      for (std::size_t source = 0; source < slices.size(); ++source) {
        gathered.insert(gathered.end(), slices[source].begin() + starts[source][target],
                        slices[source].begin() + starts[source][target + 1]);
      }
      targets[target] = std::move(gathered);
      own.spend(copy_work * size);
    });
    slices = std::move(targets);
  }

 private:
  static constexpr std::uint64_t copy_work = Connected ? 15 : 8;

  /// A counting sort. Returns where each target's entries start.
  std::vector<std::uint32_t> sort_by_target(Slice& slice, unsigned count) const {
    const auto target_of = [&](const Item& item) {
      return slice_of(item.state.chosen & key, count);
    };
    std::vector<std::uint32_t> starts(count + 2);
    for (const Item& item : slice) ++starts[target_of(item) + 2];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    Slice sorted(slice.size());
    for (const Item& item : slice) sorted[starts[target_of(item) + 1]++] = item;
    slice = std::move(sorted);
    return starts;
  }
};

}  // namespace dompat::methods
