#pragma once

#include <algorithm>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include "methods/frontier/dominance.hpp"
#include "methods/frontier/trails.hpp"
#include "methods/problem/rounds.hpp"

namespace dompat::methods {

inline constexpr std::int64_t infinite_waste = std::numeric_limits<std::int64_t>::max() / 4;

/// The states of a sweep after some steps, in slices.
template <bool Connected>
class Layer {
 public:
  using Item = Entry<Connected>;

  /// What became of the states in a step.
  struct Outcome {
    std::size_t made = 0;  ///< before they were thinned
    std::int64_t least_waste = infinite_waste;
    std::int64_t least_lost = infinite_waste;  ///< of the parents whose children found no room
  };

  Layer(const Traits& traits, std::size_t slice_size)
      : dominance_(traits), slice_size_(slice_size) {
    slices_.emplace_back(dominance_).entries.resize(1);
  }

  /// Makes the best states, about `beam` of them, the parents for that step. Returns a bound on the
  /// waste of the others.
  std::int64_t deal(const Step& step, std::size_t beam, Trails& trails, Meter& meter) {
    const Rank cut = size_ <= beam ? keep_all : cut_for(beam, meter);
    targets_ = slice_count(std::min(size_, beam), slice_size_);
    trails.make_room_for(slices_.size());
    run_round(slices_.size(), meter, Meter::unlimited, [&](std::size_t number, Meter& own) {
      deal_slice(static_cast<unsigned>(number), ~step.retires, cut, trails);
      own.spend((cut == keep_all ? 10 : 20) * slices_[number].entries.size());
    });
    parents_ = 0;
    for (const Slice& slice : slices_) parents_ += slice.starts[targets_];
    return cut == keep_all ? infinite_waste : static_cast<std::int64_t>(cut >> minor_bits);
  }

  /// Calls expand(parent, table) to make the next states, of which about `room` fit into memory.
  /// A parent's Origin::parent is the parent's own name, so its children inherit that.
  template <class Expand>
  Outcome advance(std::size_t room, bool thins, Meter& meter, const Expand& expand) {
    const std::size_t sources = slices_.size();
    while (slices_.size() < targets_) slices_.emplace_back(dominance_);
    run_round(targets_, meter, Meter::unlimited, [&](std::size_t target, Meter& own) {
      fill(target, sources, room, own, expand);
      if (thins) slices_[target].dominance.thin(slices_[target].entries, own);
      survey(static_cast<unsigned>(target));
    });
    slices_.erase(slices_.begin() + targets_, slices_.end());
    Outcome total;
    size_ = 0;
    for (const Slice& slice : slices_) {
      total.made += slice.outcome.made;
      size_ += slice.entries.size();
      total.least_waste = std::min(total.least_waste, slice.outcome.least_waste);
      total.least_lost = std::min(total.least_lost, slice.outcome.least_lost);
    }
    return total;
  }

  std::size_t size() const { return size_; }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const Slice& slice : slices_) std::ranges::for_each(slice.entries, visit);
  }

 private:
  using Rank = std::uint64_t;
  static constexpr Rank keep_all = std::numeric_limits<Rank>::max();
  static constexpr unsigned tie_bits = 12;
  static constexpr unsigned minor_bits = tie_bits + 7;
  static constexpr std::size_t sampled_parents = 256;

  struct alignas(cache_line) Slice {
    explicit Slice(const Dominance<Connected>& blank) : dominance(blank) {}

    std::vector<Item> entries;
    std::vector<Rank> sample;
    Outcome outcome;
    StateTable<Connected> table;
    Dominance<Connected> dominance;
    std::size_t most_parents = 0;

    // What it has dealt to the slices of the next step.
    std::vector<Item> dealt;
    std::vector<std::uint32_t> starts;
    std::vector<std::uint8_t> targets;

    std::span<const Item> dealt_to(std::size_t target) const {
      return {dealt.data() + starts[target], dealt.data() + starts[target + 1]};
    }
  };

  /// Of equally wasteful states, those with less left to serve and to connect do better. The last
  /// bits spread the places evenly over the ties.
  static Rank rank_of(const Item& entry, std::size_t place, unsigned slice) {
    const State<Connected>& state = entry.state;
    unsigned debts = slot_count - std::popcount(state.served);
    if constexpr (Connected) debts += 2 * state.components.count() + 4 * state.ends;
    const std::uint64_t mixed = (place * max_slices + slice + 1) * 0x9e3779b97f4a7c15U;
    const Rank waste = std::min<Rank>(entry.waste, keep_all >> (minor_bits + 1));
    return waste << minor_bits | Rank{debts} << tie_bits |
           (mixed ^ mixed >> 32U) * 0xd6e8feb86659fd93U >> (64 - tie_bits);
  }

  /// The rank that about `beam` of the states lie below, judged by a sample.
  Rank cut_for(std::size_t beam, Meter& meter) {
    sample_.clear();
    for (const Slice& slice : slices_) {
      sample_.insert(sample_.end(), slice.sample.begin(), slice.sample.end());
    }
    meter.spend(10 * sample_.size());
    const auto edge = sample_.begin() + static_cast<std::ptrdiff_t>(beam * sample_.size() / size_);
    std::nth_element(sample_.begin(), edge, sample_.end());
    return *edge;
  }

  /// A counting sort, in which the dropped states go to one more target.
  void deal_slice(unsigned number, Slots staying, Rank cut, Trails& trails) {
    Slice& slice = slices_[number];
    const std::vector<Item>& entries = slice.entries;
    slice.targets.resize(entries.size());
    slice.starts.assign(targets_ + 3, 0);
    for (std::size_t i = 0; i < entries.size(); ++i) {
      const bool stays = cut == keep_all || rank_of(entries[i], i, number) < cut;
      const unsigned target =
          stays ? slice_of(entries[i].state.chosen & staying, targets_) : targets_;
      slice.targets[i] = static_cast<std::uint8_t>(target);
      ++slice.starts[target + 2];
    }
    std::partial_sum(slice.starts.begin(), slice.starts.end(), slice.starts.begin());
    const std::size_t kept = slice.starts[targets_ + 1];
    if (slice.dealt.size() < kept || is_oversized(slice.dealt.size(), kept)) {
      slice.dealt = std::vector<Item>();
      slice.dealt.resize(kept + kept / 4);
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (slice.targets[i] == targets_) continue;
      Item& parent = slice.dealt[slice.starts[slice.targets[i] + 1]++] = entries[i];
      parent.origin.parent = trails.record(number, entries[i].origin);
    }
  }

  /// The large slices change from step to step, so none may keep the memory that it once needed.
  bool is_oversized(std::size_t held, std::size_t needed) const {
    return held > 2 * (needed + slice_size_);
  }

  template <class Expand>
  void fill(std::size_t target, std::size_t sources, std::size_t room, Meter& meter,
            const Expand& expand) {
    Slice& slice = slices_[target];
    std::size_t parents = 0;
    for (std::size_t source = 0; source < sources; ++source) {
      parents += slices_[source].dealt_to(target).size();
    }
    slice.most_parents = std::max(slice.most_parents, parents);
    if (is_oversized(slice.most_parents, parents)) {
      slice.entries = std::vector<Item>();
      slice.table = {};
      slice.dominance = Dominance<Connected>(dominance_);
      slice.most_parents = parents;
    }
    const std::size_t own_room = room * parents / std::max<std::size_t>(parents_, 1);
    slice.outcome = {};
    slice.table.start(parents, std::move(slice.entries));
    for (std::size_t source = 0; source < sources; ++source) {
      if (source + 1 < sources) __builtin_prefetch(slices_[source + 1].dealt_to(target).data());
      for (const Item& parent : slices_[source].dealt_to(target)) {
        if (slice.table.size() > own_room) {
          slice.outcome.least_lost = std::min(slice.outcome.least_lost, parent.waste);
        } else {
          expand(parent, slice.table);
          meter.spend(Connected ? 70 : 40);
        }
      }
    }
    slice.entries = slice.table.finish();
    slice.outcome.made = slice.entries.size();
    meter.spend(100);
  }

  void survey(unsigned number) {
    Slice& slice = slices_[number];
    for (const Item& entry : slice.entries) {
      slice.outcome.least_waste = std::min(slice.outcome.least_waste, entry.waste);
    }
    slice.sample.clear();
    // An odd stride, as siblings often come in twos.
    const std::size_t stride = parents_ / (sampled_parents + 8 * std::size_t{targets_}) | 1U;
    for (std::size_t i = 0; i < slice.entries.size(); i += stride) {
      slice.sample.push_back(rank_of(slice.entries[i], i, number));
    }
  }

  Dominance<Connected> dominance_;  ///< a blank one
  std::size_t slice_size_;
  std::vector<Slice> slices_;
  std::vector<Rank> sample_;
  std::size_t size_ = 1;
  std::size_t parents_ = 0;
  unsigned targets_ = 1;
};

}  // namespace dompat::methods
