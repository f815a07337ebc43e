#include "methods/clauses/formula.hpp"

#include <algorithm>

namespace dompat::methods {
namespace {

/// Up to this many literals, a constraint is written out without a counter.
constexpr std::size_t max_spelt_out = 7;

constexpr std::size_t variable_bytes = 300;
constexpr std::size_t clause_bytes = 100;
constexpr std::size_t literal_bytes = 8;

}  // namespace

Formula::Formula(int variables, std::size_t max_bytes)
    // Lucky phases would be tried again after every cut, and profiling reads the clock.
    : cadical_(quiet_cadical({{"lucky", 0}, {"profile", 0}})),
      variables_(variables),
      max_bytes_(max_bytes) {
  if (variables * variable_bytes > max_bytes) throw FormulaTooLarge();
  cadical_->connect_terminator(this);
  cadical_->connect_learner(this);
  // A tautology makes the variables known, in every version of CaDiCaL.
  for (const int literal : {variables, -variables, 0}) cadical_->add(literal);
}

Formula::~Formula() = default;

void Formula::add(std::span<const int> clause) {
  for (const int literal : clause) cadical_->add(literal);
  cadical_->add(0);
  literals_ += clause.size();
  if (++clauses_ * clause_bytes + literals_ * literal_bytes + variables_ * variable_bytes >
      max_bytes_) {
    throw FormulaTooLarge();
  }
  meter_->spend(100 + 20 * clause.size());
}

void Formula::for_each_subset(std::size_t size, std::span<const int> literals, int sign,
                              Literals& clause) {
  if (size == 0) return add(clause);
  for (std::size_t i = 0; i + size <= literals.size(); ++i) {
    clause.push_back(sign * literals[i]);
    for_each_subset(size - 1, literals.subspan(i + 1), sign, clause);
    clause.pop_back();
  }
}

void Formula::at_most(std::size_t count, const Literals& literals, const Literals& excuses) {
  Literals clause = excuses;
  if (count == 0 || literals.size() <= max_spelt_out) {
    return for_each_subset(count + 1, literals, -1, clause);
  }
  clause.push_back(-counter(literals, count + 1, false).back());
  add(clause);
}

void Formula::at_least(std::size_t count, const Literals& literals, const Literals& excuses) {
  Literals clause = excuses;
  if (literals.size() >= count && count > 1 && literals.size() <= max_spelt_out) {
    return for_each_subset(literals.size() - count + 1, literals, 1, clause);
  }
  if (count == 1) {
    clause.insert(clause.end(), literals.begin(), literals.end());
  } else if (literals.size() >= count) {
    clause.push_back(counter(literals, count, true).back());
  }
  add(clause);
}

Literals Formula::counter(std::span<const int> literals, std::size_t cap, bool exact) {
  if (literals.size() <= 1) return {literals.begin(), literals.end()};
  const Literals left = counter(literals.first(literals.size() / 2), cap, exact);
  const Literals right = counter(literals.subspan(literals.size() / 2), cap, exact);
  Literals sum(std::min(cap, left.size() + right.size()));
  for (int& literal : sum) literal = new_variable();
  add_sum(left, right, sum, exact);
  return sum;
}

void Formula::add_sum(const Literals& left, const Literals& right, const Literals& sum,
                      bool exact) {
  Literals clause;
  for (std::size_t i = 0; i <= left.size(); ++i) {
    for (std::size_t j = 0; j <= right.size() && i + j <= sum.size(); ++j) {
      if (i + j > 0) {
        clause = {sum[i + j - 1]};
        if (i > 0) clause.push_back(-left[i - 1]);
        if (j > 0) clause.push_back(-right[j - 1]);
        add(clause);
      }
      if (!exact || i + j == sum.size()) continue;
      clause = {-sum[i + j]};
      if (i < left.size()) clause.push_back(left[i]);
      if (j < right.size()) clause.push_back(right[j]);
      add(clause);
    }
  }
}

int Formula::solve() {
  solving_work_ = 3000 + 60 * std::uint64_t{static_cast<unsigned>(variables_)} + 2 * literals_;
  learned_bytes_ = 0;
  const int status = cadical_->solve();
  meter_->spend(solving_work_);
  if (status == 0) meter_->check_time();
  // CaDiCaL forgets clauses, but tells how many are left only between calls.
  const std::size_t average = learned_literals_ / (conflicts_ + 1);
  if (cadical_->redundant() * (clause_bytes + average * literal_bytes) > max_bytes_)
    throw FormulaTooLarge();
  return status;
}

/// Called about every tenth decision.
bool Formula::terminate() {
  constexpr std::uint64_t longest_call = 2'000'000'000;
  solving_work_ += 2000;
  // At least a few conflicts, or short turns would never get anywhere.
  return solving_work_ > std::clamp<std::uint64_t>(meter_->left(), 200 * literals_,
                                                   std::max(longest_call, 200 * literals_)) ||
         learned_bytes_ > max_bytes_ || meter_->deadline().expired();
}

bool Formula::learning(int size) {
  ++conflicts_;
  learned_literals_ += size;
  learned_bytes_ += clause_bytes + size * literal_bytes;
  solving_work_ += 6000 + literals_ / 4;
  return false;
}

}  // namespace dompat::methods
