#pragma once

#include <memory>
#include <optional>

#include "count/table_pass.hpp"

namespace dompat::count {

/// Counts the matches of all sizes at once, in turns. It plans, and starts again with a much better
/// plan.
class Tables {
 public:
  struct Request {
    Vertex least = 0;  ///< a guess at the smallest match
    Vertex most = 0;
    bool minimal = false;
    bool keeps_sets = false;  ///< so that they can be retraced
  };

  /// The arguments must outlive it.
  Tables(const methods::Instance& instance, const methods::Switches& switches,
         const Request& request);

  /// The work that it should get while the search gets `turn`.
  std::uint64_t share_of(std::uint64_t turn) const;
  bool is_promising(std::uint64_t turn) const;

  /// Returns whether it has finished.
  bool take_turn(methods::Meter& meter);
  /// Frees its memory.
  void give_up();
  bool has_given_up() const { return has_given_up_; }

  // Once it has finished.
  const Polynomial& matches() const { return pass_->matches; }
  const Circuit& circuit() const { return *circuit_; }
  Circuit::Node root() const { return pass_->root; }

 private:
  void start_pass(methods::Meter& meter);

  const methods::Instance& instance_;
  const methods::Switches& switches_;
  Request request_;
  Window window_;
  bool is_priced_;
  Planner planner_;
  std::optional<methods::Prices> prices_;
  std::unique_ptr<Circuit> circuit_;
  std::unique_ptr<TablePass> pass_;
  unsigned turns_ = 0;
  bool has_given_up_;
};

}  // namespace dompat::count
