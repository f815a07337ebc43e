#pragma once

#include <algorithm>
#include <atomic>
#include <optional>
#include <span>
#include <vector>

#include "methods/elimination/decomposition.hpp"
#include "methods/elimination/sliced_table.hpp"
#include "methods/frontier/dominance.hpp"
#include "methods/frontier/rules.hpp"
#include "methods/frontier/trails.hpp"
#include "methods/problem/policy.hpp"

namespace dompat::methods {

/// Thrown when the tables outgrow their memory.
struct TablesTooLarge {};

/// Carries out a decomposition's operations. An entry's Origin::parent is its own name on the
/// trails, so its children inherit that.
template <bool Connected>
class Tables {
 public:
  /// The instance and the plan must outlive the tables.
  Tables(const Instance& instance, const Switches& switches, const Decomposition& plan,
         const Bounds& bounds)
      : instance_(instance),
        plan_(plan),
        rules_(instance, bounds),
        max_bytes_(switches.memory_bytes / policy::elimination_memory_part +
                   bytes_for_a_vertex * instance.order()),
        slice_size_(slice_size_for(switches)),
        thins_(switches.dominance),
        lone_(instance.traits) {}

  bool are_sliced() const { return are_sliced_; }

  /// Also if one is empty, for then there is no match.
  bool are_complete() const {
    return tables_.size() == plan_.operations.size() ||
           (!tables_.empty() && tables_.back().size() == 0);
  }

  /// Returns false if that takes a longer turn. Throws TablesTooLarge.
  bool make_next(Vertex ceiling, Meter& meter) {
    const Operation& operation = plan_.operations[tables_.size()];
    ceiling_ = ceiling;
    Table start;
    if (operation.input == Operation::none) start.slices.emplace_back(1);
    Table& input = operation.input == Operation::none ? start : tables_[operation.input];
    if (operation.is_join() && !prepare_join(input, operation, meter)) return false;
    Table result =
        operation.is_join() ? join(input, operation, meter) : advance(input, operation.step, meter);
    release(operation.input);
    release(operation.second_input);
    held_ += result.bytes();
    tables_.push_back(std::move(result));
    return true;
  }

  /// Once they are complete.
  std::optional<std::vector<Vertex>> best_match() const {
    const Item* best = nullptr;
    for (const Slice& slice : tables_.back().slices) {
      for (const Item& entry : slice) {
        if (rules_.is_match(entry.state) && (!best || entry.size < best->size)) best = &entry;
      }
    }
    if (!best) return std::nullopt;
    return retrace(best->origin.parent);
  }

 private:
  using Table = SlicedTable<Connected>;
  using Item = typename Table::Item;
  using Slice = typename Table::Slice;
  static constexpr std::size_t bytes_for_a_vertex = 200;  ///< so that no tree is too large
  static constexpr std::uint64_t entry_work = Connected ? 50 : 25;

  struct Scratch {
    explicit Scratch(const Traits& traits) : dominance(traits) {}

    StateTable<Connected> table;
    Dominance<Connected> dominance;
  };

  void regroup(Table& table, Slots key, unsigned count, Meter& meter) {
    if (count == 1 && table.slices.size() == 1) return;
    if (held_ + table.bytes() + trails_.length() * sizeof(Origin) > max_bytes_) {
      throw TablesTooLarge();
    }
    held_ -= table.bytes();
    table.regroup(key, count, meter);
    held_ += table.bytes();
  }

  void release(std::uint32_t table) {
    if (table == Operation::none) return;
    held_ -= tables_[table].bytes();
    tables_[table] = {};
  }

  Table advance(Table& input, const Step& step, Meter& meter) {
    const unsigned count = slice_count(input.size(), slice_size_);
    if ((input.key & step.retires) != 0 || count > 2 * input.slices.size() ||
        4 * count < input.slices.size()) {
      const Operation& operation = plan_.operations[tables_.size()];
      regroup(input, plan_.operations[operation.input].scope & ~step.retires, count, meter);
    }
    return make(input, meter, [&](const Item& parent, StateTable<Connected>& table) {
      rules_.advance(parent.state, step, [&](const State<Connected>& state, const Move& move) {
        const Vertex size = parent.size + count_slots(move.retired);
        if (size <= ceiling_) table.add({state, 0, size, {parent.origin.parent, move.taken}});
      });
      return 2 * entry_work;
    });
  }

  static std::span<const Item> partners_of(const Item& entry, const Table& right, Slots shared) {
    // Not equal_range: clang-tidy 14 cannot compile the subrange that it returns.
    const auto key_of = [=](const Item& item) { return item.state.chosen & shared; };
    const auto& slice = right.slice_for(entry.state.chosen);
    return {std::ranges::lower_bound(slice, key_of(entry), {}, key_of),
            std::ranges::upper_bound(slice, key_of(entry), {}, key_of)};
  }

  /// Sorts the second input, and counts the pairs. Returns whether the turn can pay for them.
  bool prepare_join(Table& left, const Operation& operation, Meter& meter) {
    if (!pairs_) {
      Table& right = tables_[operation.second_input];
      const Slots shared = operation.shared;
      regroup(right, shared, slice_count(right.size(), slice_size_), meter);
      for_each_slice(right, meter, [&](std::size_t number, Meter& own) {
        // Names differ, so every library's sort gives the same order.
        std::ranges::sort(right.slices[number], {}, [=](const Item& item) {
          return std::uint64_t{item.state.chosen & shared} << 32U | item.origin.parent;
        });
        own.spend(entry_work * right.slices[number].size());
      });
      pairs_ = count_pairs(left, right, shared, meter);
    }
    return *pairs_ * entry_work <= meter.budget() || *pairs_ <= slice_size_;
  }

  std::uint64_t count_pairs(const Table& left, const Table& right, Slots shared, Meter& meter) {
    if (left.size() * right.size() <= slice_size_) return 0;
    std::atomic<std::uint64_t> pairs = 0;
    for_each_slice(left, meter, [&](std::size_t number, Meter& own) {
      std::uint64_t sum = 0;
      for (const Item& entry : left.slices[number]) sum += partners_of(entry, right, shared).size();
      pairs += sum;
      own.spend(entry_work * left.slices[number].size());
    });
    return pairs;
  }

  /// A joined state still shows what its first parent chose, so that parent's slice makes it.
  Table join(Table& left, const Operation& operation, Meter& meter) {
    const Table& right = tables_[operation.second_input];
    const unsigned count =
        slice_count(std::max<std::size_t>(left.size(), *pairs_ / 2), slice_size_);
    pairs_.reset();
    if (count > left.slices.size())
      regroup(left, plan_.operations[operation.input].scope, count, meter);
    return make(left, meter, [&](const Item& entry, StateTable<Connected>& table) {
      const std::span<const Item> partners = partners_of(entry, right, operation.shared);
      for (const Item& other : partners) {
        Item joined{
            entry.state, 0, entry.size + other.size, {entry.origin.parent, other.origin.parent}};
        if (joined.size <= ceiling_ && rules_.join(joined.state, other.state)) table.add(joined);
      }
      return entry_work * (partners.size() + 1);
    });
  }

  /// A tree has millions of tiny tables, which must not pay for a round.
  template <class Task>
  static void for_each_slice(const Table& table, Meter& meter, const Task& task) {
    if (table.slices.size() == 1) return task(0, meter);
    run_round(table.slices.size(), meter, Meter::unlimited, task);
  }

  /// Calls expand(parent, table), which returns its work. Whether all slices together make too many
  /// entries does not depend on their pace, and a round that throws counts for nothing.
  template <class Expand>
  Table make(const Table& input, Meter& meter, const Expand& expand) {
    const std::size_t count = input.slices.size();
    const std::size_t used = held_ + trails_.length() * sizeof(Origin);
    // Slices are made a few at a time, and keep neither an index nor slack.
    const std::size_t room = (max_bytes_ - std::min(used, max_bytes_)) /
                             (count == 1 ? 2 * StateTable<Connected>::entry_bytes : sizeof(Item));
    are_sliced_ = count > 1;
    trails_.make_room_for(std::max<std::size_t>(count, lone_trail_ + 1));
    if (trails_.is_full(lone_trail_) && lone_trail_ + 1 < max_slices) {
      trails_.make_room_for(++lone_trail_ + 1);
    }
    Table result{std::vector<Slice>(count), input.key};
    std::atomic<std::size_t> made = 0;
    for_each_slice(input, meter, [&](std::size_t number, Meter& own) {
      std::optional<Scratch> fresh;
      Scratch& scratch = count == 1 ? lone_ : fresh.emplace(instance_.traits);
      Slice slice = fill(input.slices[number], scratch.table, made, room, own, expand);
      if (thins_) scratch.dominance.thin(slice, own);
      if (count > 1) slice.shrink_to_fit();
      const unsigned trail = count == 1 ? lone_trail_ : number;
      if (trails_.is_full(trail)) throw TablesTooLarge();
      for (Item& entry : slice) entry.origin.parent = trails_.record(trail, entry.origin);
      result.slices[number] = std::move(slice);
      own.spend(150);
    });
    return result;
  }

  template <class Expand>
  static Slice fill(const Slice& parents, StateTable<Connected>& table,
                    std::atomic<std::size_t>& made, std::size_t room, Meter& meter,
                    const Expand& expand) {
    constexpr std::size_t report_after = 256;
    std::size_t reported = 0;
    const auto report = [&](std::size_t size) {
      if ((made += size - std::exchange(reported, size)) > room) throw TablesTooLarge();
    };
    table.start(parents.size());
    for (const Item& parent : parents) {
      meter.spend(expand(parent, table));
      if (table.size() >= reported + report_after) report(table.size());
    }
    Slice slice = table.finish();
    report(slice.size());
    return slice;
  }

  std::vector<Vertex> retrace(std::uint32_t last) const {
    Retracing retracing(plan_.layout);
    std::vector<std::uint32_t> used(tables_.size());
    used.back() = last;
    for (std::size_t index = used.size(); index-- > 0;) {
      const Operation& operation = plan_.operations[index];
      const Origin origin = trails_.origin_of(used[index]);
      if (operation.input != Operation::none) used[operation.input] = origin.parent;
      if (operation.is_join()) {
        used[operation.second_input] = origin.detail;
      } else {
        retracing.undo(operation.step, origin);
      }
    }
    return retracing.match(instance_);
  }

  const Instance& instance_;
  const Decomposition& plan_;
  Rules<Connected> rules_;
  std::size_t max_bytes_;
  std::size_t slice_size_;
  bool thins_;
  bool are_sliced_ = false;
  Vertex ceiling_ = 0;
  std::vector<Table> tables_;  ///< one for each operation so far; empty once it has been used
  std::size_t held_ = 0;       ///< the bytes of those
  std::optional<std::uint64_t> pairs_;  ///< of the next join, once it is prepared
  Trails trails_;
  unsigned lone_trail_ = 0;  ///< for tables of one slice
  Scratch lone_;
};

}  // namespace dompat::methods
