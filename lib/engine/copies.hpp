#pragma once

#include "count/side_solvers.hpp"
#include "count/truth_table.hpp"
#include "methods/problem/switches.hpp"
#include "search/fixed_size.hpp"

namespace dompat::engine {

/// Counts and lists copies for the engine.
class CopyFinder {
 public:
  /// The first four arguments are the engine and its parts.
  CopyFinder(Solver& engine, search::FixedSizeSearch& fixed_size, const methods::Switches& switches,
             Statistics& statistics, const Tuning& tuning);

  /// As in Solver.
  Answer count_members(const GraphView& host, const Question& question, const CopyRequest& request,
                       const Deadline& deadline, std::vector<MemberCount>& counts);
  Answer list_member(const GraphView& host, const Question& question, unsigned member, bool minimal,
                     const Deadline& deadline, const CopyVisitor& visit);

 private:
  /// Whether the fixed-size search is all that the question needs.
  bool is_simple(const GraphView& host, const Question& question, bool minimal) const;

  /// Fills the truth table, if that is the quickest way. Returns whether it did.
  bool fill_truth_table(const GraphView& host, const Question& question, bool minimal,
                        bool for_many_sizes);
  bool count_by_truth_table(const GraphView& host, const Question& question,
                            const CopyRequest& request, std::vector<MemberCount>& counts);

  Solver& engine_;
  search::FixedSizeSearch& fixed_size_;
  const methods::Switches& switches_;
  Statistics& statistics_;
  count::SideSolvers sides_;
  count::TruthTable truth_table_;
};

}  // namespace dompat::engine
