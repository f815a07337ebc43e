// A descent in the schedule. As it grows long, it is spread over more *lanes*: searches that each
// hold some of its subproblems. Between two rounds, the idle lanes get theirs from the busy ones.
#include <algorithm>
#include <optional>
#include <vector>

#include "methods/descent/descent.hpp"
#include "methods/problem/rounds.hpp"

namespace dompat::methods {
namespace {

class Lanes final : public Method {
 public:
  Lanes(const Instance& instance, const Switches& switches, const Tuning& tuning, bool wants_match)
      : instance_(instance),
        tuning_(tuning),
        lane_work_(switches.first_turn * policy::lane_turn),
        wants_match_(wants_match) {}

  unsigned share(const Bounds& bounds) const override {
    using namespace policy;
    const std::uint64_t order = instance_.order();
    const std::uint64_t edges = instance_.graph.edge_count();
    const bool is_one_word = order <= 64;
    // A loose line rules out no vertex, so in a sparse host the sweep is better.
    if (instance_.traits.loose && instance_.traits.connected && !is_dense(order, edges))
      return is_one_word && edges >= 2 * order ? loose_descent_share : usual_share;
    if (!bounds.is_bounded() && !is_one_word) return unbounded_descent_share;
    const std::uint64_t patience = is_one_word ? descent_patience : two_word_descent_patience;
    return work_ < patience ? early_descent_share : late_descent_share;
  }

  bool divides_work() const override { return wanted_lanes() > 1; }

  void take_turn(Bounds& bounds, Meter& meter) override {
    if (!descent_) {
      descent_.emplace(add_lane(), instance_.host, instance_.kind, instance_.dominating, bounds,
                       wants_match_);
    }
    while (!bounds.is_settled() && !meter.is_used_up()) {
      const std::uint64_t before = meter.work();
      deal();
      take_round(bounds, meter);
      work_ += meter.work() - before;
      if (!descent_->is_of_use(bounds) || busy_lanes().empty()) {
        lanes_.resize(1);
        descent_->next_pass(bounds);
      }
    }
  }

 private:
  using Search = search::BitsetSearch;

  std::size_t wanted_lanes() const {
    return std::clamp<std::uint64_t>(work_ / (lane_work_ * policy::turns_for_each_lane), 1,
                                     policy::max_lanes);
  }

  Search& add_lane() {
    return *lanes_.emplace_back(
        search::make_bitset_search(instance_.order(), instance_.kind, tuning_));
  }

  std::vector<Search*> busy_lanes() const {
    std::vector<Search*> busy;
    for (const auto& lane : lanes_) {
      if (lane->open_subproblems() > 0) busy.push_back(lane.get());
    }
    return busy;
  }

  /// The lanes give in turn, since it is hard to tell which has most ahead of it.
  void deal() {
    while (lanes_.size() < wanted_lanes()) add_lane().load(instance_.host, descent_->task());
    for (const auto& idle : lanes_) {
      for (std::size_t asked = 0; asked < lanes_.size() && idle->open_subproblems() == 0; ++asked) {
        Search& giver = *lanes_[next_giver_++ % lanes_.size()];
        if (giver.open_subproblems() > 1) giver.hand_over(*idle);
      }
    }
  }

  void take_round(Bounds& bounds, Meter& meter) {
    const std::vector<Search*> busy = busy_lanes();
    std::vector<Bounds> learnt(busy.size(), bounds);
    const auto merge = [&] {
      for (Bounds& each : learnt) bounds.merge(std::move(each));
    };
    try {
      run_round(busy.size(), meter,
                lanes_.size() > 1 ? lane_work_ : std::min(lane_work_, meter.left()),
                [&](std::size_t lane, Meter& own) {
                  descent_->work_off(*busy[lane], learnt[lane], own);
                });
    } catch (const OutOfTime&) {
      merge();
      throw;
    }
    merge();
  }

  const Instance& instance_;
  const Tuning& tuning_;
  std::uint64_t lane_work_;
  bool wants_match_;
  std::vector<std::unique_ptr<Search>> lanes_;
  std::optional<Descent> descent_;  ///< on the first lane
  std::size_t next_giver_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_descent(const Instance& instance, const Switches& switches,
                                     const Tuning& tuning, bool wants_match) {
  if (!search::BitsetSearch::takes(instance.order(), instance.kind, instance.dominating))
    return nullptr;
  return std::make_unique<Lanes>(instance, switches, tuning, wants_match);
}

}  // namespace dompat::methods
