#pragma once

#include <memory>

#include "methods/integer/dual_bound.hpp"

class ClpSimplex;

namespace dompat::methods::integer {

/// The linear programme on some rows, solved by Clp's dual simplex method from its last basis. It
/// works in floating point, so all but `bound` is only a suggestion.
class Relaxation {
 public:
  struct Basis {
    std::vector<unsigned char> columns;
    std::vector<std::uint64_t> tight_rows;  ///< their serial numbers
  };

  enum class Outcome : unsigned char {
    optimal,
    hopeless,  ///< infeasible, or past the limit
    paused,    ///< by the work allowed; another call goes on
    failed,
  };

  /// Starts with the rows that the empty solution breaks. Throws ProgrammeTooLarge, as does solve.
  Relaxation(const Programme& programme, std::size_t max_bytes, Meter& meter);
  Relaxation(const Relaxation& other);
  Relaxation& operator=(const Relaxation&) = delete;
  ~Relaxation();

  std::span<const Row> rows() const { return rows_; }
  std::size_t bytes() const;
  bool has_room() const { return 2 * bytes() < max_bytes_; }

  void add(std::vector<Row> rows, Meter& meter);
  /// Adds the programme's rows that the values break. Returns whether there were any.
  bool add_broken_rows(const Programme& programme, Meter& meter);
  /// Drops the added rows that have had a surplus in more than `patience` calls on end.
  void drop_idle_rows(unsigned patience, Meter& meter);

  Outcome solve(const Domain& domain, Cost limit, std::uint64_t max_work, Meter& meter);

  // About the last solve.
  std::span<const double> values() const { return values_; }
  double objective() const;
  DualBound bound(const Domain& domain, Meter& meter) const;

  Basis basis() const;
  /// Clp mends a basis that has lost rows since.
  void restore(const Basis& basis);

 private:
  struct Age {
    std::uint64_t serial;
    unsigned idle_calls = 0;
  };

  void set_bounds(const Domain& domain);

  std::unique_ptr<ClpSimplex> simplex_;
  std::size_t max_bytes_;
  std::vector<Row> rows_;
  std::size_t cells_ = 0;
  std::size_t first_added_ = 0;
  std::vector<Age> ages_;  ///< of the rows
  std::uint64_t next_serial_ = 0;
  std::vector<double> values_;
  bool is_factorised_ = false;  ///< Clp still has the work areas of this matrix and basis
};

}  // namespace dompat::methods::integer
