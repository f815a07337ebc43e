#include "methods/clauses/clauses.hpp"

#include <optional>

#include "methods/clauses/cuts.hpp"

namespace dompat::methods {
namespace {

class Clauses final : public Method {
 public:
  Clauses(const Instance& instance, const Switches& switches)
      : instance_(instance), switches_(switches) {}

  unsigned share(const Bounds& bounds) const override {
    if (gave_up_) return 0;
    if (bounds.upper != 0) return policy::usual_share;
    return is_network_ ? policy::network_clauses_share : policy::clauses_share_without_match;
  }

  void take_turn(Bounds& bounds, Meter& meter) override {
    // Improving on a match takes a counter, which on a large graph only a long turn can pay for.
    const std::uint64_t counter_work =
        switches_.first_turn / 400 * instance_.order() * bounds.ceiling;
    if (bounds.upper != 0 && meter.budget() < counter_work) return meter.spend(meter.budget());
    try {
      search(bounds, meter);
    } catch (const FormulaTooLarge&) {
      gave_up_ = true;
      encoding_.reset();
    }
  }

 private:
  void search(Bounds& bounds, Meter& meter) {
    if (!encoding_)
      encoding_.emplace(
          instance_, switches_.memory_bytes / policy::clauses_memory_part + instance_.model_bytes(),
          meter);
    encoding_->formula.charge_to(meter);
    Cutter cutter(instance_, *encoding_);
    do {
      if (switches_.prices && bounds.is_bounded()) {
        if (!prices_) prices_ = find_prices(instance_, true, meter);
        encoding_->limit_waste(*prices_, bounds.ceiling);
      }
      if (encoding_->limits_size()) encoding_->limit_size(bounds);
      const int status = encoding_->formula.solve();
      if (status == unsatisfiable) bounds.exhaust();
      if (status == satisfiable) cutter.examine(bounds, meter);
    } while (!bounds.is_settled() && !meter.is_used_up());
  }

  const Instance& instance_;
  const Switches& switches_;
  std::optional<Encoding> encoding_;
  std::optional<Prices> prices_;
  bool is_network_ = instance_.is_large_network();
  bool gave_up_ = false;
};

}  // namespace

std::unique_ptr<Method> make_clauses(const Instance& instance, const Switches& switches) {
  return std::make_unique<Clauses>(instance, switches);
}

}  // namespace dompat::methods
