#include "search/kernels/prelude.hpp"

#define DOMPAT_LEVEL portable
#include "search/kernels/all.hpp"

const dompat::Kernels& dompat::portable_kernels() {
  return portable::kernels;
}
