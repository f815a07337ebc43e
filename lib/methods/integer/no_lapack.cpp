#include <cstdlib>
extern "C" {
void dgetrf_() {
  std::abort();
}
void dgetrs_() {
  std::abort();
}
}
