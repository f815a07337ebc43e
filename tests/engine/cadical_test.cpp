#include <doctest/doctest.h>

#include <cstdlib>
#include <filesystem>

#include "asking.hpp"

namespace dompat::testing {
namespace {

TEST_CASE("CaDiCaL's environment variables change nothing, and are left as they were") {
  const auto witness = [] {
    Asker asker("any:1..", only(&Switches::clauses));
    asker.order_in(grid(5, 6), Wanted::any);
    return asker.witness;
  };
  const Witness expected = witness();
  const std::filesystem::path trace = "cadical-test.trace";
  setenv("CADICAL_PHASE", "0", 1);
  setenv("CADICAL_API_TRACE", trace.c_str(), 1);
  CHECK(witness() == expected);
  CHECK_FALSE(std::filesystem::remove(trace));
  CHECK(std::getenv("CADICAL_API_TRACE") == trace);
  unsetenv("CADICAL_PHASE");
  unsetenv("CADICAL_API_TRACE");
}

}  // namespace
}  // namespace dompat::testing
