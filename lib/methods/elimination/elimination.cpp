#include "methods/elimination/elimination.hpp"

#include <algorithm>
#include <deque>
#include <optional>

#include "methods/elimination/decomposition.hpp"
#include "methods/frontier/dominance.hpp"
#include "methods/frontier/rules.hpp"

namespace dompat::methods {
namespace {

template <bool Connected>
class Elimination final : public Method {
 public:
  Elimination(const Instance& instance, const Switches& switches)
      : instance_(instance),
        max_bytes_(switches.memory_bytes / 5 + bytes_for_a_vertex * instance.order()),
        dominance_(instance.traits),
        thins_(switches.dominance) {}

  unsigned share(const Bounds& /*bounds*/) const override { return share_; }

  void take_turn(Bounds& bounds, Meter& meter) override {
    improve_plan(meter);
    if (!plan_) return give_up();
    const Rules<Connected> rules(instance_, bounds);
    ceiling_ = bounds.ceiling;
    while (tables_.size() < plan_->operations.size()) {
      if (meter.is_used_up() || !perform(rules, plan_->operations[tables_.size()], meter)) return;
      if (tables_.back().empty()) return bounds.exhaust();
    }
    const Table& last = tables_.back();
    const Item* best = nullptr;
    for (const Item& entry : last) {
      if (rules.is_match(entry.state) && (!best || entry.size < best->size)) best = &entry;
    }
    if (best) bounds.offer(retrace(static_cast<std::uint32_t>(best - last.data())));
    bounds.exhaust();
  }

 private:
  using Item = Entry<Connected>;
  using Table = std::vector<Item>;
  static constexpr std::size_t bytes_for_a_vertex = 200;  ///< so that no tree is too large
  static constexpr std::uint64_t entry_work = Connected ? 50 : 25;

  /// Spends a part of each turn on other decompositions, and starts again with a much better one.
  void improve_plan(Meter& meter) {
    constexpr unsigned max_width = 15;
    if (plan_ && plan_->width <= policy::narrow_width) return;
    do {
      std::optional<Decomposition> plan =
          decompose(instance_, plan_ ? plan_->width : max_width, attempts_++, meter);
      if (!plan || (plan_ && plan->cost > plan_->cost / 3 * 2)) continue;
      forget_tables();
      plan_ = std::move(plan);
    } while (plan_ && plan_->width > policy::narrow_width &&
             meter.work() < std::min(meter.budget() / 4, plan_->cost));
    if (!plan_) return;
    const bool is_thin = plan_->width <= policy::thin_width &&
                         plan_->width * policy::thin_vertices_per_width <= instance_.order();
    share_ = is_thin ? policy::thin_share : policy::wide_share;
    if (plan_->width <= policy::narrow_width) share_ = policy::narrow_share;
  }

  void forget_tables() {
    tables_ = {};
    origins_ = {};
    first_origin_ = {};
    held_ = 0;
  }

  void give_up() {
    share_ = 0;
    plan_.reset();
    forget_tables();
    table_ = {};
  }

  /// Returns false if it must be done again in a longer turn, or not at all.
  bool perform(const Rules<Connected>& rules, const Operation& operation, Meter& meter) {
    Table start(operation.input == Operation::none ? 1 : 0);
    Table& input = start.empty() ? tables_[operation.input] : start;
    table_.start(input.size());
    const bool finished = operation.is_join() ? join(rules, input, operation, meter)
                                              : advance(rules, input, operation.step, meter);
    Table result = table_.finish();
    if (is_out_of_memory(result.size())) give_up();
    if (!finished || share_ == 0) return false;

    if (thins_) dominance_.thin(result, meter);
    release(operation.input);
    release(operation.second_input);
    held_ += result.capacity();
    first_origin_.push_back(origins_.size());
    for (const Item& entry : result) origins_.push_back(entry.origin);
    tables_.push_back(std::move(result));
    meter.spend(150);
    return true;
  }

  void release(std::uint32_t table) {
    if (table == Operation::none) return;
    held_ -= tables_[table].capacity();
    tables_[table] = Table();
  }

  bool is_out_of_memory(std::size_t new_entries) const {
    return held_ * sizeof(Item) + origins_.size() * sizeof(Origin) +
               2 * new_entries * StateTable<Connected>::entry_bytes >
           max_bytes_;
  }

  bool advance(const Rules<Connected>& rules, const Table& input, const Step& step, Meter& meter) {
    for (std::uint32_t parent = 0; parent < input.size(); ++parent) {
      rules.advance(input[parent].state, step,
                    [&](const State<Connected>& state, const Move& move) {
                      const Vertex size = input[parent].size + count_slots(move.retired);
                      if (size <= ceiling_) table_.add({state, 0, size, {parent, move.taken}});
                    });
      meter.spend(2 * entry_work);
      if (is_out_of_memory(table_.size())) return false;
    }
    return true;
  }

  bool join(const Rules<Connected>& rules, const Table& left, const Operation& operation,
            Meter& meter) {
    const Table& right = tables_[operation.second_input];
    by_choice_.clear();
    for (std::uint32_t i = 0; i < right.size(); ++i) {
      by_choice_.emplace_back(right[i].state.chosen & operation.shared, i);
    }
    std::sort(by_choice_.begin(), by_choice_.end());
    const std::uint64_t patience = meter.work() + meter.budget();
    for (std::uint32_t parent = 0; parent < left.size(); ++parent) {
      const Item& entry = left[parent];
      const Slots shared = entry.state.chosen & operation.shared;
      const std::span partners(std::ranges::lower_bound(by_choice_, shared, {}, &Keyed::first),
                               std::ranges::upper_bound(by_choice_, shared, {}, &Keyed::first));
      for (const Keyed& partner : partners) {
        const Item& other = right[partner.second];
        Item joined{entry.state, 0, entry.size + other.size, {parent, partner.second}};
        if (joined.size <= ceiling_ && rules.join(joined.state, other.state)) table_.add(joined);
      }
      meter.spend(entry_work * (partners.size() + 1));
      if (meter.work() > patience || is_out_of_memory(table_.size())) return false;
    }
    return true;
  }

  std::vector<Vertex> retrace(std::uint32_t last) const {
    Retracing retracing(plan_->layout);
    std::vector<std::uint32_t> used(tables_.size());
    used.back() = last;
    for (std::size_t index = used.size(); index-- > 0;) {
      const Operation& operation = plan_->operations[index];
      const Origin& origin = origins_[first_origin_[index] + used[index]];
      if (operation.input != Operation::none) used[operation.input] = origin.parent;
      if (operation.is_join()) {
        used[operation.second_input] = origin.detail;
      } else {
        retracing.undo(operation.step, origin);
      }
    }
    return retracing.match(instance_);
  }

  using Keyed = std::pair<Slots, std::uint32_t>;

  const Instance& instance_;
  std::size_t max_bytes_;
  Dominance<Connected> dominance_;
  bool thins_;
  unsigned attempts_ = 0;
  unsigned share_ = policy::usual_share;
  Vertex ceiling_ = 0;
  std::optional<Decomposition> plan_;
  std::vector<Table> tables_;  ///< one for each operation so far; empty once it has been used
  std::size_t held_ = 0;       ///< the room for entries in those
  std::deque<Origin> origins_;
  std::vector<std::size_t> first_origin_;
  StateTable<Connected> table_;
  std::vector<Keyed> by_choice_;
};

}  // namespace

std::unique_ptr<Method> make_elimination(const Instance& instance, const Switches& switches) {
  if (instance.traits.connected) return std::make_unique<Elimination<true>>(instance, switches);
  return std::make_unique<Elimination<false>>(instance, switches);
}

}  // namespace dompat::methods
