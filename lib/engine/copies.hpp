#pragma once

#include "methods/problem/switches.hpp"
#include "search/fixed_size.hpp"

namespace dompat::engine {

/// Counts and lists copies for the engine.
class CopyFinder {
 public:
  /// The first four arguments are the engine, which loads its graphs into `fixed_size`, and its
  /// parts.
  CopyFinder(Solver& engine, search::FixedSizeSearch& fixed_size,
             const methods::Switches& /*switches*/, Statistics& /*statistics*/,
             const Tuning& /*tuning*/)
      : engine_(engine), fixed_size_(fixed_size) {}

  /// As in Solver.
  Answer count_members(const GraphView& host, const Question& question, const CopyRequest& request,
                       const Deadline& deadline, std::vector<MemberCount>& counts);
  Answer list_member(const GraphView& host, const Question& question, unsigned member, bool minimal,
                     const Deadline& deadline, const CopyVisitor& visit);

 private:
  Solver& engine_;
  search::FixedSizeSearch& fixed_size_;
};

}  // namespace dompat::engine
