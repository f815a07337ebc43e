// A descent in the schedule. As it grows long, it is spread over more *lanes*: searches that each
// hold some of its subproblems. Between two rounds, the idle lanes get theirs from the busy ones.
#include <algorithm>
#include <optional>
#include <vector>

#include "methods/descent/descent.hpp"
#include "methods/problem/rounds.hpp"
#include "methods/problem/transitivity.hpp"

namespace dompat::methods {
namespace {

class Lanes final : public Method {
 public:
  Lanes(const Instance& instance, const Switches& switches, const Tuning& tuning, bool wants_match,
        const Descent* begun)
      : instance_(instance),
        tuning_(tuning),
        lane_work_(switches.first_turn * policy::lane_turn),
        wants_match_(wants_match),
        symmetry_due_(switches.orbits ? switches.first_turn * policy::turns_before_symmetry
                                      : Meter::unlimited) {
    if (begun != nullptr) lanes_.push_back(&descent_.emplace(*begun).search());
  }

  unsigned share(const Bounds& bounds) const override {
    using namespace policy;
    const std::uint64_t order = instance_.order();
    const std::uint64_t edges = instance_.graph.edge_count();
    const bool is_one_word = order <= 64;
    // A loose line rules out no vertex, so in a sparse host the sweep is better.
    if (instance_.traits.loose && instance_.traits.connected && !is_dense(order, edges)) {
      const bool has_hope = edges >= 2 * order || work_ < sparse_loose_descent_patience;
      return is_one_word && has_hope ? loose_descent_share : usual_share;
    }
    if (!bounds.is_bounded() && !is_one_word) return unbounded_descent_share;
    if (descent_ && descent_->task().is_transitive && instance_.traits.is_path())
      return early_descent_share;
    const std::uint64_t patience = is_one_word ? descent_patience : two_word_descent_patience;
    return work_ < patience ? early_descent_share : late_descent_share;
  }

  bool divides_work() const override { return wanted_lanes() > 1; }

  void take_turn(Bounds& bounds, Meter& meter) override {
    if (work_ >= symmetry_due_) {
      symmetry_due_ = Meter::unlimited;
      if (is_vertex_transitive(Adjacency(instance_.host), meter)) start(bounds, true);
    }
    if (!descent_) start(bounds, false);
    while (!bounds.is_settled() && !meter.is_used_up()) {
      const std::uint64_t before = meter.work();
      deal();
      take_round(bounds, meter);
      work_ += meter.work() - before;
      if (!descent_->is_of_use(bounds) || busy_lanes().empty()) {
        keep_one_lane();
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
    owned_.push_back(search::make_bitset_search(instance_.order(), instance_.kind, tuning_));
    return *lanes_.emplace_back(owned_.back().get());
  }

  void keep_one_lane() {
    for (; lanes_.size() > 1; lanes_.pop_back()) owned_.pop_back();
  }

  void start(Bounds& bounds, bool is_transitive) {
    keep_one_lane();
    descent_.emplace(lanes_.empty() ? add_lane() : *lanes_.front(), instance_.host, instance_.kind,
                     instance_.dominating, bounds, wants_match_, is_transitive);
  }

  std::vector<Search*> busy_lanes() const {
    std::vector<Search*> busy;
    for (Search* lane : lanes_) {
      if (lane->open_subproblems() > 0) busy.push_back(lane);
    }
    return busy;
  }

  /// The lanes give in turn, since it is hard to tell which has most ahead of it.
  void deal() {
    while (lanes_.size() < wanted_lanes()) add_lane().load(instance_.host, descent_->task());
    for (Search* idle : lanes_) {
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
  std::uint64_t symmetry_due_;
  std::vector<Search*> lanes_;
  std::vector<std::unique_ptr<Search>> owned_;  ///< all lanes but one that was begun elsewhere
  std::optional<Descent> descent_;              ///< on the first lane
  std::size_t next_giver_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

std::unique_ptr<Method> make_descent(const Instance& instance, const Switches& switches,
                                     const Tuning& tuning, bool wants_match, const Descent* begun) {
  if (!search::BitsetSearch::takes(instance.order(), instance.kind, instance.dominating))
    return nullptr;
  return std::make_unique<Lanes>(instance, switches, tuning, wants_match, begun);
}

}  // namespace dompat::methods
