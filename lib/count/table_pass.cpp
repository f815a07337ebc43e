#include "count/table_pass.hpp"

#include <optional>
#include <utility>

#include "count/bundle_table.hpp"
#include "count/bundles.hpp"
#include "count/tuning.hpp"

namespace dompat::count {
namespace {

template <bool Connected>
class BundlePass final : public TablePass {
 public:
  BundlePass(const methods::Instance& instance, const Plan& plan, const PassOptions& options)
      : plan_(plan), options_(options), rules_(instance, options.minimal) {
    if (options.prices == nullptr || !plan.is_sweep) return;
    toll_.emplace(instance, *options.prices);
    max_waste_ = options.prices->waste_of(options.window.most);
  }

  Progress run(methods::Meter& meter) override {
    while (tables_.size() < plan_.operations.size()) {
      const Operation& operation = plan_.operations[tables_.size()];
      if (!output_) begin(operation);
      for (; parent_ < input_->size(); ++parent_) {
        if (meter.is_used_up()) return Progress::unfinished;
        operation.is_join() ? join(operation, meter) : advance(operation.step, meter);
        if (bytes() > options_.max_bytes) return Progress::out_of_memory;
      }
      end(meter);
    }
    gather(*tables_.back());
    return Progress::finished;
  }

 private:
  using Operation = methods::Operation;
  using State = methods::State<Connected>;
  using Table = BundleTable<State>;
  using Keyed = std::pair<methods::Slots, std::uint32_t>;
  static constexpr std::uint64_t state_work = tuning::state_work * (Connected ? 2 : 1);

  std::size_t bytes() const {
    return held_bytes_ + output_->bytes() + (options_.circuit ? options_.circuit->bytes() : 0);
  }

  std::unique_ptr<Table> make_start() {
    auto start = std::make_unique<Table>(1, Circuit::empty_set);
    const State nothing;
    Polynomial& sets = (*start)[start->insert({&nothing, 1})].sets;
    sets = Polynomial::of_empty_set();
    held_bytes_ += start->bytes() + sets.bytes();
    return start;
  }

  void begin(const Operation& operation) {
    input_ =
        operation.input == Operation::none ? make_start() : std::move(tables_[operation.input]);
    parent_ = 0;
    output_ = std::make_unique<Table>(input_->size() + 1,
                                      options_.circuit ? options_.circuit->next_node() : 0);
    if (toll_) toll_->enter(operation.step);
    if (!operation.is_join()) return;
    partners_ = std::move(tables_[operation.second_input]);
    by_choice_.clear();
    for (std::uint32_t i = 0; i < partners_->size(); ++i) {
      by_choice_.emplace_back(partners_->bundle(i).front().chosen & operation.shared, i);
    }
    std::ranges::sort(by_choice_);
  }

  void end(methods::Meter& meter) {
    release(input_);
    if (partners_) release(partners_);
    for (std::uint32_t i = 0; options_.circuit && i < output_->size(); ++i) {
      options_.circuit->set_sizes(output_->node(i), (*output_)[i].sets);
    }
    output_->close();
    held_bytes_ += output_->bytes();
    tables_.push_back(std::move(output_));
    meter.spend(300);
  }

  void release(std::unique_ptr<Table>& table) {
    held_bytes_ -= table->bytes();
    for (std::uint32_t i = 0; i < table->size(); ++i) held_bytes_ -= (*table)[i].sets.bytes();
    table.reset();
  }

  /// Lets `add` add to the sets of the bundle. They are unions of the parent's and `right`'s.
  template <class Add>
  void reach(std::span<const State> bundle, std::int64_t waste, Circuit::Node right, Add add) {
    const std::uint32_t position = output_->insert(bundle);
    typename Table::Entry& entry = (*output_)[position];
    const bool is_new = entry.sets.is_zero();
    entry.waste = is_new ? waste : std::min(entry.waste, waste);
    held_bytes_ -= entry.sets.bytes();
    add(entry.sets);
    held_bytes_ += entry.sets.bytes();
    if (!options_.circuit) return;
    if (is_new) options_.circuit->add_node();
    options_.circuit->add_arc(output_->node(position), input_->node(parent_), right);
  }

  void advance(const methods::Step& step, methods::Meter& meter) {
    typename Table::Entry& before = (*input_)[parent_];
    const std::span<const State> bundle = input_->bundle(parent_);
    const auto& outcomes = rules_.advance(bundle, step, toll_ ? &*toll_ : nullptr);
    meter.spend(2 * (state_work * bundle.size() + before.sets.work()));
    held_bytes_ -= before.sets.bytes();
    Polynomial sets = std::move(before.sets);
    for (const unsigned chosen : {0U, 1U}) {
      const auto& [states, charge] = outcomes[chosen];
      const Vertex more = plan_.counts_vertex(step) ? chosen : 0;
      if (states.empty() || sets.lowest() + more > options_.window.most) continue;
      if (before.waste + charge > max_waste_) continue;
      const bool is_last_use = chosen == 1 || outcomes[1].states.empty();
      reach(states, before.waste + charge,
            more == 1 ? Circuit::single(step.vertex) : Circuit::empty_set, [&](Polynomial& sum) {
              is_last_use ? sum.take(sets, more, options_.window)
                          : sum.add(sets, more, options_.window);
            });
    }
  }

  void join(const Operation& operation, methods::Meter& meter) {
    const Polynomial& sets = (*input_)[parent_].sets;
    const std::span<const State> bundle = input_->bundle(parent_);
    // Not equal_range: clang-tidy 14 cannot compile the subrange that it returns.
    const auto choice = bundle.front().chosen & operation.shared;
    for (const Keyed& partner :
         std::span(std::ranges::lower_bound(by_choice_, choice, {}, &Keyed::first),
                   std::ranges::upper_bound(by_choice_, choice, {}, &Keyed::first))) {
      const Polynomial& others = (*partners_)[partner.second].sets;
      const std::span<const State> other_bundle = partners_->bundle(partner.second);
      meter.spend(state_work * (bundle.size() + other_bundle.size()) / 2);
      if (sets.lowest() + others.lowest() > options_.window.most) continue;
      const std::span<const State> joined = rules_.join(bundle, other_bundle, operation.shared);
      if (joined.empty()) continue;
      reach(joined, 0, partners_->node(partner.second),
            [&](Polynomial& sum) { sum.add_product(sets, others, options_.window, meter); });
    }
  }

  void gather(Table& last) {
    if (options_.circuit) root = options_.circuit->add_node();
    for (std::uint32_t i = 0; i < last.size(); ++i) {
      if (!rules_.is_match(last.bundle(i))) continue;
      matches.add(last[i].sets, 0, options_.window);
      if (options_.circuit) options_.circuit->add_arc(root, last.node(i), Circuit::empty_set);
    }
    if (options_.circuit) options_.circuit->set_sizes(root, matches);
  }

  const Plan& plan_;
  PassOptions options_;
  BundleRules<Connected> rules_;
  std::optional<methods::Toll> toll_;
  std::int64_t max_waste_ = 0;
  std::vector<std::unique_ptr<Table>> tables_;  ///< one for each operation so far; null once used
  std::size_t held_bytes_ = 0;                  ///< by those, and by all polynomials

  // The operation in progress.
  std::unique_ptr<Table> input_;
  std::uint32_t parent_ = 0;
  std::unique_ptr<Table> partners_;
  std::vector<Keyed> by_choice_;
  std::unique_ptr<Table> output_;
};

}  // namespace

std::unique_ptr<TablePass> make_pass(const methods::Instance& instance, const Plan& plan,
                                     const PassOptions& options) {
  if (instance.traits.connected) return std::make_unique<BundlePass<true>>(instance, plan, options);
  return std::make_unique<BundlePass<false>>(instance, plan, options);
}

}  // namespace dompat::count
