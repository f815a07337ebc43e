// Logic in which an answer may be unknown.
#pragma once

#include "dompat/answer.hpp"

namespace dompat {

constexpr Answer opposite(Answer answer) {
  if (answer == Answer::undecided) return answer;
  return answer == Answer::yes ? Answer::no : Answer::yes;
}

/// A three-valued OR if `yes` is decisive, and AND if `no` is.
class Combination {
 public:
  explicit Combination(Answer decisive) : decisive_(decisive), answer_(opposite(decisive)) {}

  /// Returns whether further answers can no longer change the outcome.
  bool add(Answer answer) {
    if (answer_ != decisive_ && answer != opposite(decisive_)) answer_ = answer;
    return answer_ == decisive_;
  }

  Answer answer() const { return answer_; }

 private:
  Answer decisive_;
  Answer answer_;
};

}  // namespace dompat
