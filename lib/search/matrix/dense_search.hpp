#pragma once

#include <optional>

#include "search/basis/host_symmetry.hpp"
#include "search/prepared/host.hpp"

namespace dompat::search {

/// How much a search may cost.
struct Allowance {
  std::uint64_t* budget = nullptr;  ///< null for no limit; the work is taken from it
  bool any_match = false;           ///< so each thread that joins may spend a budget of its own
};

/// Runs the search kernel on a host that has a matrix. A search starts alone; if it turns out to be
/// long, the rest is shared with idle threads. The result is the same however many join in.
class DenseSearch {
 public:
  DenseSearch(Host& host, const Tuning& tuning)
      : host_(host), tuning_(tuning), kernels_(kernels_for(tuning.cpu)) {}

  /// Must be called when the host has changed.
  void forget_host() { knows_symmetry_ = false; }

  /// `accepts` may be null. It must bear being called from several threads.
  Answer find(const Plan& plan, const Deadline& deadline, const Allowance& allowance,
              const MatchVisitor* accepts, Match& match);
  /// Each thread that joins may spend a budget of its own.
  std::optional<std::uint64_t> count(const Plan& plan, const Deadline& deadline,
                                     std::uint64_t& budget);
  /// Offers every match to the run's visitor, on this thread.
  void visit_all(const Plan& plan, Run& run);

  /// Of all that were to find a match.
  std::uint64_t work() const { return work_; }

 private:
  MatrixJob job_for(const Plan& plan);
  std::uint64_t budget_for(const Plan& plan) const;

  /// Calls work(search, tickets) on this thread and on any that are idle.
  void share(const MatrixJob& job, const Run& alone,
             const std::function<void(MatrixSearch&, Tickets&)>& work);

  Host& host_;
  const Tuning& tuning_;
  const Kernels& kernels_;
  SearchesByWidth searches_;
  HostSymmetry symmetry_;
  bool knows_symmetry_ = false;
  std::uint64_t work_ = 0;
};

}  // namespace dompat::search
