#include <doctest/doctest.h>

#include <cstdlib>
#include <string>

#include "search/kernels/kernels.hpp"

namespace dompat::testing {
namespace {

TEST_CASE("DOMPAT_CPU picks the kernels") {
  for (const CpuLevel level : supported_cpu_levels()) {
    setenv("DOMPAT_CPU", std::string(name_of(level)).c_str(), 1);
    CHECK_EQ(search::kernels_for(Tuning().cpu).level, level);
  }
  setenv("DOMPAT_CPU", "mmx", 1);
  CHECK_THROWS_AS(default_cpu_level(), UsageError);
  unsetenv("DOMPAT_CPU");
  CHECK_EQ(default_cpu_level(), supported_cpu_levels().back());
  if (default_cpu_level() != CpuLevel::avx512) {
    MESSAGE("skipped: this processor cannot run the kernels above ",
            std::string(name_of(default_cpu_level())));
  }
}

}  // namespace
}  // namespace dompat::testing
