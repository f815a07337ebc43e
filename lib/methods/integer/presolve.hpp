#pragma once

#include "methods/integer/programme.hpp"

namespace dompat::methods::integer {

/// A programme on some columns of another.
struct Subprogramme {
  Programme programme;
  std::vector<Column> origins;  ///< of its columns
};

/// What is left of a programme. The ones and a cheapest solution of each part are a cheapest
/// solution of the whole.
struct Presolved {
  bool is_infeasible = false;
  Solution ones = {};
  std::vector<Subprogramme> parts = {};
};

/// Applies the fixings. With `simplifies` it then probes, drops dominated rows and columns, and
/// splits the rest into parts that share no row. The programme must have no lazy rows.
Presolved presolve(const Programme& programme, std::vector<Fixing> fixings, bool simplifies,
                   Meter& meter);

}  // namespace dompat::methods::integer
