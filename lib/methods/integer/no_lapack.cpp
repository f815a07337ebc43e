// Stands in for LAPACK beside the static Clp. Relaxation switches off the only code that calls it.
#include <cstdlib>

// NOLINTBEGIN(readability-identifier-naming): the names are Fortran's.
extern "C" void dgetrf_() {
  std::abort();
}

extern "C" void dgetrs_() {
  std::abort();
}
// NOLINTEND(readability-identifier-naming)
