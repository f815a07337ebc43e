#include "search/kernels/prelude.hpp"

#define DOMPAT_LEVEL portable
#define DOMPAT_VECTOR_WORDS 2
#include "search/kernels/all.hpp"

const dompat::search::Kernels& dompat::search::portable_kernels() {
  return portable::kernels;
}
