#pragma once

#include <memory>

#include "methods/integer/programme.hpp"
#include "methods/problem/switches.hpp"

namespace dompat::methods::integer {

class Part;

struct Setting {
  const Switches& switches;
  std::size_t max_bytes;
  unsigned depth = 0;  ///< in how many neighbourhoods the programme lies
};

/// Solves a programme as the sum of the parts that presolve leaves of it.
class Minimiser {
 public:
  /// For the solutions that obey the fixings. Keeps no reference to the programme.
  Minimiser(const Programme& programme, std::vector<Fixing> fixings, const Setting& setting,
            Meter& meter);
  ~Minimiser();

  /// Gives each open part some of what is left on the meter. Solutions beyond the limit are of no
  /// use, and it must not rise from one call to the next. Throws ProgrammeTooLarge.
  void advance(Cost limit, Meter& meter);

  /// No solution is cheaper.
  Cost lower() const;
  /// The cost of the best solution, or infinite_cost.
  Cost upper() const;
  Solution solution() const;
  bool is_finished(Cost limit) const { return lower() > std::min(limit, upper() - 1); }
  bool divides_work() const;

 private:
  Solution ones_;
  Cost fixed_cost_ = 0;
  std::vector<std::unique_ptr<Part>> parts_;
};

}  // namespace dompat::methods::integer
