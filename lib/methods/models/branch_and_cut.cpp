#include "methods/models/branch_and_cut.hpp"

#include "methods/integer/minimiser.hpp"
#include "methods/integer/tuning.hpp"
#include "methods/models/model.hpp"

namespace dompat::methods {
namespace {

class BranchAndCut final : public Method {
 public:
  BranchAndCut(const Instance& instance, const Switches& switches)
      : instance_(instance),
        setting_{switches,
                 switches.memory_bytes / policy::linear_memory_part + instance.model_bytes()} {}

  unsigned share(const Bounds& bounds) const override {
    using namespace policy;
    if (has_given_up_) return 0;
    if (!bounds.is_bounded() && bounds.takes_any()) return unbounded_linear_share;
    if (!is_network_) return unsuited_linear_share;
    if (instance_.order() <= max_small_network) return small_network_share;
    // For a connected kind, the others' bounds are far weaker.
    const bool has_rivals = instance_.order() <= max_medium_network && !instance_.traits.connected;
    return has_rivals ? medium_network_share : large_network_share;
  }

  bool divides_work() const override { return minimiser_ && minimiser_->divides_work(); }

  void take_turn(Bounds& bounds, Meter& meter) override {
    try {
      if (!minimiser_) start(meter);
      for (report(bounds, meter); !bounds.is_settled() && !meter.is_used_up();
           report(bounds, meter))
        minimiser_->advance(bounds.ceiling / instance_.traits.unit(), meter);
    } catch (const integer::ProgrammeTooLarge&) {
      has_given_up_ = true;
      minimiser_.reset();
      model_.reset();
    }
  }

 private:
  void start(Meter& meter) {
    const std::size_t max_cells = setting_.max_bytes / integer::tuning::bytes_per_model_cell;
    const auto make_model = instance_.traits.connected     ? models::tree_model
                            : instance_.traits.unit() == 2 ? models::pair_model
                                                           : models::vertex_model;
    model_ = make_model(instance_, max_cells, meter);
    minimiser_ =
        std::make_unique<integer::Minimiser>(model_->programme, model_->fixings, setting_, meter);
    model_->programme.rows = {};
  }

  void report(Bounds& bounds, Meter& meter) const {
    const std::uint64_t unit = instance_.traits.unit();
    if (minimiser_->upper() * unit <= bounds.ceiling) {
      bounds.offer(model_->match_of(minimiser_->solution()));
      meter.spend(20 * (instance_.order() + instance_.graph.edge_count()));
    }
    bounds.raise(std::min<std::uint64_t>(minimiser_->lower() * unit, bounds.ceiling + unit));
    meter.spend(200);
  }

  const Instance& instance_;
  integer::Setting setting_;
  std::unique_ptr<models::Model> model_;
  std::unique_ptr<integer::Minimiser> minimiser_;
  bool is_network_ = !instance_.is_nearly_regular();
  bool has_given_up_ = false;
};

}  // namespace

std::unique_ptr<Method> make_branch_and_cut(const Instance& instance, const Bounds& bounds,
                                            const Switches& switches) {
  const Traits& traits = instance.traits;
  if (!instance.dominating || bounds.has_floor || bounds.sizes.step != traits.unit())
    return nullptr;
  if (traits.connected && (traits.loose || traits.is_cycle())) return nullptr;
  return std::make_unique<BranchAndCut>(instance, switches);
}

}  // namespace dompat::methods
