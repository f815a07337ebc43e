#pragma once

#include <memory>

#include "count/circuit.hpp"
#include "count/planner.hpp"
#include "methods/problem/prices.hpp"

namespace dompat::count {

struct PassOptions {
  Window window;
  bool minimal = false;
  std::size_t max_bytes = 0;
  const methods::Prices* prices =
      nullptr;                 ///< with them a sweep drops the sets that waste too much
  Circuit* circuit = nullptr;  ///< gets every way in which the sets arise
};

/// The dynamic programme of the sweep and the elimination, with sums in place of minima. No state
/// outdoes another here, and the instance must not be reduced, since both would lose matches.
class TablePass {
 public:
  enum class Progress : unsigned char { unfinished, out_of_memory, finished };

  virtual ~TablePass() = default;

  /// Goes on until the meter's budget is used up.
  virtual Progress run(methods::Meter& meter) = 0;

  // Once it is finished.
  Polynomial matches;
  Circuit::Node root = 0;
};

/// The arguments, and what the options point to, must outlive it.
std::unique_ptr<TablePass> make_pass(const methods::Instance& instance, const Plan& plan,
                                     const PassOptions& options);

}  // namespace dompat::count
