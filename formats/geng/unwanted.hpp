// What --prune derives from a query: the matches that no selected graph has, and that none of its
// ancestors in geng's tree has.
#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <map>
#include <vector>

#include "formats/geng/embedded.hpp"
#include "matcher/timeout.hpp"
#include "screen/job.hpp"

namespace dompat::geng {

class Unwanted {
 public:
  /// For each level of one tree. A node that answers one of its level's questions with yes has no
  /// selected graph below it.
  using Questions = std::array<std::vector<Question>, max_generated_order + 1>;

  /// Of the job, only its flag for cancelling must outlive it.
  Unwanted(const Job& job, unsigned first_order, unsigned last_order);
  Unwanted(const Unwanted&) = delete;
  Unwanted& operator=(const Unwanted&) = delete;

  /// Null if there are none.
  const Questions* for_order(unsigned order) const {
    const auto found = by_order_.find(order);
    return found == by_order_.end() ? nullptr : &found->second;
  }

  bool empty() const { return by_order_.empty(); }
  const std::vector<Goal>& goals() const { return goals_; }
  Deadline deadline() const { return deadline_after(timeout_, cancelled_); }

 private:
  Question adopt(const TargetList& pattern, bool dominating, bool induced);
  Question every_size_of(Kind kind);
  void add(const Question& question, unsigned order);

  const Timeout timeout_;
  const std::atomic<bool>* const cancelled_;
  std::deque<TargetList> patterns_;
  std::vector<Goal> goals_;
  std::map<Kind, Question> every_size_;
  std::map<unsigned, Questions> by_order_;
};

/// For a query of which nothing is unwanted.
const char* why_nothing_is_unwanted(const Query& query);

}  // namespace dompat::geng
